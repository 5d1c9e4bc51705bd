# SPDX-License-Identifier: GPL-3.0-or-later
"""An edit of a stored field counts, however small, and nothing else does."""

import re

from channel import ChannelTest, channel_mesh, probes
from convection import add_scalar
from foamcase import SOLVER, fixed, numbers
from meshes import Mesh
from test_curved_walls import sector
from test_restart import SAMPLES, stored_sample

EDITED = {"U": "does not match the U", "s": "Starting s from its cell",
          "dye": "Starting dye from its cell"}


def nudge(case, name, digits):
    """Raise the largest value of a field by one in its last digit."""
    def raised(found):
        values = re.split(r"([^\s()]+)", found[2])
        i = max(range(1, len(values), 2), key=lambda i: abs(float(values[i])))
        mantissa, exponent = f"{float(values[i]):.{digits - 1}e}".split("e")
        values[i] = (f"{int(mantissa.replace('.', '')) + 1}"
                     f"e{int(exponent) - digits + 1}")
        return found[1] + "".join(values)

    case.replace(f"{case.times()[-1]}/{name}",
                 r"(internalField\s+nonuniform\s+\S+\s+\d+)([^;]*)", raised)


class Edits(ChannelTest):
    def edited(self, case):
        log = case.call(SOLVER, "-dry-run")
        found = {name for name, words in EDITED.items() if words in log}
        self.assertEqual("Continuing from" in log, "U" not in found)
        return found - {"s", "dye"} if "U" in found else found

    def stored(self, control="", mesh=None, **settings):
        case = self.channel(mesh, control=control, **settings)
        add_scalar(case, {"xMin": fixed(301)}, "D 0.01;", initial=300).run()
        case.append("system/controlDict", "endTime 1;")
        return case

    def test_the_last_digit_counts_at_any_order(self):
        for digits, first, then in ((6, 2, 2), (6, 2, 3), (12, 4, 1)):
            case = self.stored(f"writePrecision {digits};",
                               fe=f"order {first};",
                               mesh=Mesh((3, 6), "mixed", transform=sector()))
            case.append("system/fvSchemes", f"feSchemes {{ order {then}; }}")
            self.assertEqual(self.edited(case), set())
            for name in "sU":
                nudge(case, name, digits)
                self.assertEqual(self.edited(case), {name})

    def test_and_in_the_sample_of_each_format(self):
        for version in SAMPLES:
            for order in (2, 3):
                case = stored_sample(self, version)
                case.append("system/fvSchemes",
                            f"feSchemes {{ order {order}; }}")
                with self.subTest(version=version, order=order):
                    self.assertEqual(self.edited(case), set())
                    for name in ("dye", "U")[version < "4":]:
                        nudge(case, name, 7)
                        self.assertEqual(self.edited(case), {name})

    def test_a_spot_is_there_after_a_change_of_order(self):
        case = self.stored("writeFormat binary; writePrecision 6;",
                           channel_mesh((16, 6)),
                           functions=probes("feProbes", (1.6, 0.55),
                                            fields="s"))
        case.write("system/setFieldsDict", """defaultFieldValues (); regions (
            boxToCell { box (1.25 0.33 -1) (1.9 0.84 2);
                        fieldValues (volScalarFieldValue s 300.001); });""")
        case.call("setFields")
        case.append("system/fvSchemes", "feSchemes { order 3; }")
        case.append("system/controlDict",
                    "endTime 0.3001; deltaT 1e-4; writePrecision 12;")
        self.assertAlmostEqual(case.run().rows("at", "s", "0.3")[1][0][1],
                               300.001, delta=1e-4)

    def test_tools_that_write_a_field_again_make_no_edit(self):
        for first, then in (
                ("writeFormat binary;", "writeFormat ascii; writePrecision 6;"),
                ("writePrecision 9;", "writePrecision 5;"),
                ("writePrecision 6;", "writeFormat binary;")):
            case = self.stored(first)
            case.append("system/controlDict", then)
            case.call("foamFormatConvert", "-latestTime")
            self.assertEqual(self.edited(case), set())

    def test_nor_at_a_precision_that_is_no_longer_set(self):
        case = self.stored("writeFormat binary; writePrecision 6;")
        case.append("system/controlDict",
                    "writeFormat ascii; writePrecision 8;")
        case.call("foamFormatConvert", "-latestTime")
        case.append("system/controlDict", "writePrecision 6;")
        self.assertEqual(self.edited(case), set())

    def test_nor_where_they_round_the_points_under_older_data(self):
        for version in SAMPLES:
            case = stored_sample(self, version)
            case.append("system/controlDict", "writePrecision 6;")

            # The fields keep their digits, or those would hide the change
            fields = case.folder / case.times()[-1]
            fields.rename(case.folder / "kept")
            case.call("foamFormatConvert", "-constant")
            (case.folder / "kept").rename(fields)
            with self.subTest(version):
                self.assertEqual(self.edited(case), set())
                nudge(case, "U", 3)
                self.assertEqual(self.edited(case), {"U"})

    def test_nodal_values_do_not_land_on_points_that_were_numbered_anew(self):
        case = self.stored(fe="order 1;")
        points = case.folder / "constant/polyMesh/points"
        head, _, body = points.read_text().partition("\n(\n")
        rows = body.splitlines()[:-1]
        points.write_text(head + "\n(\n" + "\n".join(rows[::-1]) + "\n)")
        faces = "constant/polyMesh/faces"
        case.replace(faces, r"\(([\d ]+)\)", lambda face: str(
            tuple(len(rows) - 1 - int(i) for i in numbers(face[1])))
            .replace(",", ""))
        self.assertIn("another mesh", case.call(SOLVER, "-dry-run"))
