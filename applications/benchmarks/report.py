# SPDX-License-Identifier: GPL-3.0-or-later
"""The tables and plots in results/, and the verdict on each target."""

import subprocess
from pathlib import Path
from typing import Iterable, Sequence

HERE = Path(__file__).resolve().parent
RESULTS = HERE / "results"


def rounded(value: object) -> str:
    if not isinstance(value, float):
        return str(value)
    return f"{value:.0f}" if abs(value) >= 100 else f"{value:.3g}"


class Report:
    def __init__(self) -> None:
        RESULTS.mkdir(exist_ok=True)
        self.file = RESULTS / "table.md"
        self.file.write_text("")
        self.targets: list[tuple[str, float, str, bool]] = []

    def write(self, text: str) -> None:
        print(text, flush=True)
        with self.file.open("a") as file:
            file.write(text + "\n")

    def start(self, name: str, description: str) -> None:
        self.write(f"## {name}\n\n{' '.join(description.split())}\n")

    def table(self, header: Sequence[str],
              rows: Iterable[Sequence[object]]) -> None:
        self.write(f"| {' | '.join(header)} |\n{'|---' * len(header)}|")
        for row in rows:
            self.write(f"| {' | '.join(map(rounded, row))} |")
        self.write("")

    def at_most(self, what: str, value: float, bound: float) -> None:
        self.targets.append((what, value, f"at most {bound}", value <= bound))

    def at_least(self, what: str, value: float, bound: float) -> None:
        self.targets.append((what, value, f"at least {bound}", value >= bound))

    def plot(self, name: str,
             blocks: Iterable[Iterable[Sequence[object]]]) -> None:
        """Write name.dat, and draw name.png with the script name.gp."""
        (RESULTS / f"{name}.dat").write_text("\n\n".join(
            "".join(" ".join(map(str, row)) + "\n" for row in block)
            for block in blocks))
        subprocess.run(["gnuplot", HERE / f"{name}.gp"], cwd=RESULTS,
                       check=True)
        self.write(f"![]({name}.png)\n")

    def finish(self) -> bool:
        """True if a target was missed."""
        if self.targets:
            self.write("## Targets\n")
            self.table(["measure", "value", "target", ""],
                       [(*row, "met" if met else "MISSED")
                        for *row, met in self.targets])
        print(f"Written to {self.file}")
        return not all(met for *_, met in self.targets)
