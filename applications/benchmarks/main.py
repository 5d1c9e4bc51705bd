# SPDX-License-Identifier: GPL-3.0-or-later
"""Run the benchmarks that the arguments name, or all but the ladder."""

import sys
from typing import Callable

import cavity
import channel
import cylinder
import gallery
import heated
import meshes
import messages
import motion
import nasa
import product
import steady
import tutorials
import vortex
from report import Report

BENCHMARKS: dict[str, Callable[[Report], None]] = {
    "cylinder": cylinder.time_to_accuracy,
    "stabilisation": cylinder.cost_of_stabilisation,
    "graded": meshes.graded_duct,
    "wedge": meshes.wedge,
    "vessel": meshes.vessel,
    "steady": steady.cavities,
    "drag": steady.drags,
    "heated": heated.cavity,
    "swinging": motion.swinging_cylinder,
    "springs": motion.springs,
    "moving": motion.cost_of_a_step,
    "equalOrder": meshes.linear_elements,
    "operator": product.against_assembled,
    "orders": product.over_orders,
    "cavity": cavity.against_peer,
    "scaling": cavity.ten_times_the_cells,
    "shapes": cavity.other_shapes,
    "stiffness": cavity.stiff_steps,
    "vortex": vortex.against_peer,
    "plate": nasa.flat_plate,
    "step": nasa.backward_step,
    "channel": channel.against_dns,
    "tutorials": tutorials.against_stock,
    "messages": messages.weak_scaling,
    "gallery": gallery.flows,
    "ladder": cylinder.measure_ladder,
}


def main() -> None:
    names = sys.argv[1:] or [name for name in BENCHMARKS if name != "ladder"]
    if any(name not in BENCHMARKS for name in names):
        print("Usage: applications/benchmarks/Allrun [NAME...]\n"
              "Without a name, all but the ladder run.\n")
        for name, benchmark in BENCHMARKS.items():
            print(f"  {name:13} {(benchmark.__doc__ or '').splitlines()[0]}")
        sys.exit(names[0] not in ("-h", "-help", "--help"))

    report = Report()
    for name in names:
        report.start(name, BENCHMARKS[name].__doc__ or "")
        BENCHMARKS[name](report)
    sys.exit(report.finish())


if __name__ == "__main__":
    main()
