"""An edition's formulas, collected from the service's derivations of a few sample cases.

So the catalogue shows exactly what a calculation sheet would print, and cannot drift from it.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any

from bearings.calc import Edition, Text, calculate, parse_case
from bearings.calc.elastomer import topics, words
from bearings.calc.elastomer.resistance import level_of
from bearings.calc.fields import CHOICES
from bearings.calc.formulas.sources import Source
from bearings.calc.formulas.typeset import Box
from bearings.calc.result import Comparison, Section, Step

_WITH_HOLES = Text("{shape} with holes", "{shape} mit Bohrungen", "{shape} met boorgaten")
_WITH_A_HOLE = Text("{shape} with a hole", "{shape} mit Bohrung", "{shape} met boorgat")
_JOINT = {"kind": "end_plate", "h_p": 340, "b_p": 150, "edge": 10, "e_2": 210, "preload": 80}
_JOINT_TOPICS = (topics.GEOMETRY, topics.LOADS, topics.COMPRESSION)
# A sample meets only one stretch of a range or a table. The pages show those whole.
_BY_SAMPLE = {words.RANGE_OF_LAW, *(label for row in words.TABLE_ROWS for label in row)}


@dataclass
class Rule:
    """`left` = `right`, or for a verification `left` ≤ `right`."""

    label: Text
    left: Box
    relation: str
    right: Box
    unit: str
    source: Source
    condition: Comparison | None  # The decision that leads to it.
    # Each is empty where the rule is the only one of its kind.
    shapes: list[Text] = field(default_factory=list)
    thicknesses: list[float] = field(default_factory=list)


def support_rules(edition: Edition) -> dict[Text, list[Rule]]:
    """By topic. Load conversion is the same for every edition, and left out."""
    rules = _collect(edition, list(_support_samples(edition)))
    return {topic: found for topic, found in rules.items() if topic != topics.LOADS}


def resistance_rules(edition: Edition) -> list[Rule]:
    rules = _collect(edition, [next(_support_samples(edition))])[topics.RESISTANCE]
    return [rule for rule in rules if rule.left.text == level_of(edition).sigma_r.name]


def joint_rules(edition: Edition) -> dict[Text, list[Rule]]:
    if not edition.end_plate:
        return {}
    joint = _JOINT | {"holes": 4, "hole_diameter": 21}
    # One moment lifts the outer row; the other leaves all the layer in compression.
    samples = [(None, joint | {"loads": [{"m_d": moment, "n_d": -28}]}) for moment in (42, 7)]
    rules = _collect(edition, samples)
    return {topic: rules[topic] for topic in _JOINT_TOPICS}


def _support_samples(edition: Edition) -> Iterator[tuple[Text | None, dict[str, Any]]]:
    sizes = {"rectangle": {"a": 200, "b": 300}, "circle": {"diameter": 200}, "strip": {"a": 200}}
    for shape in edition.shapes:
        row = {"f_d": 100, "f_min": 50}
        case: dict[str, Any] = {"kind": "support", "shape": shape, "loads": [row], **sizes[shape]}
        if edition.rotation:
            row |= {"alpha_a": 1, "alpha_b": int(shape != "strip")}
        if edition.shear:
            row["u"] = case["c_s"] = 1
        yield CHOICES[shape], case
        if shape != "strip" and edition.limits.max_holes != 0:
            name = (_WITH_A_HOLE if shape == "circle" else _WITH_HOLES).format(shape=CHOICES[shape])
            yield name, case | {"holes": 1, "hole_diameter": 20}


def _collect(
    edition: Edition, samples: Sequence[tuple[Text | None, dict[str, Any]]]
) -> dict[Text, list[Rule]]:
    bare = edition.model_copy(update={"curves": ()})
    found: dict[Text, list[Rule]] = {}
    for shape, sample in samples:
        for thickness in edition.thicknesses:
            case = parse_case(sample | {"product": edition.product, "t": thickness.t})
            for chapter in calculate(case, bare).derivation:
                for section in chapter.sections:
                    for rule in _rules(section):
                        _add(found.setdefault(section.title, []), rule, shape, thickness.t)
    for rule in (rule for rules in found.values() for rule in rules):
        if len(rule.thicknesses) == len(edition.thicknesses):
            rule.thicknesses = []
        rule.shapes = _telling_shapes(rule.shapes, edition, len(samples))
    return found


def _rules(section: Section) -> Iterator[Rule]:
    decision = None
    for line in section.lines:
        if line.label in _BY_SAMPLE:
            continue
        if isinstance(line, Step):
            if right := line.formula or line.numbers or line.result:
                yield Rule(line.label, line.symbol, "=", right, line.unit, line.source, decision)
            decision = None
        elif line.check is None:
            decision = line
        elif right := line.right or line.right_value:
            unit = "" if line.right else line.unit
            yield Rule(line.label, line.left, "≤", right, unit, line.source, None)


def _add(rules: list[Rule], new: Rule, shape: Text | None, t: float) -> None:
    """A variant of a formula goes next to it. A strip's unit alone makes no variant."""
    kin = [rule for rule in rules if (rule.left, rule.relation) == (new.left, new.relation)]
    rule = next((rule for rule in kin if rule.right == new.right), new)
    if rule is new:
        rules.insert(rules.index(kin[-1]) + 1 if kin and new.relation == "=" else len(rules), new)
    if shape and shape not in rule.shapes:
        rule.shapes.append(shape)
    if t not in rule.thicknesses:
        rule.thicknesses.append(t)


def _telling_shapes(shapes: list[Text], edition: Edition, samples: int) -> list[Text]:
    """None where the rule holds for all, and "with holes" only where holes make the difference."""
    if len(shapes) == samples:
        return []
    plain = [shape for shape in shapes if shape in (CHOICES[name] for name in edition.shapes)]
    return plain or shapes
