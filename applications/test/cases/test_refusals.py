# SPDX-License-Identifier: GPL-3.0-or-later
"""What is not supported or not valid is refused by name."""

from foamcase import GRADIENT, RELEASE, CaseTest, expression, fixed
from meshes import Mesh, cyclic

SQUARE = Mesh((3, 3))
VALUE = 'valueExpr "vector(1, 0, 0)"; value uniform (0 0 0);'


class Refusals(CaseTest):
    def test_boundary_conditions(self):
        for U, p, word in (
                (GRADIENT, "type advective;", "advective"),
                ("type fixedInternalValue;", fixed(0), "fixedInternalValue"),
                ("type inletOutlet; inletValue uniform (0 0 0); phi other;",
                 fixed(0), "inletOutlet"),
                (f'type exprMixed; {VALUE} gradientExpr "vector(1, 0, 0)";',
                 fixed(0), "exprMixed"),
                ("type pressureInletVelocity; value uniform (0 0 0);", GRADIENT,
                 "pressureInletVelocity")):
            case = self.case(SQUARE, U={"xMax": U, "xMin": GRADIENT},
                             p={"xMax": p, "xMin": fixed(0)})
            self.assert_refused(case, "xMax", word, "0/U", "0/p")

    def test_an_exprMixed_with_only_a_value_is_no_gradient(self):
        self.assert_refused(
            self.case(SQUARE, U={"xMax": f"type exprMixed; {VALUE}"},
                      p={"xMax": fixed(0)}), "xMax", "0/U")

    def test_physics(self):
        for file, body, word in (
                ("constant/momentumTransport",
                 "simulationType laminar; laminar { model Maxwell; }",
                 "Maxwell"),
                ("system/fvOptions", "heat { type buoyancyForce; }",
                 "buoyancyForce"),
                ("constant/MRFProperties", "fan { cellZone all; }", "MRF"),
                ("constant/dynamicMeshDict",
                 "dynamicFvMesh dynamicRefineFvMesh;",
                 "dynamicRefineFvMesh")):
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
                (dict(expressions='bodyForc "vector(1, 2, 3)";'),
                 ("flowExpressions", "bodyForc", "initialU")),
                (dict(expressions='initialU "pos()*sqrt(pos().x() - 0.6)";'),
                 ("flowExpressions", "initialU", "not finite")),
                (dict(U={"yMax": expression("vector(1, 0")}), ("0/U",)),
                (dict(functions="m { type psiMonitor; writeIntreval 2; }"),
                 ("controlDict", "writeIntreval", "writeInterval")),
                (dict(dt=0), ("controlDict", "deltaT")),
                (dict(dt=-1), ("controlDict", "deltaT")),
                (dict(expressions='bodyForce "vector(1, 2)";'),
                 ("flowExpressions", "bodyForce", "vector")),
                (dict(U={"xMin": fixed("(1 0 0)")}), ("0/U", "net inflow")),
                (dict(functions="f { type feForces; patches (hull); rhoInf 1;"
                      "CofR (0 0 0); }"), ("controlDict", "hull", "xMin"))):
            self.assert_refused(self.case(SQUARE, **settings), *words)

    def test_meshes(self):
        line = Mesh((3, 1), types=dict.fromkeys(("yMin", "yMax"),
                                                "type empty;"))
        self.assert_refused(self.case(line), "1D")

        case = self.case(Mesh((3, 3)), U={"xMax": GRADIENT},
                         p={"xMax": fixed(0)})
        other = self.case(Mesh((2, 2), transform=lambda x, y, z: (x, y + 2, z)))
        other.replace("constant/polyMesh/boundary", "xMax", "right")
        case.call("mergeMeshes", "-overwrite", ".", str(other.folder))
        self.assert_refused(case, "separate regions")

    def test_wrong_dimensions(self):
        case = self.case(SQUARE)
        case.replace("0/p", r"\[0 2 -2", "[1 -1 -2")
        self.assert_refused(case, "0/p", "dimensions", "kinematic")

        # Later releases abort here, whatever their caller asks
        self.assert_refused(
            self.case(SQUARE, nu="nu [0 1 0 0 0 0 0] 1;"),
            "transportProperties", status=1 if RELEASE == 1912 else -6)

    def test_cyclic_faces_that_start_at_other_points(self):
        mesh = Mesh((3, 3), types=cyclic("x"))
        inner, patches = mesh.faces()
        cells, face = patches["xMax"][1]
        patches["xMax"][1] = cells, face[1:] + face[:1]
        mesh.faces = lambda: (inner, patches)

        case = self.case(mesh)
        self.assert_refused(case, "xMax", "polyMesh/boundary", "createPatch")
        case.write("system/createPatchDict", "pointSync false; patches ();")
        case.call("createPatch", "-overwrite")
        case.run()

    def test_ami_and_a_jump_of_the_velocity(self):
        ami = {own: f"type cyclicAMI; neighbourPatch {other};"
               f"transform translational; separationVector ({s} 0 0);"
               for own, other, s in (("xMin", "xMax", 1), ("xMax", "xMin", -1))}
        self.assert_refused(self.case(Mesh((3, 3), types=ami)), "cyclicAMI")

        jump = ("type fixedJump; patchType cyclic; jump uniform (1 0 0);"
                "value uniform (0 0 0);")
        case = self.case(Mesh((3, 3), types=cyclic("x")))
        for patch in ("xMin", "xMax"):
            case.append("0/U", f"boundaryField {{ {patch} {{ {jump} }} }}")
        self.assert_refused(case, "fixedJump")

    def test_a_fault_that_one_rank_sees_stops_all(self):
        halves = "method simple; coeffs { n (2 1 1); }"
        case = self.case(Mesh((4, 4)),
                         expressions='bodyForce "pos()/(1 - pos().x())";')
        case.decompose(2, halves)
        self.assert_refused(case, "not finite", ranks=2)

        mesh = Mesh((6, 3))
        for at, index in mesh.index.items():
            if at[:2] == (5, 1):
                mesh.points[index] = 0.55, 0.9, mesh.points[index][2]
        case = self.case(mesh)
        case.decompose(2, halves)
        self.assert_refused(case, "invalidElements", ranks=2)
