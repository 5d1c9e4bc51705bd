# SPDX-License-Identifier: GPL-3.0-or-later
"""A decomposed run gives the serial result."""

import random
import re

from foamcase import GRADIENT, TIGHT, CaseTest, distance, expression, fixed
from meshes import Mesh

FUNCTIONS = """
    f { type feForces; patches (yMin); rhoInf 1; CofR (0 0 0); }
    probes { type feProbes; fields (U p);
             probeLocations ((0.5 0.5 0.5) (0.1 0.9 0.3)); }
    psi { type psiMonitor; }"""

CHANNEL = dict(
    U={"xMin": fixed("(1 0 0)"), "xMax": GRADIENT,
       "yMax": expression("vector(time()*pos().x(), 0, 0)")},
    p={"xMax": fixed(2)})

CAVITY = dict(U={"yMax": fixed("(1 0 0)")},
              solution="PISO { pRefPoint (0.71 0.33 0.47); pRefValue 5; }")


class Parallel(CaseTest):
    def compare(self, mesh, ranks, scattered=False, **settings):
        serial = self.case(mesh, functions=FUNCTIONS,
                           **{"tolerance": TIGHT, **settings})
        copies = [self.copy(serial.folder) for _ in ranks]
        serial.run()

        for case, n in zip(copies, ranks):
            if scattered:
                owners = random.Random(1).choices(range(n), k=len(mesh.cells))
                case.write("constant/owners",
                           f"({' '.join(map(str, owners))})", "labelList")
                case.run(n, 'method manual; coeffs { dataFile "owners"; }')
            else:
                case.run(n)

            self.assertEqual(re.search("Elements: .*", case.log)[0],
                             re.search("Elements: .*", serial.log)[0])
            for name in ("U", "p", "phi", "pointU", "pointP"):
                self.assertLess(
                    distance(case.field(name), serial.field(name)), 1e-8, name)
            for table in (("f", "force.dat"), ("f", "moment.dat"),
                          ("probes", "U"), ("probes", "p"), ("psi", "psi.dat")):
                self.assertLess(distance(case.rows(*table)[1][-1],
                                         serial.rows(*table)[1][-1]), 1e-8)

    def test_scotch_in_2D(self):
        self.compare(Mesh((9, 7), "mixed", 0.2), (2, 3, 7), **CHANNEL)

    def test_scotch_in_3D(self):
        self.compare(Mesh((5, 4, 3), "hex", 0.2), (2, 3, 7), **CHANNEL)

    def test_closed_domain_with_equal_order(self):
        self.compare(Mesh((4, 4, 4), "tet", 0.1), (3,),
                     fe="elements equalOrder;", **CAVITY)

    def test_ranks_that_share_only_points_and_edges(self):
        for n in ((5, 5), (3, 3, 3)):
            self.compare(Mesh(n, "hex", 0.1), (5,), scattered=True,
                         fe="cellShapes simplices;", **CHANNEL)

    def test_each_rank_factorises_a_small_pressure_system(self):
        cases = [self.case(Mesh((105, 105)), fe="elements equalOrder;",
                           dt=0.002, end=0.004, tolerance=TIGHT,
                           **CAVITY).run(ranks)
                 for ranks in (1, 2)]

        self.assertIn("Cholesky factorisation (PETSc)", cases[1].log)
        self.assertLess(distance(*(case.field("p") for case in cases)), 1e-6)

    def test_iterative_solvers(self):
        self.compare(
            Mesh((8, 8, 7)), (2,), tolerance=1e-13, dt=0.01, end=0.03,
            U=CAVITY["U"], solution="solvers { pFinal { solver PCG; "
            "preconditioner DIC; tolerance 1e-13; } }")

    def test_multigrid(self):
        cases = [self.case(
            Mesh((20, 20, 20)), fe="elements equalOrder;", dt=0.01, end=0.02,
            U=CAVITY["U"], solution=f"solvers {{ pFinal {{ {entry}"
            "tolerance 1e-12; } }").run(ranks)
            for entry, ranks in (("", 1), ("solver GAMG;", 2))]

        self.assertIn("algebraic multigrid", cases[1].log)
        self.assertLess(distance(*(case.field("p") for case in cases)), 1e-7)
