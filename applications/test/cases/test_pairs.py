# SPDX-License-Identifier: GPL-3.0-or-later
"""Patches that give both U and p, or neither."""

from channel import PARABOLA, SLIP, ChannelTest
from foamcase import GRADIENT, distance, fixed, warnings

STEADY = {"ddt": "steadyState", "dt": 1, "end": 60}


def at_inflow(value):
    return f"type inletOutlet; inletValue uniform {value}; value uniform 0;"


class Both(ChannelTest):
    def test_the_velocity_wins_and_a_warning_says_so(self):
        for U, patch in (({}, "xMin"), (SLIP, "yMax")):
            plain = self.channel(U=U).run()
            case = self.channel(U=U, p={patch: fixed(7)}).run()
            for name in "Up":
                self.assertEqual(case.field(name), plain.field(name))
            self.assertRegex(warnings(case.log)[0], patch)
            self.assertIn("is not used", case.log)

    def test_its_pressure_sets_a_level_that_nothing_else_does(self):
        for ranks in (1, 2):
            case = self.channel(U={"xMin": PARABOLA}, **STEADY,
                                p={"xMin": fixed(7), "xMax": GRADIENT})
            self.assertLess(distance(
                case.run(ranks).field("p")[:8],
                [7 - 0.3 * (i + 0.5) for i in range(8)]), 1e-3)


class Neither(ChannelTest):
    def test_a_free_side_lets_a_stream_pass_at_any_level(self):
        case = self.channel(U={"y.*": GRADIENT}, p={"xMax": fixed(1e3)},
                            initial="(1 0 0)", end=2).run()
        self.assertAlmostEqual(self.rate(case), 1, 6)
        self.assertLess(max(abs(p - 1e3) for p in case.field("p")), 1e-6)

    def test_inlet_outlet_gives_p_where_fluid_enters(self):
        case = self.driven(p={"xMin": at_inflow(2.4)}, initial="(0.5 0 0)",
                           **STEADY).run()
        self.assertAlmostEqual(self.rate(case), 1, 3)

    def test_it_gives_the_level_of_an_only_outlet(self):
        case = self.channel(U={"xMin": PARABOLA}, p={"xMax": at_inflow(5)},
                            **STEADY).run()
        self.assertLess(distance(case.field("p")[:8],
                                 [7.25 - 0.3 * i for i in range(8)]), 1e-3)
