"""What each field of a case is called, for forms, sheets, schedules and differences."""

from typing import NamedTuple

from .text import Text


class FieldInfo(NamedTuple):
    label: Text
    symbol: str = ""  # What follows the underscore is a subscript.
    unit: str = ""


def _field(symbol: str, unit: str, en: str, de: str, nl: str) -> FieldInfo:
    return FieldInfo(Text(en, de, nl), symbol, unit)


# A table reads best at one line a row.
# ruff: noqa: E501
# fmt: off
# A load row's fields stand without a prefix; those of a part stand as `seat.a` or `member.span`.
FIELDS = {
    "kind": _field("", "", "Kind", "Art", "Soort"),
    "product": _field("", "", "Product", "Produkt", "Product"),
    "edition": _field("", "", "Edition", "Ausgabe", "Uitgave"),
    "t": _field("t", "mm", "Thickness", "Dicke", "Dikte"),
    "holes": _field("n", "", "Holes", "Bohrungen", "Boorgaten"),
    "hole_diameter": _field("d", "mm", "Hole diameter", "Lochdurchmesser", "Gatdiameter"),
    "shape": _field("", "", "Shape", "Form", "Vorm"),
    "a": _field("a", "mm", "Side along the span", "Seite in Spannrichtung", "Zijde in overspanningsrichting"),
    "b": _field("b", "mm", "Side across the span", "Seite quer dazu", "Zijde dwars daarop"),
    "diameter": _field("D", "mm", "Diameter", "Durchmesser", "Diameter"),
    "c_s": _field("c_s", "kN/mm", "Shear stiffness", "Schubfedersteife", "Schuifstijfheid"),
    "deflection": _field("Δt", "mm", "Deflection", "Einfederung", "Indrukking"),
    "alpha_allowance": _field("α_imp", "‰", "Allowance for imperfections", "Zuschlag für Imperfektionen", "Toeslag voor imperfecties"),
    "h_p": _field("h_p", "mm", "Plate height", "Plattenhöhe", "Plaathoogte"),
    "b_p": _field("b_p", "mm", "Plate width", "Plattenbreite", "Plaatbreedte"),
    "edge": _field("d_r", "mm", "Edge distance of the layer", "Randabstand der Trennschicht", "Randafstand van de laag"),
    "e_2": _field("e_2", "mm", "Distance of the outer rows", "Abstand der äußeren Reihen", "Afstand buitenste rijen"),
    "preload": _field("F_s", "kN", "Preload per bolt", "Vorspannkraft je Schraube", "Voorspankracht per bout"),
    "loads": _field("", "", "Loads", "Einwirkungen", "Belastingen"),
    "name": _field("", "", "Load case", "Lastfall", "Belastinggeval"),
    "f_d": _field("F_d", "kN", "Design force", "Bemessungslast", "Rekenwaarde kracht"),
    "f_k": _field("F_k", "kN", "Characteristic force", "Charakteristische Last", "Karakteristieke kracht"),
    "g_k": _field("G_k", "kN", "Permanent load", "Ständige Last", "Blijvende belasting"),
    "q_k": _field("Q_k", "kN", "Variable load", "Veränderliche Last", "Veranderlijke belasting"),
    "f_min": _field("F_min", "kN", "Least force", "Kleinste Auflast", "Kleinste kracht"),
    "alpha_a": _field("α_a", "‰", "Rotation across a", "Verdrehung über a", "Rotatie over a"),
    "alpha_b": _field("α_b", "‰", "Rotation across b", "Verdrehung über b", "Rotatie over b"),
    "u": _field("u", "mm", "Movement", "Verschiebung", "Verplaatsing"),
    "h": _field("H", "kN", "Horizontal force", "Horizontalkraft", "Horizontale kracht"),
    "once": _field("", "", "Movement happens once", "Einmalige Verschiebung", "Eenmalige verplaatsing"),
    "m_d": _field("M_d", "kNm", "Design moment", "Bemessungsmoment", "Rekenwaarde moment"),
    "n_d": _field("N_d", "kN", "Design axial force", "Bemessungsnormalkraft", "Rekenwaarde normaalkracht"),
    "v_d": _field("V_d", "kN", "Design shear force", "Bemessungsquerkraft", "Rekenwaarde dwarskracht"),
    "m_k": _field("M_k", "kNm", "Characteristic moment", "Charakteristisches Moment", "Karakteristiek moment"),
    "n_k": _field("N_k", "kN", "Characteristic axial force", "Charakteristische Normalkraft", "Karakteristieke normaalkracht"),
    "v_k": _field("V_k", "kN", "Characteristic shear force", "Charakteristische Querkraft", "Karakteristieke dwarskracht"),
    "member": _field("", "", "Rotation from the member", "Verdrehung aus dem Bauteil", "Rotatie uit de ligger"),
    "member.span": _field("L", "mm", "Span", "Stützweite", "Overspanning"),
    "member.ei": _field("EI", "kNm²", "Bending stiffness", "Biegesteifigkeit", "Buigstijfheid"),
    "member.line_load": _field("q", "kN/m", "Line load", "Streckenlast", "Lijnlast"),
    "member.midspan_deflection": _field("w", "mm", "Midspan deflection", "Durchbiegung in Feldmitte", "Doorbuiging in het midden"),
    "movement": _field("", "", "Movement from strains", "Verschiebung aus Dehnungen", "Verplaatsing uit rekken"),
    "movement.length": _field("L_0", "mm", "Length to the fixed point", "Länge bis zum Festpunkt", "Lengte tot het vaste punt"),
    "movement.delta_t": _field("ΔT", "K", "Temperature range", "Temperaturspanne", "Temperatuurbereik"),
    "movement.alpha_t": _field("α_T", "10⁻⁶/K", "Thermal expansion", "Wärmedehnzahl", "Uitzettingscoëfficiënt"),
    "movement.shrinkage": _field("ε_cs", "‰", "Shrinkage strain", "Schwinddehnung", "Krimprek"),
    "movement.creep": _field("ε_cc", "‰", "Creep strain", "Kriechdehnung", "Kruiprek"),
    "seat": _field("", "", "Seat", "Auflagerfläche", "Oplegvlak"),
    "seat.a": _field("a_s", "mm", "Seat along the span", "Auflagerfläche in Spannrichtung", "Oplegvlak in overspanningsrichting"),
    "seat.b": _field("b_s", "mm", "Seat across the span", "Auflagerfläche quer dazu", "Oplegvlak dwars daarop"),
    "seat.material": _field("", "", "Material of the seat", "Baustoff des Auflagers", "Materiaal van het oplegvlak"),
    "seat.chamfer": _field("c", "mm", "Chamfer", "Fase", "Vellingkant"),
    "seat.edge_min": _field("r_min", "mm", "Least edge distance", "Mindestrandabstand", "Minimale randafstand"),
    "seat.concrete": _field("", "", "Concrete class", "Betonfestigkeitsklasse", "Betonsterkteklasse"),
    "seat.alpha_cc": _field("α_cc", "", "Long-term factor", "Dauerstandsbeiwert", "Langeduurfactor"),
    "seat.depth": _field("h_s", "mm", "Depth for spreading", "Höhe der Lastausbreitung", "Hoogte voor spreiding"),
    "bolts": _field("", "", "Bolts", "Schrauben", "Bouten"),
    "bolts.size": _field("", "", "Bolt size", "Schraubengröße", "Boutmaat"),
    "bolts.grade": _field("", "", "Bolt grade", "Festigkeitsklasse", "Boutklasse"),
}
# fmt: on

CHOICES = {
    "support": Text("Support bearing", "Auflager", "Oplegging"),
    "end_plate": Text(
        "End-plate joint with a thermal break",
        "Stirnplattenstoß mit thermischer Trennung",
        "Kopplaatverbinding met thermische scheiding",
    ),
    "rectangle": Text("Rectangle", "Rechteck", "Rechthoek"),
    "circle": Text("Circle", "Kreis", "Cirkel"),
    "strip": Text("Strip", "Streifen", "Strook"),
    "concrete": Text("Concrete", "Beton", "Beton"),
    "steel": Text("Steel", "Stahl", "Staal"),
    "timber": Text("Timber", "Holz", "Hout"),
}


def unit_for(unit: str, shape: str | None) -> str:
    """A strip's forces and areas are per metre."""
    return f"{unit}/m" if shape == "strip" and unit in ("kN", "mm²") else unit
