# SPDX-License-Identifier: GPL-3.0-or-later
"""Print as JSON what VTK itself finds in a file, for Debian's own Python.

Usage: read_vtk.py FILE. For each cell it gives the size, and the position and
the fields at a point inside that is no node.
"""

import json
import sys

from vtkmodules.vtkCommonCore import reference
from vtkmodules.vtkFiltersVerdict import vtkCellSizeFilter
from vtkmodules.vtkIOXML import vtkXMLGenericDataObjectReader

reader = vtkXMLGenericDataObjectReader()
reader.SetFileName(sys.argv[1])
sizes = vtkCellSizeFilter()
sizes.SetInputConnection(reader.GetOutputPort())
sizes.Update()
grid = sizes.GetOutput()


def locate(cell, xi):
    position = [0.0] * 3
    weights = [0.0] * cell.GetNumberOfPoints()
    cell.EvaluateLocation(reference(0), xi, position, weights)
    return position, weights


def size(i, cell):
    name = "Volume" if cell.GetCellDimension() == 3 else "Area"
    return grid.GetCellData().GetArray(name).GetValue(i)


cells = []
for i in range(grid.GetNumberOfCells()):
    cell = grid.GetCell(i)
    position, weights = locate(cell, (0.21, 0.33, 0.17))
    found = {"type": cell.GetCellType(), "x": position, "size": size(i, cell)}
    for index in range(grid.GetPointData().GetNumberOfArrays()):
        array = grid.GetPointData().GetArray(index)
        found[array.GetName()] = [
            sum(w * array.GetComponent(cell.GetPointId(k), c)
                for k, w in enumerate(weights))
            for c in range(array.GetNumberOfComponents())]
    cells.append(found)

print(json.dumps(cells))
