"""Pages and sheets inside one process, against their baselines."""

import itertools

import efficalc
import weasyprint
from django.conf import settings
from django.test import Client
from efficalc.report_builder import ReportBuilder
from weasyprint.text.fonts import FontConfiguration

from bearings.calc import calculate, read_case
from bearings.catalog.shipped import shipped_catalog
from checks.sheets.derivation import chapters
from checks.sheets.sheet import TitleBlock, sheet_html, sheet_pdf
from checks.teams.models import User
from checks.teams.services import create_team
from tests.examples import S65, example

from .projects import project_of
from .timing import Figure, medians


def _succeeds(response, text: str) -> None:
    assert response.status_code == 200
    assert text in response.text


def typesetting() -> list[Figure]:
    shifts = itertools.count()

    def ours() -> list:
        # Other figures each time, so that printed lines do not come from the cache.
        shift = next(shifts) / 10
        case = example(S65, {"f_k": 500 + shift, "u": 1 + shift}, a=160 + shift)
        return chapters(calculate(*read_case(case, shipped_catalog())), "en")

    steps = sum(chapter.body.count('class="line-label"') for chapter in ours())

    def in_efficalc() -> None:
        a, b, t = (efficalc.Input(name, 100, "mm") for name in "abt")
        for step in range(steps):
            efficalc.Calculation(
                f"S_{step}", a * b / (2 * t * efficalc.brackets(a + b)), "", "Step"
            )

    own, other = medians(ours, lambda: ReportBuilder(in_efficalc).get_html_as_str(), repeats=30)
    measured = (
        f"{own * 1000:.1f} ms, {other / own:.0f} times as fast as efficalc's {other * 1000:.0f} ms"
    )
    return [Figure(f"Calculate and typeset {steps} steps", measured, "20 times", other >= 20 * own)]


def _draft() -> bytes:
    case, edition = read_case(example(S65), shipped_catalog())
    return sheet_pdf(case, edition, calculate(case, edition), TitleBlock(), "en")


def draft_sheet() -> list[Figure]:
    case, edition = read_case(example(S65), shipped_catalog())
    html = sheet_html(case, edition, calculate(case, edition), TitleBlock(), "en")
    html, fonts = html.replace('"/static/', '"static/'), FontConfiguration()

    def alone() -> bytes:
        document = weasyprint.HTML(string=html, base_url=f"{settings.ASSETS_DIR}/")
        return document.write_pdf(font_config=fonts)

    own, other = medians(_draft, alone, repeats=15)
    measured = f"{own:.2f} s, {own / other:.2f} times WeasyPrint alone"
    met = own <= 0.7 and own <= 1.15 * other
    return [Figure("Two-page draft sheet", measured, "0.7 s, 1.15 times", met)]


def project_page() -> list[Figure]:
    user = User.objects.create_user("engineer@example.com", "unused", name="Engineer")
    client, team = Client(headers={"Host": "localhost"}), create_team(user, "Office")
    client.force_login(user)
    pages = [project_of(count, team, user).get_absolute_url() for count in (50, 5000)]
    few, many = medians(
        *(lambda page=page: _succeeds(client.get(page), "B-49") for page in pages), repeats=50
    )
    measured = f"{many * 1000:.0f} ms, {many / few:.2f} times that with 50"
    return [Figure("Project page, 5,000 positions", measured, "2 times", many <= 2 * few)]
