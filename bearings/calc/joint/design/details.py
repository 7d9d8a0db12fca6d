"""Welds, gauge and what a plate carries: whatever the preload, these follow from the pull.

These parts of the method are run on their own, so that the search need try few whole joints.
"""

import math
from collections.abc import Iterator, Sequence
from functools import cache
from typing import NamedTuple

from ...elastomer.symbols import n
from ...formulas.expression import Symbol
from ...formulas.worksheet import Worksheet, at_most
from ...materials import STEEL_GRADES
from .. import bolts
from ..limits import LEAST_EDGE, LEAST_GAUGE
from ..statics import F_s, M_Ed, N_d, V_d, b_p, e_2, h_p
from ..steel import beam, plate, pull, welds
from ..steel import method as steel
from ..steel.geometry import Geometry
from ..steel.limits import room_for_bolt
from ..steel.symbols import f_yp, l_eff, t_p
from .request import Task
from .scratch import Faults, Scratch, faults, utilisation
from .stock import DRILLING_STEP, Stock, down, given_or, up

Forces = dict[Symbol, float]


class Detail(NamedTuple):
    gauge: float
    a_w: float
    plates: dict[float, float]  # Those that carry the pull, with the most they carry in any row.


class Details:
    def __init__(self, task: Task, stock: Stock, sheets: Sequence[Worksheet]) -> None:
        self.task, self.stock = task, stock
        self.forces = [{s: work.values[s] for s in (M_Ed, N_d, V_d)} for work in sheets]
        self.sheets_made = 0
        self._of_pull = cache(self._detail)
        self._throats: dict[float, float | Faults] = {}
        self._extended: dict[tuple[float, ...], tuple[float, Faults]] = {}

    def _rows(self, joint: Geometry) -> Iterator[Worksheet]:
        shared = Scratch({h_p: joint.h_p, b_p: joint.b_p, e_2: joint.e_2})
        shared.give({bolts.gamma_M2: bolts.GAMMA_M2})
        steel.give(shared, joint)
        steel.describe_members(shared)
        for forces in self.forces:
            self.sheets_made += 1
            work = Scratch(shared.values | forces)
            work.apply(pull.PULL)
            plate.find_length(work)
            yield work

    def flange_throat(self, joint: Geometry) -> float | Faults:
        """The thinnest that holds. Only the distance of the rows bears on it."""
        if joint.e_2 not in self._throats:
            for throat in given_or(self.task, "steel.a_f", self.stock.throats):
                worst = 0.0
                for work in self._rows(joint._replace(a_f=throat)):
                    welds.verify(work)
                    worst = max(worst, utilisation(work, welds.FLANGE_HOLDS))
                    if not at_most(worst, self.task.target):
                        break
                else:
                    self._throats[joint.e_2] = throat
                    break
            self._throats.setdefault(joint.e_2, {welds.FLANGE_HOLDS.name: worst})
        return self._throats[joint.e_2]

    def tension_faults(self, joint: Geometry, resistance: float, preload: float) -> Faults:
        """Of the bolts, at their best: with nothing lifting off, and as many as there can be."""
        count = max(given_or(self.task, "holes", self.stock.bolt_counts))
        worst = 0.0
        for work in self._rows(joint):
            work.give({F_s: preload, bolts.F_d: 0.0, n: count, bolts.F_tRd: resistance})
            work.apply(bolts.TENSION_WITH_PULL)
            worst = max(worst, utilisation(work, bolts.TENSION_HOLDS))
        return {} if at_most(worst, self.task.target) else {bolts.TENSION_HOLDS.name: worst}

    def detail(self, joint: Geometry) -> Detail | Faults:
        """For this plate and these rows, the gauge with which the plate is strongest."""
        hole, section = joint.hole_diameter, joint.section
        widest = min(section.b, joint.b_p - max(2 * LEAST_EDGE * hole, hole + 2 * joint.edge))
        is_beside_web = joint.is_flush or joint.holes > 4
        # What does not bear on the answer is set aside, so that many joints share it.
        height = section.h if joint.is_flush else joint.h_p
        alike = joint._replace(h_p=height, t=0, edge=0, holes=4)
        return self._of_pull(alike, down(widest, DRILLING_STEP), is_beside_web)

    def _detail(self, joint: Geometry, widest: float, is_beside_web: bool) -> Detail | Faults:
        narrowest = up(LEAST_GAUGE * joint.hole_diameter, DRILLING_STEP)
        usual = range(int(narrowest), int(widest) + 1, DRILLING_STEP)
        gauges = given_or(self.task, "steel.gauge", usual)
        if not joint.is_flush:  # Its yield lines are longest with the bolts at the quarter points.
            gauges.sort(key=lambda gauge: abs(gauge - joint.b_p / 2))
        found: Faults = {"no_room_for_bolts": math.inf}
        throats = given_or(self.task, "steel.a_w", self.stock.throats)
        for gauge in gauges:
            for throat in throats:
                least = joint.section.t_w + 2 * room_for_bolt(joint.bolt, throat)
                if is_beside_web and not at_most(least, gauge):
                    break
                rows, found = self._at_the_web(joint._replace(gauge=gauge, a_w=throat))
                if not found:
                    return self._with_plates(gauge, throat, joint, rows)
                if set(found) != {welds.WEB_HOLDS.name}:
                    break
        return found

    def _at_the_web(self, joint: Geometry) -> tuple[list[Worksheet], Faults]:
        """On an extended plate, neither its size nor the gauge bears on beam, welds and pull."""
        if joint.is_flush:
            return self._verified_rows(joint)
        if (alike := (joint.e_2, joint.a_f, joint.a_w)) not in self._extended:
            rows, found = self._verified_rows(joint)
            self._extended[alike] = max((work.values[pull.T] for work in rows), default=0), found
        pulled, found = self._extended[alike]
        if found:
            return [], found
        work = next(self._rows(joint))
        work.values[pull.T] = pulled
        return [work], {}

    def _verified_rows(self, joint: Geometry) -> tuple[list[Worksheet], Faults]:
        rows = []
        for index, work in enumerate(self._rows(joint)):
            beam.verify(work)
            welds.verify(work)
            if found := faults(work, self.task.target):
                self.forces.insert(0, self.forces.pop(index))
                return [], found
            rows.append(work)
        return rows, {}

    def _with_plates(
        self, gauge: float, throat: float, joint: Geometry, rows: Sequence[Worksheet]
    ) -> Detail | Faults:
        if not all(work.values.get(l_eff, 0) > 0 for work in rows):
            return {plate.HOLDS.name: math.inf}
        work = max(rows, key=lambda work: work.values[l_eff])
        pulled = max(work.values[pull.T] for work in rows)
        plates = {}
        for thickness in self.plates_for(joint):
            work.give({t_p: thickness, f_yp: STEEL_GRADES[joint.grade].f_y(thickness)})
            work.apply(*plate.RESISTANCE)
            plates[thickness] = work.values.get(plate.F_TRd, math.inf)
        enough = {t: most for t, most in plates.items() if at_most(pulled, self.task.target * most)}
        if not enough:
            return {plate.HOLDS.name: pulled / max(plates.values())}
        return Detail(gauge, throat, enough)

    def plates_for(self, joint: Geometry) -> list[float]:
        """None that is thinner than the bolt, unless it is given."""
        stiff = (t for t in self.stock.plates if t >= joint.bolt.diameter)
        return given_or(self.task, "steel.t_p", stiff)
