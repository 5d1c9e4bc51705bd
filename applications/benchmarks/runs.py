# SPDX-License-Identifier: GPL-3.0-or-later
"""Cases under results/, and what their runs cost."""

import os
import re
import shutil
import statistics
import subprocess
import sys
from dataclasses import dataclass
from pathlib import Path

from report import HERE, RESULTS

SOLVER = "consistentSplitSAVFoam"
PEER = "pimpleFoam"
CASES = HERE / "cases"
TUTORIALS = HERE.parents[1] / "tutorials"


@dataclass
class Run:
    log: str
    seconds: float
    """User and system time."""
    megabytes: float

    def numbers(self, pattern: str) -> list[float]:
        return [float(x) for x in re.findall(pattern, self.log)]

    def clock(self) -> list[float]:
        return self.numbers(r"ExecutionTime = (\S+)")

    def set_up(self) -> float:
        """The seconds to the end of the first step."""
        return self.clock()[0]

    def step(self) -> float:
        """The mean seconds of the other steps."""
        clock = self.clock()
        return (clock[-1] - clock[0]) / (len(clock) - 1)

    def iterations(self, field: str) -> float:
        return statistics.mean(
            self.numbers(rf"Solving for {field},.*Iterations (\d+)")[1:])

    def elements(self) -> int:
        return int(self.numbers(r"Elements: (\d+)")[0])

    def unknowns(self) -> int:
        return int(sum(self.numbers(r"(\d+) (?:velocity and|pressure unk)")))


class Case:
    def __init__(self, name: str, *layers: Path) -> None:
        """The files of each layer replace those of the ones before."""
        self.folder = RESULTS / "cases" / name
        shutil.rmtree(self.folder, ignore_errors=True)
        for layer in layers:
            for part in ("0", "constant", "system"):
                if (layer / part).exists():
                    shutil.copytree(layer / part, self.folder / part,
                                    dirs_exist_ok=True)

    def take(self, source: Path, *files: str) -> None:
        for file in files:
            shutil.copy(source / file, self.folder / file)

    def set(self, file: str, **entries: object) -> None:
        """Replace or add entries at the top level of a dictionary."""
        path = self.folder / file
        text = path.read_text()
        for keyword, value in entries.items():
            line = f"{keyword} {value};"
            text, found = re.subn(rf"(?m)^{keyword} .*?;", line, text)
            text += "" if found else line + "\n"
        path.write_text(text)

    def append(self, file: str, text: str) -> None:
        """A later entry replaces an earlier one, and dictionaries merge."""
        with (self.folder / file).open("a") as stream:
            stream.write(f"\n{text}\n")

    def run(self, program: str, *arguments: str, ranks: int = 1,
            mpi_options: str = "") -> Run:
        command = [program, *arguments]
        if ranks > 1:
            command = ["mpirun", "-np", str(ranks), *mpi_options.split(),
                       *command, "-parallel"]
            command[1:1] = ["--allow-run-as-root"] * (os.geteuid() == 0)

        log = self.folder / f"log.{program}"
        with log.open("w") as file:
            process = subprocess.Popen(
                command, cwd=self.folder, stdin=subprocess.DEVNULL,
                stdout=file, stderr=file,
                env={**os.environ, "PWD": str(self.folder)})
            _, process.returncode, usage = os.wait4(process.pid, 0)
        if process.returncode != 0:
            sys.exit(f"{program} failed: see {log}")
        return Run(log.read_text(), usage.ru_utime + usage.ru_stime,
                   usage.ru_maxrss / 1024)

    def result(self, pattern: str) -> list[str]:
        """The lines of the one file in postProcessing that matches."""
        [file] = (self.folder / "postProcessing").glob(pattern)
        return file.read_text().splitlines()

    def column(self, pattern: str, name: str) -> list[float]:
        """The order of the columns differs between releases."""
        header = [x for x in self.result(pattern) if x.startswith("#")][-1]
        index = header[1:].split().index(name)
        return [row[index] for row in self.rows(pattern)]

    def rows(self, pattern: str) -> list[list[float]]:
        return [[float(x) for x in line.split()]
                for line in self.result(pattern) if not line.startswith("#")]
