from ...text import Text

FORCE = Text("Transverse tension", "Querzugkraft", "Dwarstrekkracht")
TRANSVERSE_TENSION = Text("Transverse tension", "Querzug", "Dwarstrek")

NONE_FOR_CIRCLES = Text(
    "Transverse tension was not determined: the data sheet gives none for circles.",
    "Der Querzug wurde nicht ermittelt: Das Datenblatt gibt ihn für runde Lager nicht an.",
    "De dwarstrek is niet bepaald: het datablad geeft die niet voor ronde opleggingen.",
)
NO_RULE = Text(
    "Transverse tension was not determined: this edition has no rule for it.",
    "Der Querzug wurde nicht ermittelt: Diese Ausgabe enthält dafür keine Regel.",
    "De dwarstrek is niet bepaald: deze uitgave heeft er geen regel voor.",
)
