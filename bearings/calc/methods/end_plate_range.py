"""Where the method for end-plate joints ends, and what it leaves to the engineer."""

from ..case import EndPlateCase
from ..edition import Edition
from ..text import Text
from ..worksheet import Remark, Worksheet, at_most
from .diagrams import NO_DEFLECTION
from .joint import F_s, N_k, b, h
from .resistance import LOAD_FACTOR_VALUE, TOO_LARGE, TOO_MANY_HOLES
from .symbols import n

LEAST_BOLTS = 4

_BOLT_PATTERN = Remark(
    "bolt_pattern",
    Text(
        "The method covers bolts in two columns and at least two rows: an even number from 4.",
        "Das Verfahren gilt für Schrauben in zwei Spalten und mindestens zwei Reihen: eine gerade "
        "Anzahl ab 4.",
        "De methode geldt voor bouten in twee kolommen en ten minste twee rijen: een even aantal "
        "vanaf 4.",
    ),
    "outside",
)
_OPENS = Remark(
    "joint_opens",
    Text(
        "The tension reaches the preload of all bolts, so the joint opens. Raise the preload or "
        "add bolts.",
        "Die Zugkraft erreicht die Vorspannung aller Schrauben; der Stoß klafft. Erhöhen Sie die "
        "Vorspannung oder die Schraubenzahl.",
        "De trekkracht bereikt de voorspanning van alle bouten; de verbinding gaat open. Verhoog "
        "de voorspanning of het aantal bouten.",
    ),
    "outside",
)
_OPENS_AT_DESIGN_LEVEL = Remark(
    "joint_opens_at_design_level",
    Text(
        "The design tension reaches the preload of all bolts, so the joint opens at design level "
        "(own rule). Raise the preload or add bolts.",
        "Die Bemessungszugkraft erreicht die Vorspannung aller Schrauben; der Stoß klafft auf "
        "Bemessungsniveau (eigene Regel). Erhöhen Sie die Vorspannung oder die Schraubenzahl.",
        "De rekenwaarde van de trekkracht bereikt de voorspanning van alle bouten; de verbinding "
        "gaat op rekenniveau open (eigen regel). Verhoog de voorspanning of het aantal bouten.",
    ),
    "outside",
)
NO_STRESS_BLOCK = Remark(
    "no_stress_block",
    Text(
        "The moment leaves no compressed area of the layer. Move the outer rows further apart, "
        "raise the preload or choose a higher plate.",
        "Das Moment lässt keine gedrückte Fläche der Trennschicht übrig. Vergrößern Sie den "
        "Abstand der äußeren Reihen, die Vorspannung oder die Plattenhöhe.",
        "Het moment laat geen gedrukt oppervlak van de laag over. Vergroot de afstand van de "
        "buitenste rijen, de voorspanning of de plaathoogte.",
    ),
    "outside",
)
ONE_ROW_COUNTED = Remark(
    "one_row_counted",
    Text(
        "The method counts the holes of one row only, though more rows may lie in the stress "
        "block.",
        "Das Verfahren setzt nur die Bohrungen einer Reihe an, auch wenn weitere Reihen im "
        "Druckblock liegen können.",
        "De methode telt alleen de gaten van één rij, ook al kunnen meer rijen in het drukblok "
        "liggen.",
    ),
)
# "Just below": the figure is rounded, and the least bit above the limit the layer holds again.
SMALLER_MOMENT_GOVERNS = Remark(
    "smaller_moment_governs",
    Text(
        "The layer holds under this moment, but not under a smaller characteristic moment just "
        "below {moment} kNm, where the method counts all holes. Decide whether that moment can "
        "occur.",
        "Der Nachweis der Trennschicht ist für dieses Moment erfüllt, nicht aber für ein kleineres "
        "charakteristisches Moment knapp unter {moment} kNm, bei dem das Verfahren alle Bohrungen "
        "ansetzt. Entscheiden Sie, ob ein solches Moment auftreten kann.",
        "De laag voldoet bij dit moment, maar niet bij een kleiner karakteristiek moment net onder "
        "{moment} kNm, waarbij de methode alle gaten meetelt. Beoordeel of dat moment kan "
        "optreden.",
    ),
    "acknowledge",
)
_NARROW_LAYER = Remark(
    "narrow_layer",
    Text(
        "The layer has a side under {least} mm, less than any table of this product. Have the "
        "manufacturer confirm the size.",
        "Die Trennschicht hat eine Seite unter {least} mm, weniger als in jeder Tabelle dieses "
        "Produkts. Lassen Sie die Größe vom Hersteller bestätigen.",
        "De laag heeft een zijde onder {least} mm, minder dan in elke tabel van dit product. Laat "
        "de maat door de fabrikant bevestigen.",
    ),
)
_STEELWORK = Text(
    "Plate bending, prying, welds, bolt bending, loss of preload and condensation.",
    "Plattenbiegung, Abstützkräfte, Schweißnähte, Schraubenbiegung, Vorspannverlust und Tauwasser.",
    "Plaatbuiging, wrikkrachten, lassen, boutbuiging, verlies van voorspanning en condensatie.",
)


def check_layer(work: Worksheet, case: EndPlateCase, edition: Edition) -> None:
    limits = edition.limits
    if case.holes % 2 or case.holes < LEAST_BOLTS:
        work.remark(_BOLT_PATTERN)
    if limits.max_holes is not None and case.holes > limits.max_holes:
        work.remark(TOO_MANY_HOLES, most=limits.max_holes)
    if limits.max_side and not at_most(max(work.values[h], work.values[b]), limits.max_side):
        work.remark(TOO_LARGE, most=limits.max_side)
    least = min(shorter for shorter, _ in edition.thickness(case.t).min_rectangles)
    if not at_most(least, min(work.values[h], work.values[b])):
        work.remark(_NARROW_LAYER, least=least)
    work.not_verified += [_STEELWORK, NO_DEFLECTION]


def check_clamping(work: Worksheet, clamped: bool) -> None:
    if not clamped:
        work.remark(_OPENS)
    elif at_most(work.values[n] * work.values[F_s], LOAD_FACTOR_VALUE * work.values[N_k]):
        work.remark(_OPENS_AT_DESIGN_LEVEL)
