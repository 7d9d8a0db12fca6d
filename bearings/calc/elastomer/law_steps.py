"""Each law of resistance as the steps that a sheet prints."""

from functools import cache, lru_cache
from itertools import pairwise

from ..formulas.expression import TOLERANCE, Coefficient, Expr, Number, Symbol, Tabled, minimum
from ..formulas.sources import OWN, DataSheet
from ..formulas.worksheet import Formula
from ..laws import Law, PolynomialLaw, PowerLaw, QuadraticLaw, TableLaw
from . import words

_SHEET = DataSheet("resistance")
_factor, _exponent, _divisor, _cap = map(Coefficient, ("factor", "exponent", "divisor", "cap"))


def coefficients(law: Law) -> dict[Symbol, float]:
    if isinstance(law, TableLaw):
        return {}
    given: dict[Symbol, float] = {_cap: law.cap} if law.cap else {}
    if isinstance(law, PowerLaw):
        given |= {_factor: law.factor, _exponent: law.exponent}
    elif isinstance(law, QuadraticLaw):
        given[_divisor] = law.divisor
    return given


def steps(law: Law, sigma_r: Symbol, s: Symbol) -> tuple[Formula, ...]:
    if law.law == "table":
        return _table(law, sigma_r, s)
    if law.law == "polynomial":
        return _polynomial(law, sigma_r, s)
    return _of_fixed_form(law.law, bool(law.cap), sigma_r, s)


@cache
def _of_fixed_form(law: str, is_capped: bool, sigma_r: Symbol, s: Symbol) -> tuple[Formula]:
    if law == "constant":
        return (Formula(sigma_r, _cap, _SHEET),)
    value = _factor * s**_exponent if law == "power" else (s**2 + s + 1) / _divisor
    return (Formula(sigma_r, minimum(value, _cap) if is_capped else value, _SHEET),)


@lru_cache(maxsize=256)
def _polynomial(law: PolynomialLaw, sigma_r: Symbol, s: Symbol) -> tuple[Formula]:
    def term(factor: float, power: int) -> Expr:
        return factor * (s**power if power > 1 else s) if power else Number(factor)

    first, *rest = [(c, power) for power, c in enumerate(law.coefficients) if c][::-1]
    value = term(*first)
    for factor, power in rest:
        value = value + term(factor, power) if factor > 0 else value - term(-factor, power)
    return (Formula(sigma_r, minimum(value, _cap) if law.cap else value, _SHEET),)


@lru_cache(maxsize=256)
def _table(law: TableLaw, sigma_r: Symbol, s: Symbol) -> tuple[Formula, ...]:
    """The two rows around S, then the value between them."""
    if law.interpolated:
        bounds, neighbours = [at for at, _ in law.rows[1:-1]], list(pairwise(law.rows))
    else:
        # A row that S meets is its own neighbour.
        bounds = [bound for at, _ in law.rows for bound in (at * (1 - 2 * TOLERANCE), at)][1:-1]
        neighbours = list(pairwise(row for row in law.rows for _ in range(2)))

    def looked_up(quantity: Symbol, row: int, column: int) -> Formula:
        name = quantity.name + ("," if "_" in quantity.name else "_") + "ij"[row]
        cells = tuple(pair[row][column] for pair in neighbours)
        symbol = Symbol(name, quantity.unit, words.TABLE_ROWS[row][column])
        return Formula(symbol, Tabled(s, tuple(bounds), cells), _SHEET)

    found = [looked_up(q, row, column) for row in (0, 1) for column, q in enumerate((s, sigma_r))]
    s_i, sigma_i, s_j, sigma_j = (formula.symbol for formula in found)
    if not law.interpolated:
        return *found, Formula(sigma_r, minimum(sigma_i, sigma_j), OWN)
    return *found, Formula(sigma_r, sigma_i + (sigma_j - sigma_i) * (s - s_i) / (s_j - s_i), _SHEET)
