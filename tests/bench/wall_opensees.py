"""The benchmark's wall in OpenSees. Prints the seconds and the displacement as JSON."""

import json
import sys
import time

import openseespy.opensees as ops

E, NU = 1.0, 0.3


def main(divisions: int, solver: str) -> None:
    def tag(i: int, j: int) -> int:
        return 1 + i + j * (divisions + 1)

    start = time.perf_counter()
    ops.model("basic", "-ndm", 2, "-ndf", 2)
    ops.nDMaterial("ElasticIsotropic", 1, E, NU)
    ops.timeSeries("Constant", 1)
    ops.pattern("Plain", 1, 1)
    for j in range(divisions + 1):
        for i in range(divisions + 1):
            ops.node(tag(i, j), i / divisions, j / divisions)
        ops.fix(tag(0, j), 1, 1)
        ops.load(tag(divisions, j), 0.0, (0.5 if j in (0, divisions) else 1.0) / divisions)
    for j in range(divisions):
        for i in range(divisions):
            corners = tag(i, j), tag(i + 1, j), tag(i + 1, j + 1), tag(i, j + 1)
            ops.element("quad", tag(i, j), *corners, 1.0, "PlaneStress", 1)
    ops.constraints("Plain")
    ops.numberer("Plain")
    ops.system(solver)
    ops.algorithm("Linear")
    ops.integrator("LoadControl", 1.0)
    ops.analysis("Static")
    ops.analyze(1)
    uy = ops.nodeDisp(tag(divisions, divisions // 2), 2)
    print(json.dumps({"seconds": time.perf_counter() - start, "uy": uy}))


if __name__ == "__main__":
    main(int(sys.argv[1]), sys.argv[2])
