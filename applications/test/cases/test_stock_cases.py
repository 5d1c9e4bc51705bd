# SPDX-License-Identifier: GPL-3.0-or-later
"""OpenFOAM's own tutorials run unchanged, and its tools read the results."""

from foamcase import SOLVER, CaseTest, distance, stock_file


def difference(ours, theirs):
    """The mean difference of two lists, over the mean of the second."""
    return (sum(abs(a - b) for a, b in zip(ours, theirs))
            / sum(map(abs, theirs)))


class StockCases(CaseTest):
    def test_cavity_is_closer_to_a_fine_icoFoam_than_icoFoam_is(self):
        ours = self.stock("icoFoam/cavity/cavity")
        fine = self.copy(ours.folder)
        fine.replace("system/blockMeshDict", "20 20 1", "60 60 1")
        fine.replace("system/controlDict", "0.005", "0.00125")
        peer = self.copy(ours.folder)
        for case in (ours, peer, fine):
            case.call("blockMesh")
            case.call(SOLVER if case is ours else "icoFoam")

        U = fine.field("U")
        averages = [
            sum(U[3 * (60 * (3 * j + b) + 3 * i + a) + component]
                for a in range(3) for b in range(3)) / 9
            for j in range(20) for i in range(20) for component in range(3)]

        self.assertLess(distance(ours.field("U"), averages),
                        0.5 * distance(peer.field("U"), averages))
        self.assertEqual(ours.times(), peer.times())
        self.assertAlmostEqual(ours.field("p")[0], 0, delta=1e-12)

    def test_elbow_keeps_its_flow_rates_and_tools_read_it(self):
        case = self.stock("icoFoam/elbow")
        case.call("fluentMeshToFoam", stock_file("elbow.msh"))
        peer = self.copy(case.folder)
        peer.replace("system/controlDict", r"endTime +10", "endTime 1")
        peer.call("icoFoam")
        case.run()

        for time in case.times()[1:]:
            inflow = 0
            for inlet in ("velocity-inlet-5", "velocity-inlet-6"):
                rate = sum(case.field("phi", inlet, time))
                self.assertAlmostEqual(
                    rate / sum(peer.field("phi", inlet)), 1, delta=1e-5)
                inflow -= rate
            outflow = sum(case.field("phi", "pressure-outlet-7", time))
            self.assertAlmostEqual(outflow / inflow, 1, delta=1e-3)

        case.call("foamToVTK", "-latestTime")
        (vtk,) = case.folder.glob("VTK/*/internal.vtu")
        self.assertIn(b"pointU", vtk.read_bytes())
        case.call("postProcess", "-func", "mag(U)", "-latestTime")
        self.assertGreater(max(case.field("mag(U)")), 3)

        (case.folder / "log").write_text(case.log)
        case.call("foamLog", "log")
        for name in ("Ux_0", "UyIters_0", "pFinalRes_0", "CourantMax_0",
                     "contGlobal_0", "executionTime_0"):
            lines = (case.folder / "logs" / name).read_text().splitlines()
            self.assertEqual(len(lines), 200, name)

    def refined(self, path, factor, *tools):
        """A tutorial with smaller cells and steps."""
        case = self.stock(path)
        case.replace(
            "system/blockMeshDict", r"\((\d+) (\d+) 1\)(?=\s*simple)",
            lambda n: "({:g} {:g} 1)".format(
                *(factor * int(count) for count in n.groups())))
        case.replace("system/controlDict", r"deltaT +(.*);",
                     lambda dt: f"deltaT {float(dt[1]) / factor};")
        for tool in ("blockMesh", *tools):
            case.call(tool)
        return case

    def assert_converge(self, cases, peer_solver):
        """From a coarse case to a fine one the two solvers draw together, and
        end nearer than the stock solver's own error on the coarse mesh."""
        peers = [self.copy(case.folder) for case in cases]
        for case, peer in zip(cases, peers):
            peer.call(peer_solver)
            self.assertEqual(case.run().times(), peer.times())
        coarse, fine = (difference(case.field("U"), peer.field("U"))
                        for case, peer in zip(cases, peers))
        self.assertLess(fine, 0.7 * coarse)

        own = peers[0].field("U")
        peers[0].append("system/controlDict", "startFrom latestTime;")
        peers[0].call("mapFields", str(peers[1].folder), "-consistent",
                      "-sourceTime", "latestTime")
        self.assertLess(fine, difference(own, peers[0].field("U")))

    def check(self, path, peer_solver, end, factors, *tools):
        cases = [self.refined(path, factor, *tools) for factor in factors]
        for case in cases:
            case.append("system/controlDict", f"endTime {end};")
        self.assert_converge(cases, peer_solver)

    def test_mapped_cavities(self):
        source = self.refined("icoFoam/cavity/cavity", 1).run()

        for name, options in (("cavityGrade", ["-consistent"]),
                              ("cavityClipped", [])):
            cases = [self.refined(f"icoFoam/cavity/{name}", factor)
                     for factor in (1, 2)]
            for case in cases:
                case.append("system/controlDict", "writeControl runTime;"
                            " writeInterval 0.1;")
                case.call("cp", "-r", "0", "0.5")
                case.call("mapFields", str(source.folder), "-sourceTime",
                          "latestTime", *options)
                if not options:
                    case.append("0.5/U", "boundaryField { fixedWalls"
                                " { type noSlip; } }")
            self.assert_converge(cases, "icoFoam")

    def test_offset_cylinder(self):
        # nonNewtonianIcoFoam diverges on a finer mesh than its own
        self.check("nonNewtonianIcoFoam/offsetCylinder",
                   "nonNewtonianIcoFoam", 0.25, (0.4, 1))

    def test_porous_blockage(self):
        # Rounding decides when the vortices start to shed, so stop before that
        self.check("pisoFoam/laminar/porousBlockage", "pisoFoam", 5, (1, 2),
                   "topoSet")
