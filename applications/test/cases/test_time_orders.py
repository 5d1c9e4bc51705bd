# SPDX-License-Identifier: GPL-3.0-or-later
"""Observed orders in time, on flows that the elements hold exactly."""

from foamcase import CaseTest, distance, expression, orders
from manufactured import cos, errors, exact_flow, sin, t, x, y
from meshes import Mesh

SCHEMES = {1: "Euler", 2: "backward", 3: "BDF3"}

# The default has no one error that leads, so its orders show at shorter steps
STEPS = {"none": (0.005, 0.0025), "Leray": (0.0025, 0.00125)}

SWING = 1 + sin(2 * t + 0.5)
PRESSURE = cos(3 * t) * (x - 2 * y + 1)
FLOWS = {"TaylorHood": [SWING * y * y, SWING * x * x],
         "equalOrder": [SWING * (x + 2 * y), SWING * (0.5 * x - y)]}


class TimeOrders(CaseTest):
    def errors(self, order, pair, dt, open_outlet, uneven, control):
        settings = exact_flow(FLOWS[pair], PRESSURE, 0.1, open_outlet)
        if uneven:
            # Each step is 0.8 or 1.2 times dt
            times = [dt * (k - 0.2 * (k % 2)) for k in range(round(1 / dt) + 1)]
            table = " ".join(f"({a} {b - a})" for a, b in zip(times, times[1:]))
            settings["functions"] += (
                'steps { type setTimeStep; libs (utilityFunctionObjects);'
                f"deltaT table ({table}); }}")
            settings["control"] = "adjustTimeStep yes; maxCo 1e6;"

        case = self.case(
            Mesh((3, 3)), dt=dt, end=1, ddt=SCHEMES[order], **settings,
            fe=f"elements {pair};", tolerance=1e-14,
            splitting=f"alpha 1; gamma 5; divergenceControl {control};"
            f"pressureExtrapolation {order};").run()

        if uneven:
            self.assertIn(f"Time = {dt * 2.8:g}\n", case.log)
        return errors(case)

    def check(self, order, pair, open_outlet=False, uneven=False,
              control="Leray"):
        # That pressure comes down to its order later: 2.37, 2.20, 2.09
        share = 0.5 if uneven and (order, pair) == (2, "equalOrder") else 1
        found = [
            self.errors(order, pair, share * dt, open_outlet, uneven, control)
            for dt in STEPS[control]]
        for norm in ("U_L2", "U_H1", "p_L2"):
            (observed,) = orders([row[norm] for row in found])
            with self.subTest(order=order, pair=pair, norm=norm):
                # The default removes errors of the splitting and of u* that may
                # be all but the whole, and what is left then converges faster
                self.assertGreater(observed, order - 0.2)
                if norm == "p_L2" or control == "none":
                    self.assertLess(observed, order + 0.2)

    def check_all(self, **settings):
        for order in SCHEMES:
            for pair in FLOWS:
                self.check(order, pair, **settings)

    def test_dirichlet(self):
        self.check_all()

    def test_open_boundary_under_traction(self):
        self.check_all(open_outlet=True)

    def test_uneven_steps(self):
        self.check_all(open_outlet=True, uneven=True)

    def test_papers_scheme_dirichlet(self):
        self.check_all(control="none")

    def test_papers_scheme_open(self):
        self.check_all(open_outlet=True, control="none")

    def test_bdf3_is_of_third_order_by_default(self):
        for open_outlet in (False, True):
            found = [errors(self.case(
                Mesh((3, 3)), dt=dt, end=1, ddt="BDF3", **exact_flow(
                    FLOWS["TaylorHood"], PRESSURE, 0.1, open_outlet)).run())
                for dt in (0.005, 0.0025)]
            for norm in ("U_L2", "p_L2"):
                self.assertGreater(orders([row[norm] for row in found])[0], 2.8)

    def test_and_on_a_flow_that_the_elements_do_not_hold(self):
        lid = expression("vector(16*sqr(pos().x()*(1 - pos().x()))"
                         "*pow(sin(2*time()), 4), 0, 0)")
        runs = [self.case(Mesh((6, 6)), U={"yMax": lid}, nu=0.01, dt=dt,
                          end=1.2, ddt="BDF3", fe="order 4;").run().field("U")
                for dt in (0.01, 0.005, 0.0025)]
        self.assertGreater(orders(list(map(distance, runs, runs[1:])))[0], 2.7)
