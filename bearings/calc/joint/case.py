"""An end-plate joint's fields. `rules.py` holds the rules between them."""

from typing import Annotated, Literal

from pydantic import BeforeValidator

from ..actions.factors import AnnexName
from ..actions.fields import ACTIONS, ANNEX, SOME_ACTIONS, Action, Effect
from ..edition import Edition
from ..elastomer.resistance import LOAD_FACTOR_VALUE
from ..materials import BOLT_GRADES, BOLT_SIZES
from ..parts import (
    HOLE_DIAMETER,
    HOLES,
    KIND,
    LOADS,
    ROWS,
    Bearing,
    Count,
    Distance,
    Finite,
    NotNegative,
    Outline,
    Part,
    Row,
    Size,
    about,
    figure_as_text,
    one_of,
)
from ..text import Text
from .steel.fields import Steel
from .wall import Wall
from .words import case as words
from .words.wall import WALL


# A declaration reads best at one line a field.
# ruff: noqa: E501
# fmt: off
class EndPlateLoad(Row):
    m_d: Annotated[Finite | None, about("M_d", "kNm", "Design moment", "Bemessungsmoment", "Rekenwaarde moment", level="design")] = None
    n_d: Annotated[Finite | None, about("N_d", "kN", "Design axial force", "Bemessungsnormalkraft", "Rekenwaarde normaalkracht", level="design")] = None
    v_d: Annotated[Finite | None, about("V_d", "kN", "Design shear force", "Bemessungsquerkraft", "Rekenwaarde dwarskracht", level="design")] = None
    m_k: Annotated[Finite | None, about("M_k", "kNm", "Characteristic moment", "Charakteristisches Moment", "Karakteristiek moment", level="characteristic")] = None
    n_k: Annotated[Finite | None, about("N_k", "kN", "Characteristic axial force", "Charakteristische Normalkraft", "Karakteristieke normaalkracht", level="characteristic")] = None
    v_k: Annotated[Finite | None, about("V_k", "kN", "Characteristic shear force", "Charakteristische Querkraft", "Karakteristieke dwarskracht", level="characteristic")] = None

    @property
    def is_design(self) -> bool:
        return (self.m_d, self.n_d, self.v_d) != (None, None, None)

    @property
    def has_shear(self) -> bool:
        return bool(self.v_d or self.v_k)

    @property
    def forces(self) -> tuple[float, float, float]:
        """M, N and V at design level, for comparing rows."""
        if self.is_design:
            return self.m_d or 0.0, self.n_d or 0.0, self.v_d or 0.0
        m, n, v = (LOAD_FACTOR_VALUE * (force or 0.0) for force in (self.m_k, self.n_k, self.v_k))
        return m, n, v


class EndPlateAction(Action):
    m: Annotated[Effect | None, about("M", "kNm", "Moment", "Moment", "Moment")] = None
    n: Annotated[Effect | None, about("N", "kN", "Axial force", "Normalkraft", "Normaalkracht")] = None
    v: Annotated[Effect | None, about("V", "kN", "Shear force", "Querkraft", "Dwarskracht")] = None


class Bolts(Part):
    size: Annotated[str, one_of(BOLT_SIZES), about("", "", "Bolt size", "Schraubengröße", "Boutmaat")]
    grade: Annotated[str, BeforeValidator(figure_as_text), one_of(BOLT_GRADES), about("", "", "Bolt grade", "Festigkeitsklasse", "Boutklasse")]


class EndPlateCase(Bearing):
    title = words.END_PLATE

    kind: Annotated[Literal["end_plate"], KIND] = "end_plate"
    holes: Annotated[Count, HOLES]
    hole_diameter: Annotated[Size, HOLE_DIAMETER]
    h_p: Annotated[Size, about("h_p", "mm", "Plate height", "Plattenhöhe", "Plaathoogte", group="sizes")]
    b_p: Annotated[Size, about("b_p", "mm", "Plate width", "Plattenbreite", "Plaatbreedte", group="sizes")]
    edge: Annotated[Distance | None, about("d_r", "mm", "Edge distance of the layer", "Randabstand der Trennschicht", "Randafstand van de laag", group="sizes", order=1, same_as="t")] = None
    e_2: Annotated[Size, about("e_2", "mm", "Distance of the outer rows", "Abstand der äußeren Reihen", "Afstand buitenste rijen", group="holes")]
    preload: Annotated[NotNegative, about("F_s", "kN", "Preload per bolt", "Vorspannkraft je Schraube", "Voorspankracht per bout", group="holes")]
    bolts: Annotated[Bolts | None, about("", "", "Bolts", "Schrauben", "Bouten", help=words.BOLTS)] = None
    steel: Annotated[Steel | None, about("", "", "Beam, plates and welds", "Träger, Platten und Nähte", "Ligger, platen en lassen", help=words.STEEL)] = None
    wall: Annotated[Wall | None, about("", "", "Thermal bridge", "Wärmebrücke", "Koudebrug", help=WALL)] = None
    annex: Annotated[AnnexName | None, ANNEX] = None
    loads: Annotated[tuple[EndPlateLoad, ...], ROWS, LOADS] = ()
    actions: Annotated[Annotated[tuple[EndPlateAction, ...], SOME_ACTIONS] | None, ACTIONS] = None

    @classmethod
    def suits(cls, edition: Edition) -> bool:
        return edition.end_plate

    @property
    def not_given(self) -> tuple[Text, ...]:
        shears = [force for row in self.loads for force in (row.v_d, row.v_k)]
        shears += (action.v for action in self.actions or ())
        return (words.NO_SHEAR,) if all(shear is None for shear in shears) else ()

    @property
    def layer_edge(self) -> float:
        return self.t if self.edge is None else self.edge

    @property
    def outline(self) -> Outline:
        return Outline("layer", (self.h_p - 2 * self.layer_edge, self.b_p - 2 * self.layer_edge))
