# SPDX-License-Identifier: GPL-3.0-or-later
"""feFieldAverage."""

import math

from foamcase import CaseTest, distance
from meshes import Mesh, cyclic

AVERAGE = """a { type feFieldAverage; writeControl writeTime; %s
    fields (U { mean on; prime2Mean on; base time; } p { mean on; }); }"""

STOCK = """a { type fieldAverage; libs (fieldFunctionObjects);
    writeControl writeTime;
    fields (U { mean on; prime2Mean on; base time; }); }"""


class Averages(CaseTest):
    def wave(self, functions=AVERAGE % "", end=1):
        """A wave of six cells passes once, and so has a variance of a half."""
        return self.case(
            Mesh((6, 3), types={**cyclic("x"), **cyclic("y")}), nu=1e-8,
            dt=0.0025, end=end, functions=functions, fe="stabilisation none;",
            expressions='initialU "vector(1, sin(2*pi()*pos().x()), 0)";')

    def test_it_keeps_what_the_cell_values_lose(self):
        case = self.wave().run()
        self.assertLess(distance(case.field("UMean"), [1, 0, 0] * 18), 0.01)
        self.assertLess(distance(case.field("UPrime2Mean"),
                                 [0, 0, 0, 0.5, 0, 0] * 18), 0.002)

        kept = (math.sin(math.pi / 6) / (math.pi / 6))**2
        self.assertAlmostEqual(self.wave(STOCK).run().field("UPrime2Mean")[3],
                               kept / 2, delta=0.005)

    def test_a_restart_on_other_ranks_goes_on(self):
        parted = self.wave(end=0.25).run()
        parted.append("system/controlDict", "endTime 0.5;")
        self.assertLess(distance(parted.run(2).field("UPrime2Mean"),
                                 self.wave(end=0.5).run().field("UPrime2Mean")),
                        1e-8)

    def test_they_start_again_at_another_order(self):
        case = self.wave(end=0.25).run()
        case.append("system/controlDict", "endTime 1.25;")
        case.append("system/fvSchemes", "feSchemes { order 3; }")
        self.assertIn("another order: they start again", case.run().log)
        self.assertLess(distance(case.field("UMean"), [1, 0, 0] * 18), 0.01)

    def test_timeStart(self):
        case = self.wave(AVERAGE % "timeStart 0.5;", end=1.5).run()
        self.assertLess(distance(case.field("UMean"), [1, 0, 0] * 18), 0.01)

    def test_bad_input_is_refused_by_name(self):
        for old, new in (("p {", "nut {"), ("base time", "base iteration"),
                         ("base time", "window 1")):
            self.assert_refused(self.wave((AVERAGE % "").replace(old, new)),
                                "controlDict", new.split()[0])
