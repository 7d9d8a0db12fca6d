from ..text import Text

TOO_THICK = Text(
    "Thicker than the {most} mm that there is room for.",
    "Dicker als die verfügbaren {most} mm.",
    "Dikker dan de beschikbare {most} mm.",
)
SECOND_CHOICE = Text(
    "Second choice, ranked after all others. {reasons}",
    "Zweite Wahl, hinter allen anderen gereiht. {reasons}",
    "Tweede keus, na alle andere gerangschikt. {reasons}",
)
SUPERSEDED = Text(
    "The edition is superseded.", "Die Ausgabe ist überholt.", "De uitgave is vervangen."
)
WITHOUT_IMPERFECTIONS = Text(
    "The size was found without any allowance for imperfections.",
    "Die Größe ist ohne jeden Zuschlag für Imperfektionen ermittelt.",
    "De maat is bepaald zonder enige toeslag voor imperfecties.",
)
WITHIN_TARGET = Text(
    " at a utilisation of at most {percent} %",
    " bei höchstens {percent} % Ausnutzung",
    " bij een benutting van ten hoogste {percent} %",
)
NO_SUCH_SHAPE = Text(
    "This product is not made in this shape.",
    "Dieses Produkt gibt es nicht in dieser Form.",
    "Dit product is niet leverbaar in deze vorm.",
)
NO_PLATE = Text(
    "Only a joint has a plate. Limit a, b or t.",
    "Nur ein Stoß hat eine Platte. Begrenzen Sie a, b oder t.",
    "Alleen een verbinding heeft een plaat. Begrens a, b of t.",
)
WITH_GAPS = Text(
    "Its source lacks rules or limits that others are held to.",
    "Seiner Quelle fehlen Regeln oder Grenzen, die für andere gelten.",
    "In de bron ontbreken regels of grenzen die voor andere wel gelden.",
)
