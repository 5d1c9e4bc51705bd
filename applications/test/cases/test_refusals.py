# SPDX-License-Identifier: GPL-3.0-or-later
"""What is not supported or not valid is refused by name."""

from foamcase import GRADIENT, CaseTest, fixed
from meshes import Mesh

SQUARE = Mesh((3, 3))


class Refusals(CaseTest):
    def test_boundary_conditions(self):
        for U, p, word in (
                ("type partialSlip; valueFraction uniform 0.5;", GRADIENT,
                 "partialSlip"),
                ("type advective;", fixed(0), "advective"),
                (GRADIENT, "type fixedMean; meanValue 0; value uniform 0;",
                 "fixedMean"),
                ("type slip;", fixed(0), "slip"),
                (GRADIENT, GRADIENT, "zeroGradient"),
                (fixed("(0 0 0)"), fixed(0), "fixedValue")):
            case = self.case(SQUARE, U={"xMax": U}, p={"xMax": p})
            self.assert_refused(case, "xMax", word, "0/U", "0/p")

    def test_physics(self):
        for file, body, word in (
                ("constant/turbulenceProperties",
                 "simulationType RAS; RAS { RASModel kEpsilon; }", "kEpsilon"),
                ("constant/turbulenceProperties",
                 "simulationType LES; LES { model WALE; }", "WALE"),
                ("constant/momentumTransport",
                 "simulationType laminar; laminar { model Maxwell; }",
                 "Maxwell"),
                ("system/fvOptions", "heat { type buoyancyForce; }",
                 "buoyancyForce"),
                ("constant/MRFProperties", "fan { cellZone all; }", "MRF"),
                ("constant/dynamicMeshDict",
                 "dynamicFvMesh dynamicMotionSolverFvMesh;",
                 "dynamicMotionSolverFvMesh")):
            case = self.case(SQUARE)
            case.write(file, body)
            self.assert_refused(case, file, word)

    def test_settings(self):
        for settings, words in (
                (dict(ddt="localEuler"), ("fvSchemes", "localEuler")),
                (dict(fe="elements P3;"), ("fvSchemes", "P3", "equalOrder")),
                (dict(splitting="gama 1;"), ("fvSolution", "gama", "gamma")),
                (dict(splitting="alpha 0;"), ("fvSolution", "alpha")),
                (dict(nu=0), ("transportProperties", "nu")),
                (dict(dt=-1), ("controlDict", "deltaT")),
                (dict(expressions='bodyForce "vector(1, 2)";'),
                 ("flowExpressions", "bodyForce", "vector")),
                (dict(U={"xMin": fixed("(1 0 0)")}), ("0/U", "net inflow")),
                (dict(functions="f { type feForces; patches (hull); rhoInf 1;"
                      "CofR (0 0 0); }"), ("controlDict", "hull", "xMin"))):
            self.assert_refused(self.case(SQUARE, **settings), *words)
