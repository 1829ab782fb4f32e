"""The benchmark's wall in scikit-fem. Prints the seconds and the displacement as JSON."""

import json
import sys
import time

import numpy as np
import skfem
from skfem.models.elasticity import linear_elasticity

E, NU = 1.0, 0.3


def main(divisions: int) -> None:
    start = time.perf_counter()
    ticks = np.linspace(0, 1, divisions + 1)
    mesh = skfem.MeshQuad.init_tensor(ticks, ticks)
    element = skfem.ElementVector(skfem.ElementQuad1())
    basis = skfem.Basis(mesh, element, intorder=2)
    plane_stress = linear_elasticity(E * NU / (1 - NU**2), E / (2 * (1 + NU)))
    edge = skfem.FacetBasis(mesh, element, facets=mesh.facets_satisfying(lambda x: x[0] == 1))
    loads = skfem.LinearForm(lambda v, _: v[1]).assemble(edge)
    held = basis.get_dofs(lambda x: x[0] == 0)
    u = skfem.solve(*skfem.condense(plane_stress.assemble(basis), loads, D=held))
    seconds = time.perf_counter() - start
    tip = np.argmin(np.hypot(mesh.p[0] - 1, mesh.p[1] - 0.5))
    print(json.dumps({"seconds": seconds, "uy": u[basis.nodal_dofs[1, tip]]}))


if __name__ == "__main__":
    main(int(sys.argv[1]))
