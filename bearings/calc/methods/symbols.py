"""The quantities that several methods share."""

from ..expression import Symbol
from ..fields import FIELDS
from ..text import Text


def given(field: str, key: str = "") -> Symbol:
    """The symbol of a field of the case."""
    info = FIELDS[field]
    return Symbol(info.symbol, info.unit, info.label, key)


def quantity(name: str, unit: str, en: str, de: str, nl: str, key: str = "") -> Symbol:
    return Symbol(name, unit, Text(en, de, nl), key)


t = given("t")
T = Symbol("T", "mm")
n = given("holes")
d = given("hole_diameter")
a = given("a")
b = given("b")
D = given("diameter")

A = quantity("A", "mm²", "Net area", "Nettofläche", "Netto oppervlak", key="area")
S = quantity("S", "", "Shape factor", "Formfaktor", "Vormfactor", key="shape_factor")
F_d = given("f_d")
F_k = given("f_k")
G_k = given("g_k")
alpha_a = given("alpha_a")
u = given("u")
