# SPDX-License-Identifier: GPL-3.0-or-later
"""The last fields that a case has written, in ASCII."""

import re
from pathlib import Path

from runs import Case


def last_folder(case: Case) -> Path:
    return max((folder for folder in case.folder.iterdir()
                if re.fullmatch(r"\d[-+.e\d]*", folder.name)),
               key=lambda folder: float(folder.name))


def components(text: str) -> list[float]:
    """Those of the first value, which a uniform field gives only once."""
    values = re.split(r"uniform(?: List<\w+>\s*\d+)?", text)[1].split(";")[0]
    return [float(x) for x in re.sub("[()]", " ", values).split()]


def cell_values(case: Case, name: str) -> list[float]:
    return components((last_folder(case) / name).read_text())


def patch_values(case: Case, name: str, patch: str) -> list[float]:
    text = (last_folder(case) / name).read_text()
    return components(text.split(f"\n    {patch}\n")[1])


def write_geometry(case: Case) -> None:
    """The centres Cx, Cy and Cz, and the volumes V."""
    case.run("postProcess", "-latestTime", "-funcs",
             "(writeCellCentres writeCellVolumes)")
