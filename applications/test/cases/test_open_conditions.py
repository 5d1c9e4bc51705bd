# SPDX-License-Identifier: GPL-3.0-or-later
"""Open boundaries mean what they mean in OpenFOAM."""

import math

from channel import (PARABOLA, SLIP, ZERO, ChannelTest, channel_mesh, outflows,
                     probes)
from foamcase import (GRADIENT, TIGHT, distance, expression, fixed, orders,
                      warnings)
from meshes import cyclic

MEAN = "type fixedMean; meanValue 3; value uniform 0;"
BALANCE = "psi { type psiMonitor; log no; }"


def inlet_outlet(value="0 0 0"):
    return f"type inletOutlet; inletValue uniform ({value}); {ZERO}"


def total(p0):
    return f"type totalPressure; p0 uniform {p0}; value uniform 0;"


def of_flux(name, formula):
    return f"""type codedFixedValue; name {name}; value uniform 0; code #{{
        const scalar Q = gSum(
            patch().lookupPatchField<surfaceScalarField, scalar>("phi"));
        const dictionary& dict = db().time().controlDict();
        const scalar R = dict.get<scalar>(patch().name());
        operator==({formula}); #}};"""


class Inflow(ChannelTest):
    def test_inletOutlet_has_the_stock_momentum(self):
        # dp = u (u - inletValue), less the dynamic pressure of that value
        for value, p, speed in ((0, fixed(1), 1), (0, total(1), 1),
                                (1, fixed(2), 2), (1, total(2.5), 2)):
            case = self.driven(U={"xMin": inlet_outlet(f"{value} 0 0"), **SLIP},
                               p={"xMin": p}, nu=1e-4, end=20).run()
            self.assertAlmostEqual(self.rate(case), speed, places=4)

    def test_inletOutlet_follows_the_flux(self):
        case = self.driven(U={"xMin": inlet_outlet("1 0 0")},
                           p={"xMin": fixed(0), "xMax": fixed(1)}, end=15).run()
        self.assertAlmostEqual(self.rate(case, "xMin"), 1 / 2.4, places=4)

    def test_an_oblique_inflow_is_left_alone(self):
        for p, speed in ((total(1), 1), (fixed(1), 2)):
            case = self.driven(
                mesh=channel_mesh(types=cyclic("y")), p={"xMin": p}, nu=1e-3,
                initial="(1 1 0)", dt=0.02, end=2).run()
            self.assertLess(distance(case.field("U"), [speed, 1, 0] * 32), 1e-4)

    def test_a_tangential_inflow_is_given(self):
        for nu in (1e-3, 10):
            case = self.driven(
                mesh=channel_mesh(types=cyclic("y")), nu=nu, dt=0.05, end=12,
                p={"xMin": total(1)}, initial="(1 0 0)",
                U={"xMin": "type pressureInletOutletVelocity;"
                   f"tangentialVelocity uniform (0 1 0); {ZERO}"}).run()
            self.assertLess(distance(case.field("U"), [1, 1, 0] * 32), 0.01)


class Outflow(ChannelTest):
    def test_each_outlet_keeps_poiseuille_flow(self):
        mixed = "outletValue uniform 3; value uniform 0;"
        for U, p, level in (
                ("type advective;", fixed(3), 3), (GRADIENT, MEAN, 3),
                (inlet_outlet(), f"type outletInlet; {mixed}", 3),
                (GRADIENT, f"type fixedMeanOutletInlet; meanValue 3; {mixed}",
                 3),
                (GRADIENT, GRADIENT, -1.2), (inlet_outlet(), GRADIENT, -1.2),
                ("type advective;", GRADIENT, -1.2)):
            for ddt, ranks in (("backward", 1), ("steadyState", 2)):
                with self.subTest(U=U, p=p, ddt=ddt):
                    case = self.channel(
                        U={"xMin": PARABOLA, "xMax": U}, p={"xMax": p}, ddt=ddt,
                        **(dict(end=8) if ranks == 1 else dict(dt=1, end=60)),
                        functions=probes("feProbes", (2, 0.25), (1, 0.5)))
                    self.assertFalse(warnings(case.run(ranks).log))
                    self.assertLess(distance(
                        case.rows("at", "p")[1][-1][1:], [level, level + 1.2]),
                        1e-3)
                    self.assertAlmostEqual(case.rows("at", "U")[1][-1][1],
                                           1.125, places=3)

    def test_a_mean_pressure_lets_gravity_hold_the_fluid(self):
        for p in (MEAN, GRADIENT):
            case = self.channel(
                U=SLIP, p={"xMax": p}, end=0.3,
                initial="(1 0 0)",
                expressions='bodyForce "vector(0, -10, 0)";').run()
            self.assertLess(max(map(abs, case.field("U")[1::3])), 1e-3)

    def test_a_wave_leaves_through_advective(self):
        # The exact outflow has nearly no residual in the advective condition
        nu, k = 0.02, 4
        root = (1 - (1 + 4j * k * nu) ** 0.5) / (2 * nu)
        wave = (f"vector(1, exp({root.real}*pos().x())"
                f"*sin({k}*time() + {root.imag}*pos().x()), 0)")

        def error(outlet):
            case = self.channel(
                channel_mesh((24, 2), types=cyclic("y")), nu=nu, dt=0.005,
                end=1, U={"xMin": expression(wave), "xMax": outlet},
                expressions=f'initialU "{wave}";',
                functions=f'e {{ type feError; U "{wave}"; }}').run()
            return case.table("e", "error.dat")["U_L2"][-1]

        self.assertLess(error("type advective;"), error(GRADIENT) / 4)

    def test_outletInlet_is_a_valve(self):
        valve = f"type outletInlet; outletValue uniform (0 0 0); {ZERO}"
        for p, rate in ((1, 0), (-1, -1 / 2.4)):
            case = self.driven(U={"xMax": valve}, p={"xMin": fixed(p)}, end=10)
            self.assertFalse(warnings(case.run().log))
            self.assertAlmostEqual(self.rate(case), rate, delta=0.005)

    def test_a_gradient_of_p_is_noted(self):
        case = self.channel(
            p={"xMin": "type fixedGradient; gradient uniform 3;"}).run()
        self.assertAlmostEqual(self.rate(case), 1, places=9)
        self.assertIn("The gradient of p is not used", case.log)


class PressureThatFollowsTheFlux(ChannelTest):
    def rerun(self, case, control):
        case.call("bash", "-c", "rm -rf 0.* [1-9]* postProcessing")
        case.append("system/controlDict", control)
        self.assertFalse(warnings(case.run_as_ordinary_user().log))
        return case

    def test_a_resistance(self):
        case = self.channel(
            U={"xMin": "type uniformFixedValue; uniformValue table"
               " ((0 (0 0 0)) (1 (0.2 0 0)));"},
            p={"xMax": of_flux("resistance", "R*Q")}, dt=0.01, end=0.2,
            tolerance=TIGHT,
            functions=probes("feProbes", (2, 0.5), fields="p") + BALANCE)
        self.rerun(case, "xMax 1000;")
        for time, p in case.rows("at", "p")[1]:
            self.assertAlmostEqual(p, 200 * time, delta=0.04)
        self.assertAlmostEqual(case.field("p", "xMax")[0], 40, delta=0.04)
        self.assertLess(
            max(map(abs, case.table("psi", "psi.dat")["energyResidual"])), 1e-6)

        # Between slip walls, 2 dQ/dt = sin(t) - Q
        case.set_up(
            channel_mesh(), U={"x.*": GRADIENT, **SLIP}, end=2,
            p={"xMin": expression("sin(time())", 0),
               "xMax": of_flux("resistance", "R*Q")})
        exact = (math.sin(2) - 2 * math.cos(2) + 2 * math.exp(-1)) / 5
        errors = [abs(self.rate(self.rerun(case, f"xMax 1; deltaT {dt};"))
                      - exact) for dt in (0.1, 0.05, 0.025)]
        self.assertGreater(min(orders(errors)), 1.8)

    def test_a_resistance_on_each_face_or_of_another_patch(self):
        inflow = "-gSum(db().lookupObject<surfaceScalarField>(\"phi\")" \
            ".boundaryField()[0])"
        for outlet, rate in ((expression("10*phi/area()", 0), 0.1),
                             (expression("100*magSqr(U)", 0), 0.1),
                             (of_flux("across", f"R*({inflow})"), 0.0025)):
            case = self.driven(U=SLIP, p={"xMax": outlet}, nu=0.01, dt=0.05,
                               end=3)
            self.rerun(case, "xMax 400;")
            self.assertAlmostEqual(self.rate(case) / rate, 1, delta=3e-3)
            self.assertLess(distance(case.field("U"), [rate, 0, 0] * 32),
                            0.01 * rate)

    def test_stiff_resistances_divide_a_flow(self):
        mesh = channel_mesh((8, 6), rename=lambda side, box: (
            "side" if side == "yMax" and box[0] in (3, 4) else side))
        outlet = of_flux("square", "R*Q*mag(Q)")
        case = self.channel(
            mesh, U={"xMin": PARABOLA, "side": GRADIENT}, end=1, dt=0.05,
            p={"xMax": outlet, "side": outlet})
        for R in (1e3, 1e7):
            log = self.rerun(case, f"xMax {R}; side {9 * R};").log
            for found in outflows(log, "xMax")[3:]:
                self.assertAlmostEqual(found, 0.75, delta=0.003)
