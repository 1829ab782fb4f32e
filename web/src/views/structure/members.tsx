import "./members.css";
import type { JSX } from "preact";
import { at } from "../../lists.ts";
import { reducedMotion } from "../../motion/entrance.ts";
import { pointsAt } from "../highlight.ts";
import { classes, elementTint } from "../tint.ts";
import type { Geometry, MemberLook, Wobble } from "./drawing.ts";
import { extent } from "./marks.tsx";
import type { Sheet } from "./sheet.ts";
import { along, between, lengthOf, path } from "./vector.ts";

function lookOf(sheet: Sheet, element: number): MemberLook & { look: string } {
  const member = sheet.drawing.member?.(element) ?? {};
  const isLit = sheet.lit.elements.includes(element);
  return {
    ...member,
    look: classes(member.sense ?? elementTint(element), member.emphasis, isLit && "lit"),
  };
}

export function members(sheet: Sheet): JSX.Element[] {
  const { em } = sheet;
  return sheet.geometry.elements.map((member, element) => {
    const { id, depths, ring } = member;
    const { look, emphasis, sense, weight, cue } = lookOf(sheet, element);
    const line = path(...sheet.outline(member));
    if (depths || ring) {
      return (
        <path
          key={id}
          class={classes("member solid", look)}
          d={`${line}z`}
          {...pointsAt({ element })}
          {...cue}
        />
      );
    }
    const plainWidth = emphasis === "active" ? 0.5 : 0.25;
    const width =
      em *
      (weight === undefined
        ? plainWidth
        : 0.16 + 0.42 * weight + (sense === "compression" ? 0.2 : 0));
    return (
      <g key={id} class={classes("member", look)} {...pointsAt({ element })} {...cue}>
        <path class="glow" d={line} stroke-width={1.1 * em} />
        <path
          class="body"
          d={line}
          stroke-width={width}
          stroke-dasharray={emphasis === "pending" ? `${0.45 * em}` : undefined}
        />
        {sense === "compression" && <path class="core" d={line} stroke-width={width - 0.26 * em} />}
      </g>
    );
  });
}

/** The structure before it moved. */
export function restingShape(sheet: Sheet): JSX.Element {
  const lines = sheet.lines.map((member) => path(...sheet.outline(member, sheet.rest)));
  return <path class="resting" d={lines.join("")} stroke-width={0.1 * sheet.em} />;
}

export function wobble(sheet: Sheet, { members, seconds }: Wobble): JSX.Element[] {
  const swing = {
    dur: `${seconds ?? 2.4}s`,
    repeatCount: "indefinite",
    calcMode: "spline",
    keySplines: ".37 0 .63 1;.37 0 .63 1",
  };
  return members.map((shifts, element) => {
    const member = at(sheet.lines, element);
    const shape = (side: number): string => path(...sheet.shifted(member, shifts, side));
    return (
      <path
        key={member.id}
        class={seconds ? classes("body swinging", elementTint(element)) : "wobble"}
        d={shape(1)}
        stroke-width={(seconds ? 0.3 : 0.2) * sheet.em}
      >
        {!reducedMotion.matches && (
          <animate attributeName="d" values={[1, -1, 1].map(shape).join(";")} {...swing} />
        )}
      </path>
    );
  });
}

/** Whether no member is rigidly joined to a node. */
export function isPinned({ elements }: Geometry, node: number): boolean {
  const ends = elements.filter(({ nodes }) => nodes.includes(node));
  return ends.length > 0 && ends.every(({ nodes, hinges }) => hinges?.[nodes.indexOf(node)]);
}

/** On the member that has it, unless the whole node is one. */
export function hinges(sheet: Sheet): JSX.Element[] {
  const { em, geometry } = sheet;
  return geometry.elements.flatMap((member) =>
    member.nodes.flatMap((node, end) => {
      if (!member.hinges?.[end] || isPinned(geometry, node)) return [];
      const share = Math.min(0.3, (0.72 * em) / lengthOf(between(...sheet.ends(member.nodes))));
      const { x, y } = sheet.pointOn(member, end ? 1 - share : share);
      sheet.space.take({ x, y }, { x: 0.35 * em, y: 0.35 * em });
      return <circle key={`${member.id} ${end}`} class="hinge" cx={x} cy={y} r={0.33 * em} />;
    }),
  );
}

/** Each member's number, with its text if it has one. */
export function badges(sheet: Sheet): JSX.Element[] {
  const { em } = sheet;
  return sheet.geometry.elements.map((member, element) => {
    const {
      look,
      cue,
      emphasis,
      text = sheet.drawing.showsLoads ? member.loadText : undefined,
    } = lookOf(sheet, element);
    const size = 0.9 * em;
    const idWidth = Math.max(1.45 * em, 0.62 * size * member.id.length + 0.5 * em);
    const textWidth = text ? 2 * extent({ text }, size).x + 0.55 * em : 0;
    const half = { x: (idWidth + textWidth) / 2, y: 0.72 * em };
    const places = [0.5, 0.3, 0.7, 0.38, 0.62, 0.24, 0.76].map((share) =>
      sheet.pointOn(member, share),
    );
    // On a line the nodes need the axis, and a narrow element goes without its number.
    const below = along(
      at(places, 0),
      { x: 0, y: 1 },
      Math.max(...(member.depths ?? [0])) * sheet.halfDepth + 1.2 * em,
    );
    if (
      sheet.geometry.isLine &&
      2 * half.x > sheet.spacing * (member.nodes.length - 1) &&
      emphasis !== "active"
    )
      return <g key={member.id} />;
    const { x, y } = sheet.space.claim(sheet.geometry.isLine ? [below] : places, half, member);
    const box = { x: -half.x, y: -half.y, height: 2 * half.y, rx: 0.28 * em };
    return (
      <g
        key={member.id}
        class={classes("tag", look)}
        transform={`translate(${x} ${y})`}
        font-size={size}
        {...pointsAt({ element })}
        {...cue}
      >
        <rect {...box} width={2 * half.x} stroke-width={0.11 * em} />
        {text && <rect class="stub" {...box} width={idWidth} />}
        <text class={classes(text && "on-stub")} x={idWidth / 2 - half.x} y={0.35 * size}>
          {member.id}
        </text>
        {text && (
          <text x={half.x - textWidth / 2} y={0.35 * size}>
            {text}
          </text>
        )}
      </g>
    );
  });
}
