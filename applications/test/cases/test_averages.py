# SPDX-License-Identifier: GPL-3.0-or-later
"""feFieldAverage."""

import math
from pathlib import Path

from foamcase import TIGHT, CaseTest, distance
from meshes import Mesh, cyclic

AVERAGE = """a { type feFieldAverage; writeControl writeTime; %s
    fields (U { mean on; prime2Mean on; base time; } p { mean on; }); }"""

STOCK = """a { type fieldAverage; libs (fieldFunctionObjects);
    writeControl writeTime;
    fields (U { mean on; prime2Mean on; base time; }); }"""


class Averages(CaseTest):
    def wave(self, functions=AVERAGE % "", end=1, tolerance=None):
        """A wave of six cells passes once, and so has a variance of a half."""
        return self.case(
            Mesh((6, 3), types={**cyclic("x"), **cyclic("y")}), nu=1e-8,
            dt=0.0025, end=end, functions=functions, fe="stabilisation none;",
            tolerance=tolerance,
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
        parted, whole = (self.wave(end=end, tolerance=TIGHT).run()
                         for end in (0.25, 0.5))
        parted.append("system/controlDict", "endTime 0.5;")
        self.assertLess(distance(parted.run(2).field("UPrime2Mean"),
                                 whole.field("UPrime2Mean")), 1e-8)

    def test_they_start_again_at_another_order(self):
        case = self.wave(end=0.25).run()
        case.append("system/controlDict", "endTime 1.25;")
        case.append("system/fvSchemes", "feSchemes { order 3; }")
        self.assertIn("another order: they start again", case.run().log)
        self.assertLess(distance(case.field("UMean"), [1, 0, 0] * 18), 0.01)

    def test_the_stored_sample_of_each_format_opens(self):
        """U is t + y along x, sampled at each tenth of a second."""
        for sample in ("averagesFormat1", "restartFormat5"):
            case = self.copy(Path(__file__).parent / sample)
            Mesh((2, 1, 2), "pentagons").write(case)
            self.assertIn("averages over a time of 0.4", case.run(2).log)
            self.assertEqual(case.times()[-1], "0.8")
            self.assertAlmostEqual(case.field("UMean")[0], 0.45 + 0.5, 7)
            self.assertAlmostEqual(case.field("UPrime2Mean")[0], 0.0525, 7)

    def test_timeStart(self):
        case = self.wave(AVERAGE % "timeStart 0.5;", end=1.5).run()
        self.assertLess(distance(case.field("UMean"), [1, 0, 0] * 18), 0.01)

    def test_bad_input_is_refused_by_name(self):
        for old, new in (("p {", "nut {"), ("base time", "base iteration"),
                         ("base time", "window 1")):
            self.assert_refused(self.wave((AVERAGE % "").replace(old, new)),
                                "controlDict", new.split()[0])
