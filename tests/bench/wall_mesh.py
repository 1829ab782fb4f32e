"""The benchmark's wall, for the other programs. Its nodes count column by column from the left."""

import numpy as np
from numpy.typing import NDArray

E, NU = 1.0, 0.3


def grid(columns: int, rows: int) -> NDArray[np.float64]:
    """x and y of the nodes in the trapezium (0, 0), (1, 0.2), (1, 0.9), (0, 1)."""
    x, t = np.meshgrid(np.linspace(0, 1, columns + 1), np.linspace(0, 1, rows + 1), indexing="ij")
    return np.array([x.ravel(), (0.2 * x + t * (1 - 0.3 * x)).ravel()])


def cells(columns: int, rows: int) -> NDArray[np.int64]:
    """A row for each of the four corners, anticlockwise."""
    first = (np.arange(columns)[:, None] * (rows + 1) + np.arange(rows)).ravel()
    return np.array([first, first + rows + 1, first + rows + 2, first + 1])


def edge_forces(rows: int) -> NDArray[np.float64]:
    """Of qy = 1 on the nodes of the right edge."""
    forces = np.full(rows + 1, 0.7 / rows)
    forces[[0, -1]] /= 2
    return forces
