from ...text import Text

TEAM_READING = Text("Team’s reading", "Ablesung des Teams", "Aflezing van het team")
DEFLECTION = Text("Deflection", "Einfederung", "Indrukking")

ENTERED = Text(
    "{quantity}: entered by the engineer as read from the manufacturer’s diagram.",
    "{quantity}: vom Aufsteller aus dem Diagramm des Herstellers abgelesen und eingegeben.",
    "{quantity}: door de constructeur afgelezen uit het diagram van de fabrikant en ingevoerd.",
)
INTERPOLATED = Text(
    "{quantity}: interpolated between points that the team has read from: {source}",
    "{quantity}: interpoliert zwischen Punkten, die das Team abgelesen hat aus: {source}",
    "{quantity}: geïnterpoleerd tussen punten die het team heeft afgelezen uit: {source}",
)
OFF_THE_CURVE = Text(
    "{quantity}: not determined, because the team’s points cover only {low} to {high} N/mm² and "
    "are not extrapolated. Enter the value from the manufacturer’s diagram.",
    "{quantity}: nicht ermittelt, weil die Punkte des Teams nur {low} bis {high} N/mm² abdecken "
    "und nicht extrapoliert werden. Geben Sie den Wert aus dem Diagramm des Herstellers ein.",
    "{quantity}: niet bepaald, omdat de punten van het team alleen {low} tot {high} N/mm² dekken "
    "en niet worden geëxtrapoleerd. Voer de waarde uit het diagram van de fabrikant in.",
)
NO_RESTORING_FORCE = Text(
    "The restoring force H was not determined: it needs the shear stiffness from the "
    "manufacturer’s diagram.",
    "Die Rückstellkraft H wurde nicht ermittelt: Sie erfordert die Schubfedersteife aus dem "
    "Diagramm des Herstellers.",
    "De terugstelkracht H is niet bepaald: daarvoor is de schuifstijfheid uit het diagram van de "
    "fabrikant nodig.",
)
NO_RULE_FOR_RESTORING_FORCE = Text(
    "The restoring force H was not determined, whatever the shear stiffness: the source of this "
    "edition gives no formula for it.",
    "Die Rückstellkraft H wurde unabhängig von der Schubfedersteife nicht ermittelt: Die Quelle "
    "dieser Ausgabe enthält dafür keine Formel.",
    "De terugstelkracht H is niet bepaald, ongeacht de schuifstijfheid: de bron van deze uitgave "
    "geeft er geen formule voor.",
)
