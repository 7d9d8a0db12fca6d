"""The IPE 300 joint in 200 mm of insulation, against a separate finite-volume calculation."""

import pytest
from pytest import approx

from bearings.heat import bridge as bridges
from bearings.heat.boxes import NotConverged
from bearings.heat.bridge import Grading, bridge, solution
from bearings.heat.conduction import solve
from bearings.heat.model import INSIDE, INSIDE_FOR_SURFACE, Beam, Joint

BEAM = Beam(300, 150, 7.1, 10.7, 200, 0.035)
JOINT = Joint(BEAM, 340, 150, 20, 10, 10, 0.2, 20, False, 80, (105, -105))


@pytest.mark.slow
@pytest.mark.parametrize(
    ("body", "chi", "f_rsi"),
    [
        (BEAM, 0.575, 0.567),
        (JOINT, 0.517, 0.607),
        (JOINT._replace(t=20, stainless=True), 0.416, 0.675),
    ],
)
def test_the_reference_figures(body, chi, f_rsi):
    found = bridge(body)
    assert (found.chi, found.f_rsi) == (approx(chi, rel=0.03), approx(f_rsi, abs=0.01))
    assert 0 < found.change < 0.01
    assert found.coldest[2] == 100


@pytest.mark.parametrize("rows", [(105, -105), (105, 0, -105), (120, 40, -40, -120)])
def test_the_quarter_holds_a_quarter_of_the_shanks(rows):
    boxes = JOINT._replace(rows=rows, stainless=True).boxes(INSIDE)
    areas = ((b.x[1] - b.x[0]) * (b.y[1] - b.y[0]) for b in boxes if b.fill == 17)
    assert 4 * sum(areas) == approx(2 * len(rows) * 314.159265)


def test_a_grid_that_is_not_fine_enough_gives_no_figure(monkeypatch):
    monkeypatch.setattr(bridges, "GRADINGS", [Grading(30, 4, 4, 4)])
    with pytest.raises(NotConverged):
        bridge(JOINT)


def test_both_cuts_pass_through_the_coldest_point_and_run_from_air_to_air(monkeypatch):
    monkeypatch.setattr(bridges, "GRADINGS", [Grading(20, 3, 3, 3)])
    monkeypatch.setattr(bridges, "MOST_CHANGE", 1)
    found = solution(JOINT)
    x, y, z = found.coldest
    for cut, at in [(found.section, y), (found.plan, x)]:
        row = cut.per_mille[cut.across.index(round(at, 2))]
        assert row[cut.along.index(z)] == approx(1000 * found.f_rsi, abs=1)
        assert (cut.along[0], cut.along[-1], cut.across[-1]) == (-250, 250, 320)
        assert (cut.per_mille[-1][0], cut.per_mille[-1][-1]) == (0, 1000)


@pytest.mark.slow
def test_shared_levels_and_the_early_stop_move_no_figure(monkeypatch):
    grading = Grading(10, 3, 3, 2)
    monkeypatch.setattr(bridges, "GRADINGS", [grading])
    monkeypatch.setattr(bridges, "MOST_CHANGE", 1)
    found, grid = bridge(JOINT), grading.grid(JOINT).halved()
    flow = 4 * solve(JOINT.boxes(INSIDE), grid, 1e-11).flow(INSIDE)
    f_rsi, _ = solve(JOINT.boxes(INSIDE_FOR_SURFACE), grid, 1e-11).coldest(INSIDE_FOR_SURFACE)
    assert (found.chi, found.f_rsi) == approx((flow - BEAM.plain_wall, f_rsi), abs=1e-5)
