"""What people call a schedule's columns, besides the fields' own names, labels and symbols.

Case, accents, spaces and punctuation do not count. Words are parted by commas.
"""

# A table reads best at one line a row.
# ruff: noqa: E501
# fmt: off
SYNONYMS = {
    "position": "pos, pos nr, pos no, position no, position number, positionsnummer, positienummer, positie nr, mark, bearing mark, merk, lager nr, lagernummer, lagerposition",
    "description": "descr, beschreibung, benennung, bauteil, beschrijving, onderdeel",
    "quantity": "qty, count, pieces, pcs, stück, stk, stck, stückzahl, anz, menge, stuks, hoeveelheid",
    "load": "load name, load row, load combination, combination, lc, lf, lk, lastkombination, kombination, belastingsgeval, belastingcombinatie, combinatie, bg",
    "product": "bearing type, type, typ, lagertyp, lagerart, fabrikat, type oplegging, oplegtype, opleggingstype",
    "shape": "lagerform, geometry, geometrie",
    "a": "side a, seite a, zijde a",
    "b": "side b, seite b, zijde b",
    "t": "lagerdicke, stärke, bearing thickness, oplegdikte",
    "axbxt": "axb, abt, ab",
    "diameter": "dia, ø, ⌀",
    "holes": "number of holes, löcher, lochanzahl, anzahl bohrungen, anzahl löcher, gaten, aantal gaten, aantal boorgaten",
    "hole_diameter": "bohrungsdurchmesser, bohrdurchmesser, hole ø, loch ø, gat ø, diameter gaten, boorgatdiameter",
    "preload": "vorspannkraft, vorspannung, voorspankracht, voorspanning",
    "edge": "edge distance of layer",
    "f_d": "f ed, f sd, f zd, f z ed, f vd, f v ed, f d max, f ed max, max f d, max f ed, f uls, f gzt, f ugt, design load, bemessungskraft, bemessungswert, rekenwaarde, rekenbelasting",
    "f_k": "f ek, f zk, f z ek, f vk, f k max, max f k, f rep, characteristic load, charakteristische kraft, karakteristieke belasting",
    "g_k": "g, f gk, dead load, permanente belasting",
    "q_k": "q, f qk, live load, imposed load, nutzlast, verkehrslast, variabele belasting",
    "f_min": "min f, f d min, f ed min, min f d, min f ed, minimum force, minimum load, mindestlast, mindestauflast, minimale kracht, minimale belasting",
    "alpha_a": "alpha, alfa, alfa a, rotation, verdrehung, drehwinkel, auflagerverdrehung, auflagerdrehwinkel, rotatie, hoekverdraaiing",
    "alpha_b": "alfa b",
    "u": "displacement, shear deformation, horizontalverschiebung, schubverformung, horizontale verplaatsing",
    "h": "horizontallast, horizontal load",
    "once": "einmalig, eenmalig",
    "m_d": "m ed, m yd, m y ed",
    "n_d": "n ed",
    "v_d": "v ed, v zd, v z ed",
    "m_k": "m ek, m yk",
    "n_k": "n ek",
    "v_k": "v ek, v zk",
    "seat.concrete": "concrete, beton, betongüte, betonklasse, betonkwaliteit",
    "bolts.size": "bolt, bolts, schraube, schrauben, bout, bouten",
    "bolts.grade": "schraubengüte, boutkwaliteit",
    "limits.a": "max a",
    "limits.b": "max b",
    "limits.t": "max t",
    "ignore": "remark, remarks, note, notes, comment, comments, bemerkung, bemerkungen, anmerkung, anmerkungen, kommentar, opmerking, opmerkingen, result, utilization",
}

# Headings that leave open which field is meant. Beside a symbol, as in “Last F_d”, the symbol decides.
FORCES_WITHOUT_LEVEL = {
    "f, f z, f v, f max, max f, f e, p, r, force, forces, loads, reaction, support reaction, vertical load, vertical force, last, lasten, kraft, auflast, auflagerkraft, auflagerlast, lagerkraft, vertikallast, kracht, belasting, belastingen, reactie, oplegreactie, oplegkracht": ("f_d", "f_k"),
    "m, m y, moment, biegemoment": ("m_d", "m_k"),
    "axial force, normalkraft, normaalkracht": ("n_d", "n_k"),
    "v, v z, shear, shear force, querkraft, dwarskracht": ("v_d", "v_k"),
}
SEVERAL_MEANINGS = {
    "length, width, länge, breite, lengte, breedte, side, seite, zijde": ("a", "b"),
    "size, sizes, dimensions, abmessung, abmessungen, maße, afmeting, afmetingen, maten": ("axbxt", "a", "b", "t"),
    "height, höhe, hoogte": ("t", "h_p"),
    "d": ("diameter", "hole_diameter", "t"),
    "n": ("n_d", "n_k", "holes", "quantity"),
    "l": ("a", "b", "member.span"),
    "w": ("a", "b", "member.midspan_deflection"),
    "c": ("seat.chamfer", "c_s"),
    "delta t": ("deflection", "movement.delta_t"),
    "name, naam": ("position", "description", "load"),
    "no, nr, number, nummer": ("position", "quantity"),
    "bearing, lager, oplegging": ("position", "product"),
}
# fmt: on

SHAPE_AND_KIND_WORDS = {
    "rectangle": "rect, rectangular, rechteckig, rechteckform, rechthoekig",
    "circle": "circular, round, rund, kreisförmig, rond",
    "strip": "streifenlager, streifenförmig, linienlager, strookvormig",
    "support": "lager, bearing",
    "end_plate": "thermal break, stirnplatte, stirnplattenstoß, kopplaat, kopplaatverbinding",
}
YES = frozenset({"true", "yes", "y", "x", "1", "wahr", "ja", "j", "waar"})
NO = frozenset({"false", "no", "n", "0", "falsch", "nein", "onwaar", "nee"})
TOTALS = frozenset({"total", "totals", "sum", "summe", "gesamt", "totaal", "som"})
