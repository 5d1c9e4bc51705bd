# SPDX-License-Identifier: GPL-3.0-or-later
"""A restarted run continues the unbroken one, and no mishap loses a time."""

import random
import re
from pathlib import Path

from foamcase import (GRADIENT, SOLVER, TIGHT, Case, CaseTest, distance,
                      expression, fixed)
from meshes import Mesh, Wedge, cyclic

STATE = "uniform/consistentSplittingState"

CHANNEL = dict(
    U={"xMin": expression("vector(1 + sin(5*time()), pos().y() - 0.5, 0)"),
       "xMax": GRADIENT}, p={"xMax": fixed(1)}, nu=0.02, dt=0.05, end=1,
    tolerance=TIGHT,
    functions="""probe { type feProbes; fields (U p); writePrecision 16;
        probeLocations ((0.3 0.4 0.5) (0.8 0.9 0.2)); }
        psi { type psiMonitor; log no; writePrecision 16; }""")

HALVES = "writeControl adjustableRunTime; writeInterval 0.5;"

SAMPLES = ("1", "1Polyhedra", "1Wedge", "2", "3", "4", "5", "6", "7")


def stored_sample(test, version):
    case = test.copy(Path(__file__).parent / f"restartFormat{version}")
    if (case.folder / "system/blockMeshDict").exists():
        case.call("blockMesh")
    elif "Wedge" in version:
        Wedge((2, 2), "pentagons").write(case)
    else:
        Mesh((2, 1, 2), "pentagons").write(case)
    return case


def outcome(case, start):
    """The last values of the nodal solution, and of the parameters."""
    parameters = re.findall("psi = .*", case.log)[-1]
    return (case.rows("psi", "psi.dat", start)[1][-1][:4]
            + [float(x) for x in re.findall(r"= ([^,]+)", parameters)])


class ExactRestart(CaseTest):
    def check(self, mesh, ranks=(1, 1), control="", options=None, **settings):
        whole = self.case(mesh, control=HALVES + control,
                          **{**CHANNEL, **settings})
        if options:
            whole.write("constant/fvOptions", options)
        parts = self.copy(whole.folder)
        whole.run()

        parts.append("system/controlDict", "endTime 0.5;")
        parts.run(ranks[0])
        parts.append("system/controlDict", "endTime 1;")
        parts.run(ranks[1])

        self.assertIn("Continuing from the restart data in 0.5", parts.log)
        self.assertEqual(re.findall("\nTime = .*", parts.log)[-3:],
                         re.findall("\nTime = .*", whole.log)[-3:])
        for a, b in zip(outcome(parts, "0.5"), outcome(whole, "0")):
            self.assertAlmostEqual(a, b, delta=1e-8 * (1 + abs(b)))

    def test_each_scheme_with_six_digits(self):
        for ddt, splitting, pair in (
                ("Euler", "", "equalOrder"), ("backward", "", "TaylorHood"),
                ("backward", "divergenceControl none;", "TaylorHood"),
                ("BDF3", "pressureExtrapolation 3;", "TaylorHood")):
            self.check(Mesh((5, 4), "mixed", 0.2), ddt=ddt, splitting=splitting,
                       fe=f"elements {pair};", control="writePrecision 6;")

    def test_adaptive_steps_in_binary(self):
        self.check(Mesh((5, 4)), control="writeFormat binary; timePrecision 7;"
                   "adjustTimeStep yes; maxCo 0.4;")
        self.check(Mesh((5, 4)), control="writeFormat binary; timePrecision 7;",
                   splitting="timeTolerance 1e-3;")

    def test_onto_other_numbers_of_ranks(self):
        self.check(Mesh((3, 3, 2), "pentagons"), ranks=(2, 3))
        self.check(Mesh((5, 4)), ranks=(3, 1), fe="cellShapes simplices;")
        self.check(Mesh((5, 4)), ranks=(1, 2))

    def test_periodic_flow_with_a_held_mean_and_a_viscosity_law(self):
        self.check(
            Mesh((4, 6), distortion=0.2, types=cyclic("x")), ranks=(2, 3), U={},
            p={}, nu="transportModel BirdCarreau; nu0 0.1; nuInf 0.01; k 1;"
            "n 0.5;", options="""hold { type meanVelocityForce;
                selectionMode all; fields (U); Ubar (1 0 0); }""")

    def test_a_narrow_passage_with_corrected_steps(self):
        self.check(Mesh((5, 4), transform=lambda x, y, z: (100 * x, y, z)),
                   nu=10, control="adjustTimeStep yes; maxCo 0.002;")

    def test_the_stored_sample_of_each_format_opens(self):
        for version in (v for v in SAMPLES if "Wedge" not in v):
            start = "0.2" if version == "1" else "0.4"
            case = stored_sample(self, version)

            # The elements and BDF2 hold this flow exactly, given all its levels
            for command in ((SOLVER, "-postProcess"), (SOLVER,)):
                self.assertIn("Continuing from the restart data in " + start,
                              case.call(*command))
                found = case.table("error", "error.dat", start)
                self.assertLess(max(found["U_H1"] + found["p_L2"]), 1e-9)
                case.call("rm", "-r", "postProcessing")

            case.call("rm", "-r", *case.times()[1:])
            self.assertIn("Continuing from", case.run(3).log)
            found = case.table("error", "error.dat", start)
            self.assertLess(max(found["U_H1"] + found["p_L2"]), 1e-9)

            # A scalar too, which its cell values would not give
            if version >= "4":
                self.assertLess(max(found["dye_L2"]), 1e-9)

    def test_a_stored_run_on_a_mesh_from_snappyHexMesh_opens(self):
        for ranks in (1, 3):
            case = self.copy(Path(__file__).parent / "restartFormat4Snappy")
            self.assertIn("Continuing from the restart data in 0.4",
                          case.run(ranks).log)

            # Its wall now follows the sphere, so some nodes have moved a little
            errors = case.table("error", "error.dat", "0.4")["U_L2"]
            self.assertLess(errors[0], 1e-4)

    def test_ranks_with_disks_of_their_own(self):
        whole = self.case(Mesh((5, 4)), control=HALVES, **CHANNEL)
        case = self.copy(whole.folder)
        case.decompose(2)
        root = self.scratch().folder
        far = root / case.folder.name
        far.mkdir()
        case.call("mv", "processor1", far)
        case.call("cp", "-r", "system", "constant", far)
        case.append("system/decomposeParDict",
                    f'distributed yes; roots ("{root}");')

        for end in (0.5, 1):
            for folder in (case.folder, far):
                Case(folder).append("system/controlDict", f"endTime {end};")
            case.log = case.launch(2)
        self.assertIn("Continuing from the restart data in 0.5", case.log)
        for a, b in zip(outcome(case, "0.5"), outcome(whole.run(), "0")):
            self.assertAlmostEqual(a, b, delta=1e-8 * (1 + abs(b)))


class WithoutRestartData(CaseTest):
    def first_half(self):
        case = self.case(Mesh((8, 8)), control=HALVES + "endTime 0.5;",
                         **CHANNEL).run()
        case.append("system/controlDict", "endTime 1;")
        return case

    def assert_starts_from_fields(self, case, reason):
        case.run()
        self.assertIn("Starting from the cell values of U and p in 0.5",
                      case.log)
        self.assertIn(reason, case.log)
        self.assertEqual(case.times(), ["0", "0.5", "1"])

    def test_a_folder_of_U_and_p_alone(self):
        exact = self.first_half()
        case = self.copy(exact.folder)
        case.call("rm", "-r", "0.5/uniform", "0.5/phi", "0.5/pointU")
        case.write("constant/flowExpressions", 'initialU "vector(9, 9, 0)";')
        self.assert_starts_from_fields(case, "without restart data")
        self.assertLess(distance(case.field("U"), exact.run().field("U")), 0.05)

    def test_data_that_no_longer_fit(self):
        original = self.first_half()

        case = self.copy(original.folder)
        case.replace("0.5/U", r"(?s)internalField.*?;",
                     "internalField uniform (1 0 0);")
        self.assert_starts_from_fields(case, "does not match the U")

        case = self.copy(original.folder)
        case.call("transformPoints", "-scale", "(1.01 1 1)")
        self.assert_starts_from_fields(case, "another mesh")

        case = self.copy(original.folder)
        case.append("system/fvSchemes", "feSchemes { cellShapes simplices; }")
        self.assert_starts_from_fields(case, "another mesh")

    def test_damaged_data(self):
        original = self.first_half()
        whole = (original.folder / "0.5" / STATE).read_bytes()
        choice = random.Random(3)

        damaged = [whole[:n] for n in (0, 5, 300, len(whole) - 1)]
        for _ in range(8):
            i = choice.randrange(choice.choice((400, len(whole))))
            damaged.append(whole[:i] + bytes([whole[i] ^ 4]) + whole[i + 1:])

        for data in damaged:
            case = self.copy(original.folder)
            (case.folder / "0.5" / STATE).write_bytes(data)
            self.assert_starts_from_fields(case, "cut short or damaged")

    def test_damage_in_any_rank_s_share_is_found(self):
        original = self.first_half()
        whole = (original.folder / "0.5" / STATE).read_bytes()
        for sixths in (1, 3, 5):
            case = self.copy(original.folder)
            i = len(whole) * sixths // 6
            (case.folder / "0.5" / STATE).write_bytes(
                whole[:i] + bytes([whole[i] ^ 1]) + whole[i + 1:])
            self.assertIn("cut short or damaged", case.run(3).log)

    def test_a_later_format_is_refused(self):
        case = self.first_half()
        file = case.folder / "0.5" / STATE
        data = re.sub(rb"formatVersion +\d+", b"formatVersion 99",
                      file.read_bytes()[:-8])
        checksum = 0xcbf29ce484222325
        for byte in data:
            checksum = (checksum ^ byte) * 0x100000001b3 % 2 ** 64
        file.write_bytes(data + checksum.to_bytes(8, "little"))
        self.assert_refused(case, STATE, "formatVersion 99")
