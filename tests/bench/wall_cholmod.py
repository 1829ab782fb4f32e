"""The benchmark's wall by vectorised NumPy and CHOLMOD. Prints the seconds and uy as JSON."""

import json
import sys
import time

import numpy as np
from cvxopt import cholmod, matrix, spmatrix
from numpy.typing import NDArray

Array = NDArray[np.float64]
E, NU = 1.0, 0.3
CORNERS = np.array([[-1.0, -1.0], [1.0, -1.0], [1.0, 1.0], [-1.0, 1.0]])


def grid(columns: int, rows: int) -> Array:
    """x and y of the nodes of the trapezium, column by column from the left."""
    x, t = np.meshgrid(np.linspace(0, 1, columns + 1), np.linspace(0, 1, rows + 1), indexing="ij")
    return np.array([x.ravel(), (0.2 * x + t * (1 - 0.3 * x)).ravel()])


def cells(columns: int, rows: int) -> NDArray[np.int64]:
    """A row for each of the four corners, anticlockwise."""
    first = (np.arange(columns)[:, None] * (rows + 1) + np.arange(rows)).ravel()
    return np.array([first, first + rows + 1, first + rows + 2, first + 1])


def edge_forces(rows: int) -> Array:
    """Of qy = 1 on the nodes of the right edge."""
    forces = np.full(rows + 1, 0.7 / rows)
    forces[[0, -1]] /= 2
    return forces


def element_matrices(x: Array, y: Array) -> Array:
    """Each of x and y has a row per corner. The result is 8 × 8 × elements."""
    xx, yy, xy = np.zeros((3, 4, 4, x.shape[1]))
    for xi, eta in CORNERS / np.sqrt(3):
        by_xi = CORNERS[:, 0] * (1 + CORNERS[:, 1] * eta) / 4
        by_eta = CORNERS[:, 1] * (1 + CORNERS[:, 0] * xi) / 4
        a, b, c, d = by_xi @ x, by_xi @ y, by_eta @ x, by_eta @ y
        root = np.sqrt(a * d - b * c)
        by_x = (np.outer(by_xi, d) - np.outer(by_eta, b)) / root
        by_y = (np.outer(by_eta, a) - np.outer(by_xi, c)) / root
        xx += by_x[:, None] * by_x
        yy += by_y[:, None] * by_y
        xy += by_x[:, None] * by_y
    normal, shear = E / (1 - NU**2), E / (2 * (1 + NU))
    k = np.empty((8, 8, x.shape[1]))
    k[0::2, 0::2] = normal * xx + shear * yy
    k[1::2, 1::2] = normal * yy + shear * xx
    k[0::2, 1::2] = NU * normal * xy + shear * xy.transpose(1, 0, 2)
    k[1::2, 0::2] = k[0::2, 1::2].transpose(1, 0, 2)
    return k


def main(columns: int, rows: int) -> None:
    start = time.perf_counter()
    (x, y), nodes = grid(columns, rows), cells(columns, rows)
    k = element_matrices(x[nodes], y[nodes])
    # The nodes of the fixed edge come first, so their DOFs get negative numbers.
    dofs = np.repeat(2 * (nodes - rows - 1), 2, axis=0) + np.tile([0, 1], 4)[:, None]
    i, j = np.tril_indices(8)
    row, column = np.maximum(dofs[i], dofs[j]), np.minimum(dofs[i], dofs[j])
    is_free, size = column >= 0, 2 * columns * (rows + 1)
    values, row, column = (matrix(own[is_free]) for own in (k[i, j], row, column))
    stiffness = spmatrix(values, row, column, (size, size))
    loads = np.zeros(size)
    loads[size - 2 * rows - 1 :: 2] = edge_forces(rows)
    u = matrix(loads)
    cholmod.linsolve(stiffness, u)
    print(json.dumps({"seconds": time.perf_counter() - start, "uy": u[size - 1]}))


if __name__ == "__main__":
    main(int(sys.argv[1]), int(sys.argv[2]))
