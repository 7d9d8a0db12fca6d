from ...text import Text

WITH_IMPERFECTIONS = Text(
    "Rotation with imperfections", "Verdrehung mit Imperfektionen", "Rotatie met imperfecties"
)
PERMISSIBLE_ROTATION = Text("Permissible rotation", "Zulässige Verdrehung", "Toelaatbare rotatie")
RESULTANT = Text("Resultant rotation", "Resultierende Verdrehung", "Resulterende rotatie")
ROTATION = Text("Rotation", "Verdrehung", "Rotatie")

THICKER_OR_SHORTER_A = Text(
    "Choose a thicker bearing, or a shorter side a along the span.",
    "Wählen Sie ein dickeres Lager oder eine kürzere Seite a in Spannrichtung.",
    "Kies een dikkere oplegging of een kortere zijde a in de overspanningsrichting.",
)
THICKER_OR_SHORTER_B = Text(
    "Choose a thicker bearing, or a shorter side b.",
    "Wählen Sie ein dickeres Lager oder eine kürzere Seite b.",
    "Kies een dikkere oplegging of een kortere zijde b.",
)
THICKER_OR_SMALLER = Text(
    "Choose a thicker bearing, or a smaller diameter.",
    "Wählen Sie ein dickeres Lager oder einen kleineren Durchmesser.",
    "Kies een dikkere oplegging of een kleinere diameter.",
)
SHORTER = Text(
    "No thicker bearing is made. Shorten {side}, or reduce the rotation with a stiffer member or a "
    "precamber.",
    "Ein dickeres Lager gibt es nicht. Verkürzen Sie {side} oder verringern Sie die Verdrehung "
    "durch ein steiferes Bauteil oder eine Überhöhung.",
    "Een dikkere oplegging bestaat niet. Verklein {side}, of beperk de rotatie met een stijvere "
    "ligger of een zeeg.",
)
LESS_ROTATION = Text(
    "The rotation is above the most that this product takes, so a thicker bearing does not help. "
    "Reduce it with a stiffer member or a precamber.",
    "Die Verdrehung liegt über dem Höchstwert dieses Produkts; ein dickeres Lager hilft nicht. "
    "Verringern Sie sie durch ein steiferes Bauteil oder eine Überhöhung.",
    "De rotatie ligt boven het maximum van dit product; een dikkere oplegging helpt niet. Beperk "
    "de rotatie met een stijvere ligger of een zeeg.",
)
NO_ALLOWANCE = Text(
    "No allowance for imperfections was added to the rotation. The data sheet says that one is "
    "usually needed.",
    "Zur Verdrehung wurde kein Zuschlag für Imperfektionen addiert. Laut Datenblatt ist meist "
    "einer erforderlich.",
    "Bij de rotatie is geen toeslag voor imperfecties opgeteld. Volgens het datablad is die "
    "meestal nodig.",
)
NO_ALLOWANCE_IN_OWN_EDITION = Text(
    "No allowance for imperfections was added to the rotation, and this edition prescribes none. "
    "Enter one for skew and uneven faces.",
    "Zur Verdrehung wurde kein Zuschlag für Imperfektionen addiert, und diese Ausgabe schreibt "
    "keinen vor. Geben Sie einen für schiefe und unebene Auflagerflächen ein.",
    "Bij de rotatie is geen toeslag voor imperfecties opgeteld, en deze uitgave schrijft er geen "
    "voor. Voer er een in voor scheve en onvlakke oplegvlakken.",
)
IMPERFECTIONS_ACROSS_B = Text(
    "Without a rotation across b, that axis was not verified. The imperfections alone would exceed "
    "its permissible rotation.",
    "Ohne Verdrehung über b wurde diese Achse nicht nachgewiesen. Schon die Imperfektionen würden "
    "ihre zulässige Verdrehung überschreiten.",
    "Zonder rotatie over b is die as niet getoetst. Alleen al de imperfecties zouden de "
    "toelaatbare rotatie ervan overschrijden.",
)
