# SPDX-License-Identifier: GPL-3.0-or-later
"""OpenFOAM's own tutorials run unchanged, and its tools read the results."""

from foamcase import SOLVER, CaseTest, distance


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
        case.call("fluentMeshToFoam", "elbow.msh")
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
