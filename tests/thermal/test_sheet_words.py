"""What a joint's sheet says of its wall."""

import re

from tests.sheets.reading import visible_text

from .test_records import sheet, solved, waiting  # noqa: F401 (fixtures)


def test_the_wall_is_printed_with_its_defaults_and_every_symbol_with_its_subscript(solved):  # noqa: F811
    html = re.sub('<span class="visually-hidden">.*?</span>', "", sheet(solved))
    text = visible_text(html)
    for printed in ["λ ins = 0.035 W/(m·K)", "θ e = −5 °C", "R se = 0.04", "too cold: f Rsi ="]:
        assert printed in text
    assert re.findall(r"\w+_\w+", text) == []


def test_the_signers_get_the_subscripts_too(solved, client, engineer):  # noqa: F811
    client.force_login(engineer)
    page = client.get(solved.get_absolute_url()).text
    assert "f<sub>Rsi</sub>" in page.partition("I acknowledge:")[2].partition("</label>")[0]
