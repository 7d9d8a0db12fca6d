"""The partial and combination factors of each annex. `docs/actions.md` says how sure they are."""

from typing import Literal, NamedTuple

from ..text import LANGUAGES
from .words import ANNEXES as ANNEXES
from .words import TYPES as TYPES

AnnexName = Literal["en", "de", "nl-cc1", "nl-cc2", "nl-cc3"]
PERMANENT = "permanent"
_IMPOSED = ("dwelling", "office", "assembly", "escape_route", "shop", "storage", "vehicles")

# ψ₀ as EN 1990 recommends it, and in the Netherlands.
_PSI_0 = {
    "dwelling": (0.7, 0.4),
    "office": (0.7, 0.5),
    "assembly": (0.7, 0.4),
    "escape_route": (0.7, 0.6),
    "shop": (0.7, 0.4),
    "storage": (1.0, 1.0),
    "vehicles": (0.7, 0.7),
    "roof": (0.0, 0.0),
    "snow": (0.5, 0.0),
    "snow_high": (0.7, 0.0),
    "wind": (0.6, 0.0),
    "temperature": (0.6, 0.0),
    "other": (1.0, 1.0),
}
_RECOMMENDED = {name: both[0] for name, both in _PSI_0.items()}
_DUTCH = {name: both[1] for name, both in _PSI_0.items()}


class Equation(NamedTuple):
    number: str
    g_sup: float
    g_inf: float
    q: float
    has_leader: bool = True


CHARACTERISTIC = Equation("6.14b", 1.0, 1.0, 1.0)


class Annex(NamedTuple):
    design: tuple[Equation, ...]
    psi_0: dict[str, float]
    lead_together: tuple[str, ...] = ()  # Types that count as one action.
    exceeds_load_factor: bool = False  # Whether the data sheets' 1.4 is too low for it.

    @property
    def g_sup(self) -> float:
        return self.design[0].g_sup

    @property
    def q(self) -> float:
        return self.design[0].q

    @property
    def reduces_permanent(self) -> bool:
        """Whether 6.10b applies, with which a design value can be well below 1.4 times the load."""
        return len(self.design) > 1

    @property
    def equilibrium(self) -> Equation:
        return Equation("6.10", self.g_sup, 0.9, max(self.q, 1.5))

    def family(self, type_: str) -> str:
        """The variable actions of one family lead together."""
        return self.lead_together[0] if type_ in self.lead_together else type_


def _dutch(g_sup: float, reduced: float, q: float) -> tuple[Equation, ...]:
    return Equation("6.10a", g_sup, 0.9, q, has_leader=False), Equation("6.10b", reduced, 0.9, q)


_SINGLE = (Equation("6.10", 1.35, 1.0, 1.5),)
FACTORS = {
    "en": Annex(_SINGLE, _RECOMMENDED),
    "de": Annex(_SINGLE, _RECOMMENDED, _IMPOSED),
    "nl-cc1": Annex(_dutch(1.2, 1.1, 1.35), _DUTCH),
    "nl-cc2": Annex(_dutch(1.35, 1.2, 1.5), _DUTCH),
    "nl-cc3": Annex(_dutch(1.5, 1.3, 1.65), _DUTCH, exceeds_load_factor=True),
}


def _plain(text: str) -> str:
    return "".join(filter(str.isalnum, text.casefold()))


_TYPES_BY_NAME = {
    _plain(spelling): name
    for name, label in TYPES.items()
    for words in (name, *map(label.in_language, LANGUAGES))
    for spelling in (words, words.partition("(")[0])
}


def type_named(text: str) -> str | None:
    """The type with this name, or with this label in any language. Nothing is guessed."""
    return _TYPES_BY_NAME.get(_plain(text))
