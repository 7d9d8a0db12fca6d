import csv

import pytest

from bearings.calc import check
from bearings.catalog.shipped import shipped_catalog
from checks.products.tables import rectangle_table, thickness_table
from tests.examples import DATA

find = shipped_catalog().find


def cells(table):
    return {
        (row.size, column): cell
        for row in table.rows
        for column, cell in zip(table.columns, row.cells, strict=True)
    }


def printed(name):
    with (DATA / "tables" / f"{name}.csv").open() as file:
        return [row for row in csv.DictReader(file) if not row["remark"]]


@pytest.mark.parametrize(
    ("name", "column", "edition"),
    [
        ("s65_rectangle", "sigma_rd", find("s65")),
        ("kerncompact_design", "sigma_rd", find("kerncompact")),
        ("kerncompact_permissible", "sigma_perm", find("kerncompact", "din4141")),
    ],
    ids=["s65", "kerncompact", "din4141"],
)
def test_rectangles_agree_with_the_data_sheet(name, column, edition):
    table = cells(rectangle_table(edition, 15))
    compared = [
        (cell.sigma_r, float(row[column]))
        for row in printed(name)
        if row["t"] == "15" and (cell := table.get((int(row["width"]), int(row["length"]))))
    ]
    assert len(compared) > 150
    assert all(abs(ours - theirs) <= 0.0501 for ours, theirs in compared)


def test_strips_agree_with_the_data_sheet():
    table = cells(thickness_table(find("s65"), "strip"))
    for row in printed("s65_strip"):
        cell = table[int(row["width"]), int(row["t"])]
        assert cell.f_r == pytest.approx(float(row["f_rd_kn_per_m"]), abs=0.501)
        assert cell.alpha_r == pytest.approx(float(row["alpha_max"]), abs=0.0501)
    assert table[70, 15].state == "outside"


def test_the_errata_are_not_repeated():
    table = cells(thickness_table(find("sandwich-q"), "circle"))
    assert (table[600, 10].sigma_r, table[600, 40].u_r) == (15, pytest.approx(21))
    assert (table[110, 40].state, table[120, 40].state) == ("outside", "inside")


def test_cells_that_cannot_be_used_as_they_stand_are_marked():
    table = cells(rectangle_table(find("s65"), 10))
    assert (table[50, 90].state, table[50, 100].state) == ("outside", "inside")
    # 10 + 625/a against 4500/a: equal at a = 387.5.
    assert (table[350, 100].state, table[400, 100].state) == ("inside", "tilts")
    assert cells(rectangle_table(find("kerncompact"), 10))[90, 200].state == "beyond_tables"


@pytest.mark.parametrize(
    "edition", list(shipped_catalog()), ids=lambda e: f"{e.product}-{e.edition}"
)
def test_a_cells_case_passes_with_nothing_to_spare(edition):
    for shape in edition.shapes:
        for cell in cells(thickness_table(edition, shape)).values():
            result = check(cell.case, shipped_catalog(), derivation=False)
            assert result.verdict == {"outside": "outside", "tilts": "fail"}.get(cell.state, "pass")
            assert result.loads[0].checks["compression"].utilisation > 0.98
