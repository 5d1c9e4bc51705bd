# SPDX-License-Identifier: GPL-3.0-or-later
"""Each way in which a run can end or warn, on two ranks. None may hang."""

import os
import signal
import time

from channel import SLIP, ChannelTest
from convection import add_scalar
from foamcase import GRADIENT, distance, fixed, warnings
from meshes import Mesh

HALVES = "method simple; coeffs { n (2 1 1); }"
STEADY = dict(ddt="steadyState", dt=1, end=300)
CONVERGED = "SIMPLE { residualControl { U 1e-6; } }"
LONG = (dict(STEADY, end=10**6), dict(dt=1, end=10**6))


class TwoRanks(ChannelTest):
    def parted(self, case):
        case.patience = 60
        case.decompose(2, HALVES)
        return case

    def cavity(self, n=6, **settings):
        return self.parted(self.case(
            Mesh((n, n)), U={"yMax": fixed("(1 0 0)")},
            **{"nu": 0.01, **settings}))

    def written(self, case):
        """The last time, which must be whole."""
        self.assertFalse([*case.folder.glob("writing.*")])
        case.call("reconstructPar", "-latestTime")
        last = case.times()[-1]
        self.assertTrue(
            (case.folder / last / "uniform/consistentSplittingState").exists())
        return float(last)


class Endings(TwoRanks):
    def test_converged(self):
        case = self.cavity(**STEADY, solution=CONVERGED)
        log = case.launch(2)
        self.assertIn(f"converged in {self.written(case):g} iterations", log)
        self.assertFalse(warnings(log))

    def test_not_converged(self):
        for order in (1, 2):
            case = self.cavity(**dict(STEADY, end=5), fe=f"order {order};")
            self.assertIn("ended with an estimated local error", case.launch(2))
            self.assertEqual(self.written(case), 5)

    def test_write_now(self):
        for settings in LONG:
            case = self.cavity(**settings, control="stopAt writeNow;")
            case.launch(2)
            self.assertEqual(self.written(case), 1)

            case = self.cavity(**settings, control="runTimeModifiable yes;")
            case.edit_after("Time = 2\n", "system/controlDict",
                            "stopAt writeNow;", ranks=2)
            self.assertGreater(self.written(case), 2)

    def test_a_signal_to_one_rank(self):
        for settings in LONG:
            case = self.cavity(**settings, control=(
                f"OptimisationSwitches {{ writeNowSignal {signal.SIGUSR1:d};"
                f" stopAtWriteNowSignal {signal.SIGUSR2:d}; }}"))

            def interrupt(run):
                rank = int((case.folder / "pid").read_text())
                os.kill(rank, signal.SIGUSR1)
                deadline = time.time() + case.patience
                while (not any(case.folder.glob("processor1/[1-9]*"))
                       and time.time() < deadline):
                    run.stdout.readline()
                os.kill(rank, signal.SIGUSR2)

            status = case.act_after("Time = 2\n", interrupt, *case.command(
                2, ["sh", "-c", 'echo $$ > pid; exec "$@"', "sh"]))
            self.assertEqual(status, 0, case.log[-1000:])
            self.assertEqual(len([*case.folder.glob("processor0/[1-9]*")]), 2)
            self.assertGreater(self.written(case), 3)

    def test_a_collapse(self):
        case = self.cavity(24, nu=1 / 400, dt=1, end=200, splitting=(
            "alpha 1; gamma 1; divergenceControl none;"))
        log = case.launch(2, status=1)
        self.assertIn(f"The last state before that is in"
                      f" {self.written(case):g}.", log)

    def test_a_divergence(self):
        case = add_scalar(self.channel(end=100), initial=1, entries=(
            "fvOptions { breed { type scalarSemiImplicitSource; selectionMode"
            " all; volumeMode specific; injectionRateSuSp { s (0 9); } } }"))
        self.assertIn("s has diverged", self.parted(case).launch(2, status=1))

    def test_a_runaway(self):
        case = self.parted(self.driven(U=SLIP, **STEADY))
        self.assertIn("U has run away", case.launch(2, status=1))
        self.assertLess(self.written(case), 300)

    def test_a_refusal(self):
        for settings, word in (
                (dict(splitting="gama 1;"), "gama"),
                (dict(expressions="initialU 1e99;"), "initialU")):
            self.assert_refused(self.cavity(**settings), word, ranks=2)

        case = self.cavity()
        (case.folder / "constant/fvOptions").write_text("no header;")
        self.assert_refused(case, "fvOptions", ranks=2)

    def test_a_full_disk_under_one_rank(self):
        for change in (2, 5, 8):
            case = self.cavity(control="writeInterval 0.1; purgeWrite 1;",
                               end=0.1)
            case.launch(2)
            case.append("system/controlDict", "endTime 0.3;")
            self.assertRegex(case.launch(2, 1, [f"FULL_AT={change}"]),
                             "the disk is full|the free space")
            self.assertIn("Continuing from the restart data in 0.",
                          case.launch(2))
            self.assertEqual(self.written(case), 0.3)


class Warnings(TwoRanks):
    def assert_warns_once(self, case, words):
        self.assertEqual(case.launch(2).count(words), 1)

    def test_of_lost_mass(self):
        case = self.parted(self.case(
            Mesh((8, 8)), U={"xMin": fixed("(1 0 0)"), "yMax": GRADIENT},
            p={"yMax": fixed(0)}, nu=1, dt=0.01, end=0.1,
            splitting="gamma 0.01; divergenceControl none;"))
        log = case.launch(2)
        self.assertIn("violates continuity", log)
        self.assertEqual(log.count("balancing phi has changed"), 1)

    def test_of_a_thin_layer(self):
        case = self.case(
            Mesh((12, 12)), U={"yMax": fixed("(1 0 0)")}, nu=0.01,
            **dict(STEADY, end=30),
            functions="q { type feWallHeatFlux; field s; patches (xMin); }")
        add_scalar(case, {"xMin": fixed(1), "xMax": fixed(0)}, "D 1e-5;")
        self.assert_warns_once(self.parted(case), "does not resolve")

    def test_of_restart_data_that_do_not_fit(self):
        case = self.cavity(functions="a { type feFieldAverage; fields (U {});"
                           " writeControl writeTime; }")
        case.launch(2)
        case.append("system/controlDict", "endTime 0.4;")
        for name in ("a", "consistentSplitting"):
            os.truncate(case.folder / f"processor0/0.3/uniform/{name}State", 99)
        self.assertEqual(case.launch(2).count("damaged"), 2)


class OneRankHasThePatch(TwoRanks):
    def assert_as_in_serial(self, case, size):
        serial = self.copy(case.folder).run()
        case.patience = 60
        self.assertLess(distance(case.run(2, HALVES).field("U"),
                                 serial.field("U")), 1e-5 * size)

    def test_with_partial_slip_and_no_model_to_prepare_the_mesh(self):
        case = self.case(Mesh((4, 4, 3)), U={
            "yMax": fixed("(1 0 0)"),
            "xMax": "type partialSlip; valueFraction uniform 0.5;"})
        case.add_baffle("source boxToFace;"
                        "box (0.24 0.25 -1) (0.26 0.75 0.67);", "plate")
        self.assert_as_in_serial(case, 1)

    def test_with_a_slow_flow_to_an_outlet_that_reads_it(self):
        self.assert_as_in_serial(self.channel(
            U={"xMin": fixed("(1e-6 0 0)")}, nu=1e-6,
            p={"xMax": 'type exprFixedValue; valueExpr "0*phi";'
                       " value uniform 0;"}), 1e-6)
