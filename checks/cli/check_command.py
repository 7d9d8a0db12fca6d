"""`bearings check`: verifies a case, a list of cases or a schedule, without a database."""

import json
import re
import sys
from argparse import ArgumentParser, Namespace
from collections.abc import Sequence
from pathlib import Path

from bearings.calc import InvalidCase, Result, Text, read_case
from bearings.calc.service import result_of
from bearings.catalog.shipped import shipped_catalog
from checks.schedules.command import add_schedule_arguments, check_schedule
from checks.schedules.reactions.listing import is_listing
from checks.schedules.reading.workbooks import is_workbook

from .case_file import add_language_argument, opening_text, parse_json, read_bytes, refusal
from .check_report import Checked, case_report, list_report
from .dxf_option import add_dxf_option, write_dxf
from .terminal import print_lines, printable

_EXIT_CODES = {"pass": 0, "fail": 1, "outside": 1, "invalid": 2}
_SCHEDULE_SUFFIXES = (".csv", ".txt", ".tsv", ".xlsx", ".xlsm", ".xls", ".xlsb", ".ods", ".anl")
_JSON_OPENING = re.compile(r"\{|\[\s*[{\]]")
_TABLE_OPENING = re.compile(r"(?!\[)[^,;\t]*[,;\t][^\r\n]*[\r\n]")

_NO_CASES = Text(
    "The list holds no case.", "Die Liste enthält keinen Fall.", "De lijst bevat geen geval."
)
_NO_PDF = Text(
    "No PDF was written: {reason}",
    "Es wurde kein PDF geschrieben: {reason}",
    "Er is geen pdf geschreven: {reason}",
)
_INVALID_INPUT = Text(
    "the input is invalid.", "Die Eingabe ist ungültig.", "de invoer is ongeldig."
)
_SAME_FILE = Text(
    "it would overwrite the input.",
    "Es würde die Eingabe überschreiben.",
    "die zou de invoer overschrijven.",
)


def add_arguments(parser: ArgumentParser) -> None:
    parser.epilog = "Exit code: 0 all pass, 1 any fail or outside the method, 2 any invalid."
    parser.add_argument(
        "file", metavar="FILE", help="JSON, a schedule or an export; - for standard input"
    )
    parser.add_argument("--json", action="store_true", help="print the result as JSON")
    parser.add_argument("--pdf", metavar="OUT", type=Path, help="write the draft sheets to one PDF")
    add_dxf_option(parser)
    add_language_argument(parser)
    title_block = parser.add_argument_group("title block of the PDF")
    for name in ("office", "project", "position", "description", "author"):
        title_block.add_argument(f"--{name}", default="", metavar="TEXT")
    add_schedule_arguments(parser)


def run(arguments: Namespace) -> int:
    try:
        cases, answer = _check_file(arguments)
    except InvalidCase as invalid:
        cases, answer = [Checked(invalid)], invalid.to_dict(arguments.language)
    if arguments.json:
        # Indenting is ten times slower, and nobody reads a long list.
        print_lines([json.dumps(answer, indent=2 if len(cases) <= 100 else None, allow_nan=False)])
    elif isinstance(answer, list):
        print_lines(map(printable, list_report(cases, arguments.language)))
    else:
        print_lines(map(printable, case_report(cases[0], arguments.language)))
    if arguments.pdf and (reason := _write_pdf(cases, arguments, isinstance(answer, list))):
        print(_NO_PDF.format(reason=reason).in_language(arguments.language), file=sys.stderr)
        return _EXIT_CODES["invalid"]
    if arguments.dxf and not write_dxf(cases, arguments):
        return _EXIT_CODES["invalid"]
    return max(_EXIT_CODES[checked.result.verdict] for checked in cases)


def _check_file(arguments: Namespace) -> tuple[list[Checked], object]:
    """The cases, and what --json prints: a list unless the file holds a single case."""
    content, language = read_bytes(arguments.file), arguments.language
    derivation = arguments.pdf is not None
    if _is_schedule(arguments.file, content):
        positions = check_schedule(content, shipped_catalog(), arguments, derivation=derivation)
        cases = [
            Checked(
                p.result, p.case, p.edition, p.position, p.description, p.sized, p.sizing_notices
            )
            for p in positions
        ]
        return cases, [position.to_dict(language) for position in positions if arguments.json]
    data = parse_json(content)
    if not isinstance(data, list):
        checked = _check_case(data, "", derivation)
        return [checked], checked.result.to_dict(language)
    if not data:
        raise refusal(_NO_CASES)
    cases = [_check_case(item, str(number), derivation) for number, item in enumerate(data, 1)]
    return cases, [checked.result.to_dict(language) for checked in cases if arguments.json]


def _is_schedule(source: str, content: bytes) -> bool:
    """By the file's name or, where that does not tell, by its first characters."""
    opening, suffix = opening_text(content), Path(source).suffix.lower()
    if suffix == ".json" or _JSON_OPENING.match(opening):
        return False
    return (
        suffix in _SCHEDULE_SUFFIXES
        or is_workbook(content)
        or is_listing(content)
        or bool(_TABLE_OPENING.match(opening))
    )


def _check_case(data: object, position: str, derivation: bool) -> Checked:
    try:
        case, edition = read_case(data, shipped_catalog())
    except InvalidCase as invalid:
        return Checked(invalid, position=position)
    return Checked(result_of(case, edition, derivation=derivation), case, edition, position)


def _write_pdf(cases: Sequence[Checked], arguments: Namespace, as_list: bool) -> Text | str | None:
    """Why it was not written. A PDF that lacked a position could be handed on unnoticed."""
    from checks.sheets.pango import PangoMissing
    from checks.sheets.pdf import RenderError

    if any(isinstance(checked.result, InvalidCase) for checked in cases):
        return _INVALID_INPUT
    try:
        if arguments.pdf.resolve() == Path(arguments.file).resolve():
            return _SAME_FILE
        arguments.pdf.write_bytes(_render(cases, arguments, as_list))
    except PangoMissing:
        return str(PangoMissing(arguments.language))
    except (OSError, RenderError) as error:
        return str(error)
    return None


def _render(cases: Sequence[Checked], arguments: Namespace, as_list: bool) -> bytes:
    from checks.sheets.drafts import Draft, joined_drafts
    from checks.sheets.sheet import Letterhead, TitleBlock, sheet_pdf

    from .startup import start_without_database

    start_without_database()
    drafts = []
    for checked in cases:
        assert checked.case
        assert checked.edition
        assert isinstance(checked.result, Result)
        title_block = TitleBlock(
            letterhead=Letterhead(arguments.office),
            project=arguments.project,
            position=checked.position or arguments.position,
            description=checked.description or arguments.description,
            author=arguments.author,
        )
        drafts.append(Draft(checked.case, checked.edition, checked.result, title_block))
    if as_list:
        return joined_drafts(drafts, arguments.language)
    return sheet_pdf(*drafts[0], arguments.language)
