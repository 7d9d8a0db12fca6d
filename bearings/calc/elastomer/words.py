from ..text import Text

COMPRESSION = Text("Compression", "Druckspannung", "Drukspanning")
SHAPE_FACTOR = Text("Shape factor", "Formfaktor", "Vormfactor")
MEAN_PRESSURE = Text("Mean pressure", "Mittlere Druckspannung", "Gemiddelde drukspanning")
DESIGN_RESISTANCE = Text("Design resistance", "Bemessungswiderstand", "Rekenwaarde weerstand")
LOAD_CAPACITY = Text("Load capacity", "Tragfähigkeit", "Draagvermogen")
PERMISSIBLE_PRESSURE = Text(
    "Permissible pressure", "Zulässige Druckspannung", "Toelaatbare drukspanning"
)
PERMISSIBLE_LOAD = Text("Permissible load", "Zulässige Last", "Toelaatbare last")

LOAD_CONVERTED = Text(
    "Loads were converted between characteristic and design level with the factor 1.4, which "
    "presumes mostly permanent load.",
    "Die Lasten wurden mit dem Faktor 1,4 zwischen charakteristischem und Bemessungsniveau "
    "umgerechnet. Das setzt vorwiegend ständige Last voraus.",
    "De belastingen zijn met de factor 1,4 omgerekend tussen karakteristiek niveau en rekenniveau. "
    "Dat veronderstelt overwegend blijvende belasting.",
)
SUPERSEDED = Text(
    "An edition with design values has followed this one. Check which approval applies.",
    "Dieser Ausgabe ist eine Ausgabe mit Bemessungswerten gefolgt. Prüfen Sie, welche Zulassung "
    "gilt.",
    "Op deze uitgave is een uitgave met rekenwaarden gevolgd. Controleer welke goedkeuring geldt.",
)
TEAM_EDITION = Text(
    "This edition was entered by the team {team} and is not one that Bearings ships. Its source: "
    "{source}",
    "Diese Ausgabe hat das Team {team} selbst angelegt; sie wird nicht mit Bearings ausgeliefert. "
    "Quelle: {source}",
    "Deze uitgave is door het team {team} zelf ingevoerd en wordt niet met Bearings meegeleverd. "
    "Bron: {source}",
)
TOO_MANY_HOLES = Text(
    "The method covers at most {most} holes. Use fewer, or ask the manufacturer.",
    "Das Verfahren gilt für höchstens {most} Bohrungen. Verringern Sie die Anzahl oder fragen Sie "
    "den Hersteller.",
    "De methode geldt voor ten hoogste {most} boorgaten. Gebruik er minder of raadpleeg de "
    "fabrikant.",
)
TOO_LARGE = Text(
    "The method covers sizes up to {most} mm. Choose a smaller one, or ask the manufacturer.",
    "Das Verfahren gilt bis zu einer Abmessung von {most} mm. Wählen Sie kleinere Maße oder fragen "
    "Sie den Hersteller.",
    "De methode geldt tot een afmeting van {most} mm. Kies kleinere maten of raadpleeg de "
    "fabrikant.",
)
NO_CUT_OUTS = Text(
    "Cut-outs and slots are not covered.",
    "Ausschnitte und Schlitze sind nicht erfasst.",
    "Uitsparingen en sleuven vallen buiten de methode.",
)
NO_DEFLECTION = Text(
    "The deflection was not determined: the manufacturer gives it only as a diagram.",
    "Die Einfederung wurde nicht ermittelt: Der Hersteller gibt sie nur als Diagramm an.",
    "De indrukking is niet bepaald: de fabrikant geeft die alleen als diagram.",
)
NO_DEFLECTION_GIVEN = Text(
    "The deflection was not determined: none was entered, and this edition has no readings of it.",
    "Die Einfederung wurde nicht ermittelt: Sie ist weder eingegeben noch für diese Ausgabe aus "
    "einem Diagramm abgelesen.",
    "De indrukking is niet bepaald: zij is niet ingevoerd en voor deze uitgave niet uit een "
    "diagram afgelezen.",
)

RANGE_OF_LAW = Text("Range of validity", "Gültigkeitsbereich", "Geldigheidsgebied")
TABLE_ROWS = (
    (
        Text("Table: lower row", "Tabelle: untere Stützstelle", "Tabel: onderste steunpunt"),
        Text("Its value", "Tabellenwert", "Tabelwaarde"),
    ),
    (
        Text("Table: upper row", "Tabelle: obere Stützstelle", "Tabel: bovenste steunpunt"),
        Text("Its value", "Tabellenwert", "Tabelwaarde"),
    ),
)
S_TOO_LOW = Text(
    "The source gives the resistance only from a shape factor of {end}, and it is not "
    "extrapolated. Choose a larger or thinner bearing.",
    "Die Quelle gibt die Tragfähigkeit erst ab einem Formfaktor von {end} an; es wird nicht "
    "extrapoliert. Wählen Sie ein größeres oder dünneres Lager.",
    "De bron geeft het draagvermogen pas vanaf een vormfactor van {end}; er wordt niet "
    "geëxtrapoleerd. Kies een grotere of dunnere oplegging.",
)
S_TOO_HIGH = Text(
    "The source gives the resistance only up to a shape factor of {end}, and it is not "
    "extrapolated. Choose a thicker or narrower bearing.",
    "Die Quelle gibt die Tragfähigkeit nur bis zu einem Formfaktor von {end} an; es wird nicht "
    "extrapoliert. Wählen Sie ein dickeres oder schmaleres Lager.",
    "De bron geeft het draagvermogen slechts tot een vormfactor van {end}; er wordt niet "
    "geëxtrapoleerd. Kies een dikkere of smallere oplegging.",
)
RULES_NOT_GIVEN = Text(
    "The source of this edition gives no rule for: {missing}. The result holds only where the "
    "bearing need not take this.",
    "Die Quelle dieser Ausgabe enthält keine Regel für: {missing}. Das Ergebnis gilt nur, wenn das "
    "Lager dies nicht aufnehmen muss.",
    "De bron van deze uitgave geeft geen regel voor: {missing}. Het resultaat geldt alleen als de "
    "oplegging dit niet hoeft op te nemen.",
)
RULES = {
    "rotation": Text(
        "rotation (from imperfections too)",
        "Verdrehung (auch aus Imperfektionen)",
        "rotatie (ook door imperfecties)",
    ),
    "shear": Text("horizontal movement", "Horizontalverschiebung", "horizontale verplaatsing"),
}
LIMITS_NOT_CHECKED = Text(
    "Not checked, because the source of this edition does not give it: {missing}.",
    "Nicht geprüft, weil in der Quelle dieser Ausgabe nicht angegeben: {missing}.",
    "Niet getoetst, omdat de bron van deze uitgave dit niet geeft: {missing}.",
)
LIMITS = {
    "least_size": Text("least size", "Mindestabmessungen", "minimale afmetingen"),
    "max_side": Text("largest size", "größte Abmessungen", "maximale afmetingen"),
    "max_holes": Text("number of holes", "Anzahl der Bohrungen", "aantal boorgaten"),
    "rotation_factor": Text(
        "permissible rotation by size",
        "formatabhängige Grenze der Verdrehung",
        "maatafhankelijke grens van de rotatie",
    ),
    "rotation_cap": Text(
        "greatest rotation (of both axes together too)",
        "Höchstwert der Verdrehung (auch um beide Achsen zusammen)",
        "grootste rotatie (ook om beide assen samen)",
    ),
    "skew": Text(
        "allowance for skew", "Zuschlag für Schiefwinkligkeit", "toeslag voor scheefstand"
    ),
    "unevenness": Text(
        "allowance for unevenness", "Zuschlag für Unebenheit", "toeslag voor onvlakheid"
    ),
    "min_pressure": Text(
        "least pressure against slip",
        "Mindestdruck gegen Durchrutschen",
        "minimale druk tegen doorglijden",
    ),
}
