// Members that were made too long or too short.

import { at } from "../../../lists.ts";
import { appear } from "../../../motion/cues.ts";
import { type Tex, tex, text } from "../../../text/formula.tsx";
import { capital, say } from "../../../text/language.ts";
import { signed } from "../../../text/numbers.ts";
import { DataTable, ElementBadge } from "../../../views/DataTable.tsx";
import { changed, type Revision } from "../../revision.ts";
import type { Slide, Walk } from "../../walk.ts";
import { isIrregular } from "../bending/irregular.ts";

export const LACK_OF_FIT: Revision = {
  model: (usual, walk) => [...usual, () => misfits(walk)],
  loads: (usual, walk) =>
    walk.details.equivalentLoads.some(Boolean)
      ? changed(usual, 1, () => ({ caption: asLoad(walk) }))
      : usual,
};

export function restraint(walk: Walk, element: number): [string, Tex] | undefined {
  const { misfit, temperatureRise } = at(walk.details.elements, element);
  if (!misfit) return undefined;
  return temperatureRise
    ? [
        say(
          "It has a lack of fit and a change of temperature",
          "Er hat einen Passfehler und eine Temperaturänderung",
        ),
        tex`EA \, (\Delta\ell / \ell + \alpha_T \, \Delta T)`,
      ]
    : [say("It has a lack of fit", "Er hat einen Passfehler"), tex`EA \, \Delta\ell / \ell`];
}

function misfits(walk: Walk): Slide {
  const { elements } = walk.details;
  const rows = elements.flatMap(({ misfit }, element) => {
    const cells = [
      <ElementBadge key="id" index={element} id={walk.id(element)} />,
      signed(walk.quantities.shift(misfit, walk.dofsOf(element)[0])),
      misfit > 0 ? say("too long", "zu lang") : say("too short", "zu kurz"),
    ];
    return misfit ? [{ target: { element }, cue: appear(0.3), cells }] : [];
  });
  const title = say("Lack of fit", "Passfehler");
  return {
    title: say("A lack of fit is a load", "Ein Passfehler ist eine Last"),
    caption: say(
      text`Unstressed, such a member is longer by $\Delta\ell$ than the distance between its nodes, and it is forced into place. A statically determinate structure only moves to make room. An indeterminate one can resist, and then has forces without any outer load.`,
      text`Spannungsfrei ist ein solcher Stab um $\Delta\ell$ länger als der Abstand seiner Knoten, und er wird mit Zwang eingebaut. Ein statisch bestimmtes Tragwerk weicht nur aus. Ein unbestimmtes kann sich wehren und hat dann Schnittgrößen ganz ohne äußere Last.`,
    ),
    drawing: {
      showsLoads: true,
      member: (element) => ({ emphasis: at(elements, element).misfit ? undefined : "faded" }),
    },
    boardTitle: title,
    isPlain: true,
    board: (
      <DataTable
        label={title}
        heads={[
          capital(walk.setting.family.noun()[0]),
          text`$\Delta\ell$`,
          say("Made", "Gefertigt"),
        ]}
        rows={rows}
      />
    ),
  };
}

function asLoad({ details: { elements } }: Walk): Slide["caption"] {
  // A taper or a soft end changes the force.
  const isUniform = elements.every(
    (own) => !own.misfit || ((own.kind === "truss" || own.kind === "frame") && !isIrregular(own)),
  );
  const force = isUniform
    ? text`$EA \, \Delta\ell / \ell$`
    : say(text`its axial stiffness times $\Delta\ell$`, text`Dehnsteifigkeit mal $\Delta\ell$`);
  const hasOthers = elements.some(
    (own) => own.hasInnerForces || own.temperatureRise || own.temperatureDifference,
  );
  const others =
    hasOthers &&
    say(
      ", together with those from the other loads inside elements",
      ", zusammen mit denen aus den übrigen Lasten in den Elementen",
    );
  return say(
    text`While its nodes are held, a member that is too long pushes them apart with ${force}. One that is too short pulls them together. The system knows only nodes, so these forces join the load vector${others}.`,
    text`Bei gehaltenen Knoten drückt ein zu langer Stab sie mit ${force} auseinander, ein zu kurzer zieht sie zusammen. Das System kennt nur Knoten, also kommen diese Kräfte zum Lastvektor hinzu${others}.`,
  );
}
