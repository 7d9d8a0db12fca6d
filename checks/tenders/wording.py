"""An item in words, in the active language. The wording is ours; the facts are the data sheets'."""

from collections.abc import Iterator
from decimal import Decimal

from django.utils.translation import gettext as _
from django.utils.translation import pgettext

from bearings.calc import Text
from bearings.catalog.description import edition_notes, product_description
from checks.kinds.article import Article
from checks.kinds.table import KINDS
from checks.projects.models import Embedding
from checks.sheets.describe import active_language, exact

from .bill import Item

BLANK = "." * 14


def _say(text: Text) -> str:
    return text.in_language(active_language())


def _figure(value: float | Decimal) -> str:
    return exact(float(value), active_language())


def _mm(value: float) -> str:
    return f"{_figure(value)} mm"


def form_name(article: Article) -> str:
    return KINDS[article.kind].tender.name(article, active_language())


def size(article: Article) -> str:
    text = " × ".join(map(_figure, (*article.sides, article.t)))
    return f"Ø {text}" if article.form == "circle" else text


def holes(article: Article) -> str:
    return f"{article.holes} × Ø {_mm(article.hole_diameter)}" if article.holes else ""


def pattern(article: Article) -> str:
    """The holes, with what tells two layers of one size apart."""
    distances = {"e₂": article.row_distance, "w": article.gauge}
    known = (
        f"{symbol}\u00a0=\u00a0{_figure(value)}" for symbol, value in distances.items() if value
    )
    return ", ".join([holes(article), *known]) if article.holes else ""


def embedding(article: Article) -> str:
    return "" if article.embedding == Embedding.NONE else str(Embedding(article.embedding).label)


def unit(article: Article) -> str:
    return "m" if article.by_the_metre else pgettext("unit of quantity", "pcs")


def quantity(item: Item) -> str:
    return f"{_figure(item.quantity)} {unit(item.article)}"


def positions(item: Item) -> str:
    return _("Positions") + ": " + ", ".join(position.number for position in item.positions)


def warning(item: Item) -> list[str]:
    """That it must not be ordered, and then why. Nothing if it may be."""
    reasons = [str(concern) for concern in item.concerns if concern.grave]
    return [_("DO NOT ORDER"), *reasons] if reasons else []


def short_text(item: Item) -> str:
    """The warning comes first, as tendering programs cut a long line off."""
    article = item.article
    strip = form_name(article) if article.by_the_metre else ""
    facts = (
        item.edition.product_name,
        strip,
        f"{size(article)} mm",
        pattern(article),
        embedding(article),
    )
    return ": ".join([*warning(item)[:1], ", ".join(filter(None, facts))])


def specification(item: Item) -> str:
    """Plain text, to be pasted into a tender."""
    price_unit = "m" if item.article.by_the_metre else pgettext("price per", "piece")
    prices = [
        (_("Quantity"), quantity(item)),
        (_("Unit price"), f"{BLANK} €/{price_unit}"),
        (_("Total price"), f"{BLANK} €"),
    ]
    blocks = [
        warning(item),
        [opening(item)],
        [f"{label}: {value}" for label, value in particulars(item)],
        [f"{label}: {value}" for label, value in prices],
    ]
    return "\n\n".join("\n".join(block) for block in blocks if block)


def numbered(item: Item) -> str:
    """The specification as an item of the bill."""
    label = pgettext("bill", "Item")
    return f"{label} {item.number}\n{positions(item)}\n\n{specification(item)}"


def opening(item: Item) -> str:
    edition, notes = item.edition, edition_notes(item.edition)
    words = {
        "product": edition.product_name,
        "make": _say(notes.specification) if notes else _("elastomeric bearing"),
    }
    text = KINDS[item.article.kind].tender.supply()
    law = edition.thickness(item.article.t).resistance
    if edition.level == "design":
        strength = _("Design resistance up to %(cap)s N/mm²")
    else:
        strength = _("Permissible mean pressure up to %(cap)s N/mm²")
    by_size = "" if law.law == "constant" else _(", depending on the size")
    return f"{text % words} {strength % {'cap': _figure(law.greatest)}}{by_size}."


def particulars(item: Item) -> Iterator[tuple[str, str]]:
    edition, article = item.edition, item.article
    if not edition.team and (description := product_description(edition.product)):
        yield _("Manufacturer"), description.manufacturer
    yield _("Certificate"), _say(edition.certificate)
    source = _say(edition.source)
    if edition.team:
        source = _("%(source)s (edition entered by %(team)s)") % {
            "source": source,
            "team": edition.team,
        }
    yield _("Designed to"), source
    tender = KINDS[article.kind].tender
    yield from ((label, _mm(size)) for label, size in tender.sizes(article).values())
    yield _("Thickness"), _mm(article.t)
    if article.holes:
        yield _("Holes"), f"{holes(article)}, {tender.place_of_holes(article, _mm)}"
    if article.embedding != Embedding.NONE:
        # The board that the shipped data sheets name.
        make = (
            " (Ciflamon)" if article.embedding == Embedding.FIRE_BOARD and not edition.team else ""
        )
        yield _("Embedded in"), embedding(article) + make
        yield _("Overall width"), _mm(article.overall_width)
    if article.form == "rectangle" and article.sides[0] != article.sides[1]:
        yield _("Side along the span"), _direction(item)
    if article.holes_need_a_drawing and len(item.positions) > 1:
        yield _("Remark"), _("The holes may lie differently from position to position.")


def _direction(item: Item) -> str:
    """A rectangle laid the other way round is not the one that was verified."""
    numbers: dict[float, list[str]] = {}
    for position in item.positions:
        along_the_span = position.revision.parsed_case.outline.sides[0]
        numbers.setdefault(along_the_span, []).append(position.number)
    if len(numbers) == 1:
        return _mm(*numbers)
    return "; ".join(f"{_mm(side)} ({', '.join(found)})" for side, found in sorted(numbers.items()))
