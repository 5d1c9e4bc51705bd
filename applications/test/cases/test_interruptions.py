# SPDX-License-Identifier: GPL-3.0-or-later
"""No kill, signal or full disk loses a time, or the averages in it."""

import itertools
import os
import random
import signal
import time

from channel import SLIP, ChannelTest
from foamcase import SOLVER, TIGHT, CaseTest, distance, expression, warnings
from meshes import Mesh
from test_restart import CHANNEL

OURS = "means { type feFieldAverage; %s fields (U { prime2Mean on; }); }"
STOCK = """stock { type fieldAverage; libs (fieldFunctionObjects);
    writeControl writeTime;
    fields (p { mean on; prime2Mean off; base time; }); }"""

# It finds a file in the place of its folder, and ends the run
KILL = "die { type feVTK; timeStart 0.4; writeControl writeTime; }"


class Averages(ChannelTest):
    def ramp(self, control="writeControl writeTime;", more=STOCK):
        """A plug flow U = t^2, which is written three times."""
        case = self.channel(
            Mesh((2, 2)), dt=0.1, end=0.6, functions=more + OURS % control,
            U={"xMin": expression("vector(sqr(time()), 0, 0)"), **SLIP},
            control="writeControl timeStep; writeInterval 2; purgeWrite 1;",
            tolerance=TIGHT, splitting="continuityTolerance 1e-9;")
        case.write("postProcessing/die", "")
        return case

    def assert_as_unbroken(self, case, whole, names=("UMean", "UPrime2Mean",
                                                     "pMean")):
        for name in names:
            self.assertLess(distance(case.field(name), whole.field(name)), 1e-9)
        self.assertFalse(warnings(case.log))

    def changes_in_a_write(self, case):
        """Copies of a case, each killed at the next change to its files, from
        the start of its second write to that of its third."""
        case.append("system/controlDict", "endTime 0.6;")
        for change in itertools.count(1):
            copy = self.copy(case.folder)
            copy.launch(1, -signal.SIGKILL, [f"KILL_AT={change}"])
            if any(copy.folder.glob("writing.*.0.6")):
                self.assertGreater(change, 15)
                return
            yield copy

    def test_a_kill_at_each_change_to_the_files(self):
        whole = self.ramp().run()
        self.assertAlmostEqual(whole.field("UMean")[0], 0.91 / 6, 9)
        self.assertEqual(whole.times(), ["0", "0.6"])

        case = self.ramp()
        case.append("system/controlDict", "endTime 0.2;")
        for killed in self.changes_in_a_write(case.run()):
            self.assert_as_unbroken(killed.run(), whole)
            self.assertRegex(killed.log, "Continuing from .* in 0.[24]")

    def test_no_older_folder_is_purged_before_the_averages_are_written(self):
        case = self.ramp(more=STOCK + KILL)
        case.launch(status=1)
        self.assertEqual(case.times(), ["0", "0.2", "0.4"])

        case.replace("system/controlDict", "timeStart 0.4", "enabled no")
        self.assert_as_unbroken(case.run(), self.ramp().run())

    def test_a_folder_cut_short_stays_so_when_it_is_reconstructed(self):
        case = self.ramp(more=STOCK + KILL)
        case.decompose(2)
        case.launch(2, status=1)
        case.call("reconstructPar")

        case.replace("system/controlDict", "timeStart 0.4", "enabled no")
        self.assertIn("Continuing from the restart data in 0.2", case.run().log)
        self.assert_as_unbroken(case, self.ramp().run())

    def test_they_are_in_each_folder_whenever_they_are_sampled_or_written(self):
        last = "writeControl timeStep; writeInterval 6;"
        for control in (last, last + "executeInterval 3;",
                        last + "restartOnOutput yes;"):
            case = self.ramp(control, "")
            case.append("system/controlDict", "endTime 0.4;")
            case.run().append("system/controlDict", "endTime 0.6;")
            self.assert_as_unbroken(case.run(), self.ramp(control, "").run(),
                                    ["UMean", "UPrime2Mean"])

    def test_and_in_one_that_a_later_function_object_asks_for(self):
        case = self.ramp(more="")
        case.append("system/controlDict", """functions { stop {
            type runTimeControl; libs (utilityFunctionObjects); conditions {
            c { type maxDuration; duration 0.15; } } } }""")
        self.assertEqual(case.run().times()[-1], "0.3")
        case.replace("system/controlDict", "duration 0.15", "duration 9")
        self.assert_as_unbroken(case.run(), self.ramp(more="").run(), ["UMean"])

    def test_post_processing_leaves_them_alone(self):
        case = self.ramp(more="").run()
        state = case.folder / "0.6/uniform/meansState"
        kept = state.read_bytes()
        case.call(SOLVER, "-postProcess")
        self.assertEqual(state.read_bytes(), kept)

    def test_a_stored_file_that_may_not_be_read_is_named(self):
        case = self.ramp().run()
        as_owner = ["setpriv", "--bounding-set=-dac_override,-dac_read_search"
                    ] * (os.geteuid() == 0)
        for name in ("pMean", "uniform", "uniform/meansState",
                     "uniform/consistentSplittingState",
                     "uniform/functionObjects/functionObjectProperties"):
            (case.folder / "0.6" / name).chmod(0)
            log = case.call(*as_owner, SOLVER, status=1)
            (case.folder / "0.6" / name).chmod(0o700)
            self.assertRegex(log, f'Cannot read .*/0.6/{name}"')

    def test_no_thread_is_left_to_write_a_folder(self):
        case = self.ramp()
        case.append("system/controlDict", """
            OptimisationSwitches { fileHandler collated;
                                   maxThreadFileBufferSize 1e9; }
            DebugSwitches { OFstreamCollator 1; }""")
        case.decompose(2)
        log = case.launch(2)
        self.assertIn("non-thread gather", log)
        self.assertNotIn("Starting write thread", log)
        case.call("reconstructPar")
        self.assertAlmostEqual(case.field("UMean")[0], 0.91 / 6, 9)

    def test_a_disk_that_fills_at_each_change_to_the_files(self):
        whole, case = self.ramp().run(), self.ramp()
        case.append("system/controlDict", "endTime 0.2;")
        case.run().append("system/controlDict", "endTime 0.6;")
        for change in range(1, 24):
            full = self.copy(case.folder)
            log = full.launch(1, 1, [f"FULL_AT={change}"])
            self.assertRegex(log, r"(?s)FATAL.*/0\.[46]")
            self.assert_as_unbroken(full.run(), whole)


class Mishaps(CaseTest):
    def writing_each_step(self, control=""):
        return self.case(Mesh((12, 12)), **CHANNEL,
                         control="writeInterval 0.05;" + control)

    def test_a_kill_at_any_moment(self):
        whole = self.writing_each_step("purgeWrite 1; endTime 4;").run()
        self.assertEqual(whole.times(), ["0", "4"])

        case = self.writing_each_step("purgeWrite 1;")
        delays = random.Random(1)
        logs = ""
        struck = []

        def kill(process):
            # Wait for a write to start, and strike somewhere in it. A busy
            # machine may miss each one until the solver waits for its log.
            deadline = time.time() + 5
            writing = False
            while not writing and time.time() < deadline:
                writing = any(case.folder.glob("writing.*"))
            struck.append(writing)
            time.sleep(delays.uniform(0, 0.004))
            process.kill()

        for _ in range(8):
            case.append("system/controlDict", "endTime 100;")
            case.act_after("Starting time loop\n", kill)
            logs += case.log
        case.append("system/controlDict", "endTime 4;")
        logs += case.run().log

        self.assertGreaterEqual(sum(struck), 4)
        self.assertNotRegex(logs, r"cell values of U and p in 0\.")
        self.assertLess(distance(case.field("U"), whole.field("U")), 1e-9)

    def test_a_folder_cut_short_is_set_aside(self):
        for ranks, folder, marker in ((1, ".", "time"),
                                      (2, "processor1", "processors")):
            case = self.writing_each_step("endTime 0.2;")
            if ranks > 1:
                case.decompose(ranks)
            case.launch(ranks)
            (case.folder / folder / "0.2/U").write_text("FoamFile { vers")
            (case.folder / f"writing.{marker}.0.2").touch()

            log = case.launch(ranks)
            self.assertIn("Continuing from the restart data in 0.15", log)
            self.assertTrue((case.folder / folder / "0.2.incomplete").exists())

    def test_a_state_of_function_objects_cut_short_is_set_aside(self):
        for ranks, folder in ((1, "."), (2, "processor0")):
            case = self.writing_each_step("purgeWrite 1; endTime 0.2;")
            if ranks > 1:
                case.decompose(ranks)
            case.launch(ranks)
            state = (case.folder / folder / "0.2/uniform/functionObjects"
                     / "functionObjectProperties")
            state.write_text(state.read_text() + "results { scalar { a 1;")

            log = case.launch(ranks)
            self.assertIn("Continuing from the restart data in 0.2", log)
            self.assertIn("start afresh", log)
            self.assertTrue(state.with_suffix(".incomplete").exists())

    def test_a_truncated_field_names_its_file(self):
        case = self.writing_each_step("endTime 0.1;").run()
        os.truncate(case.folder / "0.1/U", 900)
        self.assert_refused(case, "0.1/U")

        case.append("system/controlDict",
                    "startFrom startTime; startTime 0.05;")
        self.assertIn("Continuing from the restart data", case.run().log)

    def test_signals_write_and_stop(self):
        for keyword, last in (("writeNowSignal", 5),
                              ("stopAtWriteNowSignal", 0)):
            def interrupt(run):
                # By then the pipe is full, and the run is in a write to it
                time.sleep(0.3)
                run.send_signal(signal.SIGUSR1)
                time.sleep(0.1)

            case = self.case(
                Mesh((4, 4)), **{**CHANNEL, "end": 5},
                control="OptimisationSwitches"
                f" {{ {keyword} {signal.SIGUSR1.value}; }}")
            status = case.act_after("Time = 0.1\n", interrupt)
            self.assertEqual(status, 0, case.log[-1000:])

            written = case.times()[1]
            self.assertLess(float(written), 2)
            self.assertEqual(float(case.times()[-1]), last or float(written))
            case.append("system/controlDict",
                        f"startFrom startTime; startTime {written};")
            self.assertIn("Continuing from", case.call(SOLVER))
