// Pointing at a bar, a node, a DOF or a cell lights up whatever belongs to it.

import { signal } from "@preact/signals";
import { createContext } from "preact";
import { useContext } from "preact/hooks";
import { at, range } from "../lists.ts";

export type Target =
  { element: number } | { node: number } | { dof: number } | { cell: [number, number] };

export interface Topology {
  elements: { nodes: number[]; dofs: number[] }[];
  nodeOfDof: number[];
}

export interface Lit {
  elements: number[];
  nodes: number[];
  dofs: number[];
}

export const TopologyContext = createContext<Topology>({ elements: [], nodeOfDof: [] });

export const pointed = signal<Target | undefined>(undefined);

export interface Pointing {
  onPointerEnter?: () => void;
  onPointerLeave?: () => void;
  onFocus?: () => void;
  onBlur?: () => void;
}

export function pointsAt(target: Target | undefined): Pointing {
  if (!target) return {};
  const enter = (): void => {
    pointed.value = target;
  };
  const leave = (): void => {
    pointed.value = undefined;
  };
  return { onPointerEnter: enter, onPointerLeave: leave, onFocus: enter, onBlur: leave };
}

export function useLit(): Lit {
  const { elements, nodeOfDof } = useContext(TopologyContext);
  const target = pointed.value;
  if (!target) return { elements: [], nodes: [], dofs: [] };
  if ("element" in target) {
    const { nodes = [], dofs = [] } = elements[target.element] ?? {};
    return { elements: [target.element], nodes, dofs };
  }
  const ofNode = (node: number): number[] =>
    range(nodeOfDof.length).filter((dof) => nodeOfDof[dof] === node);
  const dofs =
    "node" in target ? ofNode(target.node) : "dof" in target ? [target.dof] : target.cell;
  const joinsAll = (element: number): boolean =>
    dofs.every((dof) => at(elements, element).dofs.includes(dof));
  return {
    elements: range(elements.length).filter(joinsAll),
    nodes: dofs.flatMap((dof) => nodeOfDof[dof] ?? []),
    dofs: [...new Set(dofs)],
  };
}
