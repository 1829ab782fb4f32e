"""Prints ωa²√(ρt/D) of a free square plate, by Ritz's method with Legendre polynomials."""

import numpy as np
from numpy.polynomial import legendre
from numpy.typing import NDArray

TERMS, POISSON = 14, 0.3
POINTS, WEIGHTS = legendre.leggauss(TERMS)


def integrals(left: int, right: int) -> NDArray[np.float64]:
    """Of the products of those derivatives, over a side of length 1."""
    first, second = (
        legendre.legval(POINTS, legendre.legder(np.eye(TERMS), order, scl=2))
        for order in (left, right)
    )
    return (first * WEIGHTS / 2) @ second.T


stiffness = (
    np.kron(integrals(2, 2), integrals(0, 0))
    + np.kron(integrals(0, 0), integrals(2, 2))
    + POISSON * np.kron(integrals(2, 0), integrals(0, 2))
    + POISSON * np.kron(integrals(0, 2), integrals(2, 0))
    + 2 * (1 - POISSON) * np.kron(integrals(1, 1), integrals(1, 1))
)
scales = np.diag(np.kron(integrals(0, 0), integrals(0, 0))) ** -0.5
print(np.sqrt(np.linalg.eigvalsh(stiffness * np.outer(scales, scales))[3:6]))
