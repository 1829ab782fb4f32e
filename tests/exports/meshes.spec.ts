// The files for ParaView, in VTK and in meshio.

import { expect, test } from "@playwright/test";
import { cantilever, hasArea, TYPES } from "./cantilevers.ts";
import { python, stepfem, written } from "./programs.ts";

function read(model, ending) {
  const path = written(`mesh.${ending}`);
  stepfem(model, "solve", "--vtk", path);
  const { vtk, meshio } = python("read_mesh.py", path);
  expect([meshio.cells, meshio.names]).toEqual([vtk.cells, vtk.names]);
  return { ...vtk, ...meshio };
}

for (const ending of ["vtk", "vtu"]) {
  for (const type of TYPES) {
    test(`both read a .${ending} file of ${type}`, () => {
      const { size, reaction, shift } = read(cantilever(type), ending);
      // Nodes in a wrong order would fold a cell, and so change its size.
      expect(size).toBeCloseTo(hasArea(type) ? 6 : 3, 6);
      expect(reaction).toBeCloseTo(2, 6);
      if (/^(bar|truss)/.test(type)) expect(shift[0]).toBeCloseTo((-2 * 1.3) / 1000, 6);
    });
  }

  test(`both read a .${ending} file with all kinds of bar, and any names of cases`, () => {
    const model = cantilever("bar2");
    model.regions = ["bar5", "bar2", "bar4", "bar3"].map((type, i) => ({
      type,
      section: "s",
      corners: [1 + 0.75 * i, 1.75 + 0.75 * i].map((x) => [x, 0]),
      divisions: [1],
    }));
    const cases = ["Schnee & <Eis>", "Stu\u0308tze", "梁 100%"];
    model.loads = cases.map((name) => ({ ...model.loads[0], case: name }));
    const { size, names } = read(model, ending);
    expect(size).toBeCloseTo(3, 6);
    expect(names.filter((name) => name.endsWith(".element_N"))).toHaveLength(3);
    expect(names).toContain("梁_100_.displacement");
  });
}
