# SPDX-License-Identifier: GPL-3.0-or-later
"""fvOptions: forces, a held mean velocity, and porous drag."""

import math
import re

from foamcase import GRADIENT, TIGHT, CaseTest, distance, expression, fixed
from meshes import Mesh, cyclic

CHANNEL = Mesh((3, 8), "mixed", types=cyclic("x"))


def porosity(d, f):
    return f"""plug {{ type explicitPorositySource;
        explicitPorositySourceCoeffs {{ selectionMode cellZone; cellZone plug;
            type DarcyForchheimer; d ({d}); f ({f}); coordinateSystem {{
                origin (0 0 0); e1 (1 0 0); e2 (0 1 0); }} }} }}"""


def mean_speed(case):
    return sum(case.field("phi", "xMax"))


class Sources(CaseTest):
    def porous(self, mesh, d, f, box="(0.25 -1 -1) (0.75 2 2)", **settings):
        case = self.case(mesh, **settings)
        case.write("constant/fvOptions", porosity(d, f))
        case.write("system/topoSetDict", f"""actions (
            {{ name c; type cellSet; action new; source boxToCell; box {box}; }}
            {{ name plug; type cellZoneSet; action new; source setToCellZone;
               set c; }});""")
        case.call("topoSet")
        return case

    def test_semi_implicit_source(self):
        # nu u'' - 4 u + 2 = 0, with nu = 1
        case = self.case(CHANNEL, nu=1, dt=0.05, end=3)
        case.write("system/fvOptions", """push { type vectorSemiImplicitSource;
            selectionMode all; volumeMode specific;
            injectionRateSuSp { U ((2 0 0) -4); } sources { U ((2 0 0) -4); }
            }""")
        self.assertAlmostEqual(mean_speed(case.run()),
                               0.5 * (1 - math.tanh(1)), places=5)

    def test_coded_source(self):
        case = self.case(CHANNEL, nu=1, dt=0.05, end=3)
        case.write("constant/fvOptions", """push { type vectorCodedSource;
            selectionMode all; fields (U); name push; codeInclude #{ #};
            codeCorrect #{ #}; codeSetValue #{ #}; codeConstrain #{ #};
            codeAddSup #{ eqn.source() -= mesh_.V().field()*vector(12, 0, 0);
            #}; }""")
        self.assertAlmostEqual(mean_speed(case.run_as_ordinary_user()), 1,
                               places=6)

    def test_mean_velocity_force(self):
        for pair, ranks, delta in (("TaylorHood", 1, 1e-5),
                                   ("equalOrder", 2, 0.05)):
            case = self.case(
                CHANNEL, dt=0.1, end=5, fe=f"elements {pair};",
                tolerance=TIGHT,
                functions="psi { type psiMonitor; } f { type feForces;"
                'patches ("y.*"); rhoInf 1; CofR (0 0 0); }')
            case.write("constant/fvOptions", """hold { type meanVelocityForce;
                selectionMode all; fields (U); Ubar (2 0 0); }""")
            case.run(ranks)

            means, gradients = zip(*(map(float, pair) for pair in re.findall(
                r"Ubar = (\S+), pressure gradient = (\S+)", case.log)))
            self.assertLess(distance(means, [2] * 50), 0.01)
            self.assertAlmostEqual(means[-1], 2, places=6)
            self.assertAlmostEqual(gradients[-1], 2.4, delta=delta)
            self.assertAlmostEqual(case.table("f", "force.dat")["total_x"][-1],
                                   gradients[-1], delta=delta / 100)
            self.assertLess(max(map(abs, case.table(
                "psi", "psi.dat")["energyResidual"])), 1e-7)

    def test_pressure_drop_of_a_porous_plug(self):
        # The drag's time is a tenth of the step in the stiff case
        for d, ranks in ((50, 2), (1e3, 1)):
            case = self.porous(
                Mesh((8, 3, 2), "all"), f"{d} 1e3 1", "6 0 0", end=3,
                U={".*": "type slip;", "xMax": GRADIENT,
                   "xMin": expression("vector(2 - exp(-5*time()), 0, 0)")},
                p={"xMax": fixed(0)}).run(ranks)
            drop = 0.5 * (0.1 * d * 2 + 0.5 * 6 * 4)
            self.assertAlmostEqual(case.field("p")[0] / drop, 1, places=3)
            self.assertAlmostEqual(max(case.field("U")), 2, places=3)

    def test_the_edge_of_a_zone_drives_no_flux_with_equal_order(self):
        case = self.porous(
            Mesh((8, 3)), "1e3 1e3 1e3", "6 6 6", end=3,
            U={".*": "type slip;", "xMax": GRADIENT, "xMin": fixed("(2 0 0)")},
            p={"xMax": fixed(0)}, fe="elements equalOrder;").run()
        drop = 0.5 * (0.1 * 1e3 * 2 + 0.5 * 6 * 4)
        self.assertAlmostEqual(case.field("p")[0] / drop, 1, places=3)
        self.assertAlmostEqual(max(case.field("U")), 2, places=3)

    def test_brinkman_flow(self):
        case = self.porous(
            CHANNEL, "36 36 36", "0 0 0", "(-1 -1 -1) (2 2 2)", dt=0.5, end=15,
            expressions='bodyForce "vector(3.6, 0, 0)";').run()
        self.assertAlmostEqual(mean_speed(case), 1 - math.tanh(3) / 3, places=3)
