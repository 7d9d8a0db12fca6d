"""A derivation's lines as HTML. WeasyPrint flattens MathML, so CSS lays the formulas out."""

import re
from functools import lru_cache
from html import escape

from bearings.calc.formulas.typeset import Box, as_text
from bearings.calc.result import Comparison, Step
from bearings.calc.text import localise, power_of_ten

from .describe import NO_VALUE

# In characters. A longer part may not fit one printed line, and may break at its operators.
_LONGEST_UNBROKEN = 58
# One letter and a short index. A name such as LC_1 or a_b.csv is left as it is.
_SYMBOL = re.compile(r"(?<![\w/.-])[^\W\d_]_[^\W_]{1,4}(?:,[^\W\d_]{1,4})?(?![\w-]|\.\w)")


@lru_cache(maxsize=512)
def symbol_html(name: str) -> str:
    """What follows the underscore is a subscript."""
    letter, _, subscript = escape(name).partition("_")
    return f"{letter}<sub>{subscript}</sub>" if subscript else letter


def prose_html(words: str) -> str:
    """A sentence, with the symbols in it set as in a formula."""
    return _SYMBOL.sub(lambda symbol: symbol_html(symbol[0]), escape(words))


def box_html(box: Box, language: str) -> str:
    return _typeset(box, language)[0]


def line_html(line: Step | Comparison, language: str) -> str:
    """The line in parts. It breaks between them, so before an equals sign or a relation."""
    unit = f"\u00a0{escape(line.unit)}" if line.unit else ""
    if isinstance(line, Step):
        return _step(line, unit, language)
    left = _side(line.left, line.left_value, unit, language)
    right = _side(line.right, line.right_value, unit, language)
    if line.relation == "?":
        return f"{_part(left + ';')} {_part(right)}"
    return f"{_part(left)} {_part(f'{escape(line.relation)} {right}')}"


def line_text(line: Step | Comparison, language: str) -> str:
    """The line as a screen reader gets it."""

    def equation(*boxes: Box | None, value: Box | None) -> str:
        last = f"{as_text(value, language)} {line.unit}".rstrip() if value else NO_VALUE
        return " = ".join([*(as_text(box, language) for box in boxes if box), last])

    if isinstance(line, Step):
        return equation(line.symbol, line.formula, line.numbers, value=line.result)
    left = equation(line.left, value=line.left_value)
    right = equation(line.right, value=line.right_value)
    return f"{left}; {right}" if line.relation == "?" else f"{left} {line.relation} {right}"


def _step(step: Step, unit: str, language: str) -> str:
    parts, symbol = [], f"{box_html(step.symbol, language)}\u00a0"
    for box in (step.formula, step.numbers):
        if box:
            html, length, _ = _typeset(box, language)
            parts.append(_part(f"{symbol}=\u00a0{html}", long=length > _LONGEST_UNBROKEN))
            symbol = ""  # It stays with the first part.
    value = box_html(step.result, language) + unit if step.result else NO_VALUE
    return " ".join([*parts, _part(f"{symbol}=\u00a0<b>{value}</b>")])


def _side(symbol: Box | None, value: Box | None, unit: str, language: str) -> str:
    figure = box_html(value, language) + unit if value else NO_VALUE
    return f"{box_html(symbol, language)} = {figure}" if symbol else figure


def _part(html: str, long: bool = False) -> str:
    return f'<span class="part{" long" if long else ""}">{html}</span>'


@lru_cache(maxsize=4096)  # Where a line changes, most of its boxes do not.
def _typeset(box: Box, language: str) -> tuple[str, int, bool]:
    """Its HTML, its length in characters, and whether it holds a fraction."""
    kind, text, parts = box
    if not parts:
        return _leaf(kind, text, language), len(text) + (kind == "operator"), False
    inner, lengths, talls = zip(*[_typeset(part, language) for part in parts], strict=True)
    length, tall = sum(lengths), any(talls)
    match kind:
        case "fraction":
            depth = " deep" if talls[1] else ""
            over, under = f'<span class="over">{inner[0]}', f'<span class="under">{inner[1]}'
            html = f'<span class="fraction{depth}">{over}</span>{under}</span></span>'
            return html, max(lengths) + 1, True
        case "power":
            return f"{inner[0]}<sup>{inner[1]}</sup>", length, tall
        case "root":
            html = f'<span class="root-sign">√</span><span class="radicand">{inner[0]}</span>'
            return f'<span class="root{" high" if tall else ""}">{html}</span>', length + 2, tall
        case "brackets" | "bars":
            opening, closing = "()" if kind == "brackets" else "||"
            if not tall:
                return f"{opening}{inner[0]}{closing}", length + 2, False
            html = f"{_tall(opening)}{inner[0]}{_tall(closing)}"
            return f'<span class="group">{html}</span>', length + 2, True
        case _:
            return "".join(inner), length, tall


def _leaf(kind: str, text: str, language: str) -> str:
    match kind:
        case "number":
            digits, power = power_of_ten(text)
            raised = f"·10<sup>{localise(str(power), language)}</sup>" if power else ""
            return escape(localise(digits, language)) + raised
        case "symbol":
            return symbol_html(text)
        case "operator":
            return "; " if text == ";" else f" {escape(text)}\u00a0"
        case _:
            return escape(text)


def _tall(bracket: str) -> str:
    return f'<span class="tall">{bracket}</span>'
