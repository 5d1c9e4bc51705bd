# SPDX-License-Identifier: GPL-3.0-or-later
"""The streamline diffusion of the momentum equation."""

from foamcase import PROJECT, CaseTest, distance, expression, fixed
from meshes import Mesh, cyclic

MONITOR = "psi { type psiMonitor; writePrecision 16; }"


class Stabilisation(CaseTest):
    def layer(self, shape="hex", nu=1e-4, ranks=1, **settings):
        """Uy is 0 at the inlet, and 1 only in a layer nu thick at the end."""
        mesh = Mesh((16, 2), shape, types=cyclic("y"),
                    transform=lambda x, y, z: (x, y / 8, z))
        case = self.case(
            mesh, U={"xMin": fixed("(1 0 0)"), "xMax": fixed("(1 1 0)")},
            initial="(1 0 0)", nu=nu, dt=0.025, end=4, functions=MONITOR,
            **settings).run(ranks)
        upstream = [v for v, x in zip(case.field("pointU")[1::3], mesh.points)
                    if x[0] < 0.7]
        return case, max(map(abs, upstream))

    def test_a_layer_that_the_mesh_misses_sends_no_wiggles_upstream(self):
        for shape in ("hex", "prism"):
            self.assertLess(self.layer(shape)[1], 5e-3)
        self.assertGreater(self.layer(fe="stabilisation none;")[1], 0.1)

    def test_nor_does_it_at_a_higher_order(self):
        for order in (3, 4):
            for shape in ("hex", "prism"):
                self.assertLess(self.layer(shape, fe=f"order {order};")[1],
                                5e-3)

    def test_the_monitor_tells_an_unresolved_flow(self):
        def share(nu):
            case, _ = self.layer(nu=nu)
            return case.table("psi", "psi.dat")["numericalShare"][-1]

        self.assertGreater(share(1e-4), 0.9)
        self.assertLess(share(0.1), 1e-6)

    def test_the_papers_scheme_has_none(self):
        paper = {"splitting": "divergenceControl none; ", "nu": 0.01}
        self.assertEqual(
            self.layer(**paper)[0].field("U"),
            self.layer(fe="stabilisation none;", **paper)[0].field("U"))

    def test_two_ranks_change_nothing(self):
        self.assertLess(distance(self.layer()[0].field("U"),
                                 self.layer(ranks=2)[0].field("U")), 1e-6)

    def test_it_fades_faster_than_the_error_of_the_elements(self):
        def effect(n):
            flow = "vector(1, sin(2*pi()*(pos().x() - time())), 0)"
            return distance(*(self.case(
                Mesh((n, 2), types=cyclic("y")), nu=1e-8, dt=0.002, end=0.1,
                U={"x.*": expression(flow)}, expressions=f'initialU "{flow}";',
                fe=f"stabilisation {kind};").run().field("U")
                for kind in ("auto", "none")))

        coarse, fine = effect(8), effect(16)
        self.assertGreater(coarse, 2**3 * fine)
        self.assertEqual(effect(32), 0)

    def test_without_viscosity_the_energy_never_grows(self):
        self.check_inviscid("", "0 times auto")
        self.check_inviscid("stabilisation auto;", "1 times auto")

    def check_inviscid(self, entry, chosen):
        case = self.copy(PROJECT / "tutorials/taylorGreen3D")
        case.append("system/fvSchemes", f"feSchemes {{ {entry} }}")
        case.replace("system/blockMeshDict", r"(?m)^(n\s+)\d+", r"\g<1>6")
        case.append("constant/transportProperties", "nu 0;")
        case.append("system/controlDict",
                    "endTime 20; deltaT 0.1; writeInterval 20;"
                    f"functions {{ {MONITOR} }}")
        case.call("blockMesh")
        table = case.run().table("psi", "psi.dat")

        energy = table["modifiedEnergy"][1:]
        self.assertIn(chosen, case.log)
        self.assertEqual(table["Time"][-1], 20)
        self.assertTrue(all(b <= a for a, b in zip(energy, energy[1:])))
        self.assertLess(max(map(abs, table["energyResidual"])), 1e-4)

    def test_bad_input_is_refused(self):
        for value in ("-1", "strong"):
            self.assert_refused(
                self.case(Mesh((2, 2)), fe=f"stabilisation {value};"),
                "fvSchemes", "stabilisation", "auto, none")
        self.assert_refused(self.case(Mesh((2, 2)), nu=0),
                            "transportProperties", "nu is 0")
