"""The rules between an end-plate joint's fields."""

from collections.abc import Iterator

from ..case import EndPlateCase
from ..edition import Edition
from ..errors import FieldError
from ..materials import BOLT_SIZES
from ..text import Text

_NOT_A_THERMAL_BREAK = Text(
    "This product has no method for end-plate joints.",
    "Für dieses Produkt gibt es kein Verfahren für Stirnplattenstöße.",
    "Voor dit product is er geen methode voor kopplaatverbindingen.",
)
_NO_LAYER = Text(
    "The edge distance leaves nothing of the layer.",
    "Der Randabstand lässt von der Trennschicht nichts übrig.",
    "De randafstand laat niets van de laag over.",
)
_ROWS_OUTSIDE = Text(
    "The holes of the outer rows reach beyond the layer, which is {height} mm high.",
    "Die Bohrungen der äußeren Reihen ragen über die {height} mm hohe Trennschicht hinaus.",
    "De gaten van de buitenste rijen steken buiten de {height} mm hoge laag.",
)
_COLUMNS_DO_NOT_FIT = Text(
    "Two holes do not fit side by side into the layer, which is {width} mm wide.",
    "Zwei Bohrungen passen nicht nebeneinander in die {width} mm breite Trennschicht.",
    "Twee gaten passen niet naast elkaar in de {width} mm brede laag.",
)
_ROWS_TOUCH = Text(
    "The rows of holes touch each other.",
    "Die Lochreihen berühren einander.",
    "De rijen gaten raken elkaar.",
)
_HOLE_TOO_NARROW = Text(
    "The hole must be wider than its bolt.",
    "Das Loch muss größer als die Schraube sein.",
    "Het gat moet groter zijn dan de bout.",
)
_NO_LOAD = Text(
    "Give a moment or a force. Enter 0 for the preload alone.",
    "Geben Sie ein Moment oder eine Kraft an. Für die Vorspannung allein geben Sie 0 ein.",
    "Geef een moment of een kracht op. Voer 0 in voor alleen de voorspanning.",
)
_ONE_LEVEL = Text(
    "Give a row’s loads all as design values or all as characteristic values.",
    "Geben Sie die Lasten eines Lastfalls alle als Bemessungswerte oder alle als charakteristische "
    "Werte an.",
    "Geef de belastingen van een geval alle als rekenwaarden of alle als karakteristieke waarden.",
)


def end_plate_errors(case: EndPlateCase, edition: Edition) -> Iterator[FieldError]:
    if not edition.end_plate:
        yield FieldError("product", _NOT_A_THERMAL_BREAK)
    yield from _geometry_errors(case)
    if case.bolts and case.hole_diameter <= BOLT_SIZES[case.bolts.size].diameter:
        yield FieldError("hole_diameter", _HOLE_TOO_NARROW)
    for index, row in enumerate(case.loads):
        characteristic = [f for f in ("m_k", "n_k", "v_k") if getattr(row, f) is not None]
        if row.is_design and characteristic:
            yield FieldError(f"loads.{index}.{characteristic[0]}", _ONE_LEVEL)
        elif not row.is_design and not characteristic:
            yield FieldError(f"loads.{index}.m_d", _NO_LOAD)


def _geometry_errors(case: EndPlateCase) -> Iterator[FieldError]:
    height, width = case.h_p - 2 * case.layer_edge, case.b_p - 2 * case.layer_edge
    if min(height, width) <= 0:
        yield FieldError("edge", _NO_LAYER)
        return
    if case.e_2 + case.hole_diameter > height:
        yield FieldError("e_2", _ROWS_OUTSIDE.format(height=height))
    if 2 * case.hole_diameter >= width:
        yield FieldError("hole_diameter", _COLUMNS_DO_NOT_FIT.format(width=width))
    if case.e_2 <= (case.holes / 2 - 1) * case.hole_diameter:
        yield FieldError("e_2", _ROWS_TOUCH)
