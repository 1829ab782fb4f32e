"""Runs each exported NumPy text, and prints as JSON what it assigns and what its CSV holds."""

import json
import sys
from pathlib import Path
from typing import TypedDict

import numpy as np


class Export(TypedDict):
    code: str
    # Each cell of the CSV, in MATLAB's notation.
    cells: list[list[str]]
    variables: dict[str, float]


def run(export: Export) -> dict[str, object]:
    scope: dict[str, object] = dict(export["variables"])
    exec(export["code"], scope)
    (matrix,) = [value for value in scope.values() if isinstance(value, np.ndarray)]
    known = {"sqrt": np.sqrt, "log": np.log, "pi": np.pi, **export["variables"]}
    cells = [[eval(cell.replace("^", "**"), known) for cell in row] for row in export["cells"]]
    return {
        "matrix": matrix.tolist(),
        "csv": cells,
        "variables": {name: scope[name] for name in export["variables"]},
    }


print(json.dumps([run(export) for export in json.loads(Path(sys.argv[1]).read_text("utf-8"))]))
