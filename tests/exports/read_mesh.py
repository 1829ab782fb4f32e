"""Prints as JSON what VTK and meshio read from a mesh file."""

import json
import sys

import meshio
import numpy as np
from vtkmodules.util.numpy_support import vtk_to_numpy
from vtkmodules.vtkFiltersCore import vtkProbeFilter
from vtkmodules.vtkFiltersSources import vtkPointSource
from vtkmodules.vtkFiltersVerdict import vtkCellSizeFilter
from vtkmodules.vtkIOLegacy import vtkUnstructuredGridReader
from vtkmodules.vtkIOXML import vtkXMLUnstructuredGridReader

# Inside the cantilever, and on no node.
PROBE = (2.3, 0.0, 0.0)


def by_vtk(path: str) -> dict[str, object]:
    is_xml = path.endswith(".vtu")
    reader = vtkXMLUnstructuredGridReader() if is_xml else vtkUnstructuredGridReader()
    reader.SetFileName(path)
    sizes = vtkCellSizeFilter()
    sizes.SetInputConnection(reader.GetOutputPort())
    sizes.Update()
    grid, measured = reader.GetOutput(), sizes.GetOutput().GetCellData()

    point = vtkPointSource()
    point.SetCenter(PROBE)
    point.SetRadius(0)
    probe = vtkProbeFilter()
    probe.SetInputConnection(point.GetOutputPort())
    probe.SetSourceData(grid)
    probe.Update()

    arrays = [grid.GetPointData(), grid.GetCellData()]
    names = [own.GetArrayName(i) for own in arrays for i in range(own.GetNumberOfArrays())]
    shift = next(name for name in names if name.endswith("displacement"))
    return {
        "cells": grid.GetNumberOfCells(),
        "names": sorted(names),
        "size": sum(vtk_to_numpy(measured.GetArray(name)).sum() for name in ("Length", "Area")),
        "shift": probe.GetOutput().GetPointData().GetArray(shift).GetTuple3(0),
    }


def by_meshio(path: str) -> dict[str, object]:
    mesh = meshio.read(path)
    reaction = next(values for name, values in mesh.point_data.items() if name.endswith("reaction"))
    return {
        "cells": sum(len(block) for block in mesh.cells),
        "names": sorted([*mesh.point_data, *mesh.cell_data]),
        "reaction": float(np.sum(reaction)),
    }


print(json.dumps({"vtk": by_vtk(sys.argv[1]), "meshio": by_meshio(sys.argv[1])}))
