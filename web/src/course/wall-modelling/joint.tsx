// A beam that meets a wall: at one node, extended into it, or with an end plate.

import type { JSX } from "preact";
import { level } from "../../kit/curves.tsx";
import { Lab } from "../../kit/Lab.tsx";
import { LOADING_SECONDS } from "../../kit/loading.ts";
import { endsOf, line } from "../../kit/models/shapes.ts";
import { chosenStop } from "../../kit/parameter.tsx";
import { overStops, sweep } from "../../kit/sweep.tsx";
import { type Tile, Tiles } from "../../kit/Tiles.tsx";
import type { Parameters } from "../../navigation/parameters.ts";
import type { Stage, Step } from "../../player/lesson.ts";
import { text } from "../../text/formula.tsx";
import { say } from "../../text/language.ts";
import { figure, fixed } from "../../text/numbers.ts";
import { Plot } from "../../views/plot/Plot.tsx";
import {
  compared,
  endMoment,
  fixity,
  JOINTS,
  type Joint,
  momentTable,
  pictureOf,
} from "./joints.tsx";
import { BEAM } from "./models.ts";

const LENGTHS = [0.15, 0.3, 0.45, 0.6, 0.9, 1.2, 1.8];
const SIZES = [0.075, 0.1, 0.15, 0.3];

export function jointStage(parameters: Parameters): Stage {
  const steps = [question, hinge, reference, extension, endPlate, refinement];
  return {
    id: "joint",
    name: say("Beam joint", "Anschluss"),
    resets: ["length", "size"],
    steps: steps.map((step) => () => step(parameters)),
  };
}

function moment(joint: Joint): string {
  return fixed(endMoment(joint), 1);
}

function metres(value: number): string {
  return `${figure(value)}\u00a0m`;
}

function shown(
  joint: Joint,
  label: string,
  others: Joint[],
  control?: JSX.Element,
): Pick<Step, "scene" | "seconds"> {
  const main = (
    <Tiles tiles={[pictureOf(joint, label)]} phone={{ height: 17 }}>
      {control}
    </Tiles>
  );
  return {
    seconds: LOADING_SECONDS,
    scene: <Lab main={main} side={compared([joint, ...others, JOINTS.fixed()])} />,
  };
}

function question(): Step {
  const [joint, clamped] = [JOINTS.node(), JOINTS.fixed()];
  const label = say("A beam and a wall between two floors", "Balken und Wand zwischen zwei Decken");
  const tile: Tile = { ...pictureOf(joint, label), shows: undefined, deformed: false, note: "" };
  const size = { span: metres(BEAM.span), depth: metres(BEAM.depth) };
  return {
    title: say(
      "How firmly does the wall hold the beam?",
      "Wie fest spannt die Wand den Balken ein?",
    ),
    caption: say(
      text`A concrete beam, ${size.span} long and ${size.depth} deep, is cast into a wall. Full fixity would give $−q L^2/8$ = ${moment(clamped)} kNm there. We model it as a frame member that ends at a node of the wall. How much of that moment will the model find?`,
      text`Ein Betonbalken, ${size.span} lang und ${size.depth} hoch, ist monolithisch mit einer Wand verbunden. Volle Einspannung ergäbe dort $−q L^2/8$ = ${moment(clamped)} kNm. Wir bilden ihn als Stab ab, der an einem Knoten der Scheibe endet. Wie viel von diesem Moment findet das Modell?`,
    ),
    scene: <Lab main={<Tiles tiles={[tile]} />} side={compared([clamped])} />,
  };
}

function hinge(): Step {
  const joint = JOINTS.node();
  return {
    title: say("None: one node is a hinge", "Nichts: Ein Knoten ist ein Gelenk"),
    caption: say(
      text`The wall’s node has $u$ and $v$, but no rotation to share. The beam turns freely there, so its end moment is ${moment(joint)} and it spans like a simple beam. The model is stable and in equilibrium. The kink in the deformed shape gives it away.`,
      text`Der Scheibenknoten hat $u$ und $v$, aber keine Verdrehung. Der Balken dreht sich dort frei: Sein Endmoment ist ${moment(joint)}, und er trägt wie ein Einfeldträger. Das Modell ist stabil und im Gleichgewicht. Der Knick in der verformten Figur verrät den Fehler.`,
    ),
    ...shown(joint, say("Joined at one node", "An einem Knoten angeschlossen"), []),
  };
}

function reference(): Step {
  const joint = JOINTS.wall();
  return {
    title: say("What the joint really does", "Was der Anschluss wirklich leistet"),
    caption: say(
      `For a yardstick, mesh the beam with wall elements too, and take its moments from cuts. Tension at the top and compression at the bottom spread into the wall, which yields a little. The end moment is ${moment(joint)} kNm, or ${fixity(joint)} of full fixity.`,
      `Als Maßstab vernetzen wir auch den Balken mit Scheibenelementen und gewinnen seine Momente aus Schnitten. Zug oben und Druck unten strahlen in die Wand aus, die dabei etwas nachgibt. Das Endmoment beträgt ${moment(joint)} kNm, also ${fixity(joint)} der vollen Einspannung.`,
    ),
    ...shown(joint, say("The beam as wall elements", "Der Balken aus Scheibenelementen"), []),
  };
}

function extension(parameters: Parameters): Step {
  const length = chosenStop(parameters, {
    key: "length",
    name: say("Length inside the wall", "Einbindelänge"),
    stops: LENGTHS,
    usual: 0.3,
    shown: metres,
  });
  const [joint, wall] = [JOINTS.extended(length.value), JOINTS.wall()];
  const longest = JOINTS.extended(Math.max(...LENGTHS));
  return {
    title: say("Extending the beam helps in part", "Einbinden hilft nur zum Teil"),
    caption: say(
      `Run the member ${metres(length.value)} into the wall, and vertical forces on its nodes resist the turning: ${moment(joint)} kNm. Try a longer piece. The moment levels off at ${moment(longest)}, short of ${moment(wall)}, since the wall grips only a line and not the beam’s depth.`,
      `Reicht der Stab ${metres(length.value)} in die Wand, behindern lotrechte Knotenkräfte die Drehung: ${moment(joint)} kNm. Binden Sie ihn weiter ein. Das Moment bleibt bei ${moment(longest)} stehen und erreicht ${moment(wall)} nicht, denn die Wand fasst nur eine Linie statt der ganzen Balkenhöhe.`,
    ),
    ...shown(
      joint,
      say("Extended into the wall", "In die Wand eingebunden"),
      [wall],
      length.control,
    ),
  };
}

function endPlate(): Step {
  const [joint, wall] = [JOINTS.plate(), JOINTS.wall()];
  return {
    title: say("A stiff end plate gets it right", "Eine steife Kopfplatte trifft es"),
    caption: say(
      text`Add short members across the beam’s depth, with a quarter of its $E A$ and ten times its $E I$ and $G A$. They keep the end section plane, and hand the moment over as horizontal tension and compression, as the real beam does: ${moment(joint)} kNm against ${moment(wall)}.`,
      text`Kurze Stäbe über die Balkenhöhe erhalten ein Viertel seines $E A$ und das Zehnfache von $E I$ und $G A$. Sie halten den Endquerschnitt eben und übergeben das Moment wie der wirkliche Balken als waagerechten Zug und Druck: ${moment(joint)} kNm gegenüber ${moment(wall)}.`,
    ),
    ...shown(joint, say("With an end plate", "Mit Kopfplatte"), [wall]),
  };
}

function byOneElement(size: number): Joint {
  return { ...JOINTS.extended(size, size), name: say("one element in", "ein Element tief") };
}

function refinement(parameters: Parameters): Step {
  const name = say("Element size", "Elementgröße");
  const [finest, coarsest] = [Math.min(...SIZES), Math.max(...SIZES)];
  const scale = { key: "size", name, stops: SIZES, start: coarsest, usual: finest, shown: metres };
  const size = sweep(parameters, scale);
  const ways = [byOneElement, JOINTS.plate];
  const [short, plate] = ways.map((way) => [coarsest, finest].map((own) => moment(way(own))));
  const wall = JOINTS.wall();
  const title = say("Moment at the wall", "Moment an der Wand");
  return {
    title: say(
      "A good joint survives a finer mesh",
      "Ein guter Anschluss übersteht ein feineres Netz",
    ),
    caption: say(
      `Extending the beam by just one element ties the joint to the mesh. As the lever arm shrinks, the moment fades from ${short?.[0]} to ${short?.[1]} kNm, back towards a hinge. The end plate’s size comes from the structure, and it only goes from ${plate?.[0]} to ${plate?.[1]}.`,
      `Wer den Stab nur ein Element tief einbindet, macht den Anschluss vom Netz abhängig. Mit dem Hebelarm schwindet das Moment von ${short?.[0]} auf ${short?.[1]} kNm, zurück zum Gelenk. Das Maß der Kopfplatte stammt aus dem Tragwerk: Hier geht es nur von ${plate?.[0]} auf ${plate?.[1]}.`,
    ),
    ...size.play((present, slider) => {
      const joints = ways.map((way) => way(present));
      const tiles = joints.map(
        (joint): Tile => ({
          ...pictureOf(joint, joint.name),
          share: undefined,
          window: endsOf(line(-0.9, -0.9, 0.6, 0.9)),
          margin: { x: 0, y: 0.2 },
          marks: "none",
        }),
      );
      const layers = ways.flatMap((way) => {
        const { colour, name: label } = way(present);
        return overStops(SIZES, present, (own) => endMoment(way(own)), { colour, label });
      });
      const main = (
        <Tiles tiles={tiles} columns={2} phone={{ columns: 2, height: 17 }}>
          {slider}
        </Tiles>
      );
      const side = (
        <>
          <Plot
            title={`${title}, kNm`}
            name={title}
            x={{ title: `${name} in m`, include: [0] }}
            y={{ include: [-180, 0], isReversed: true }}
            layers={[level([0, coarsest], endMoment(wall), wall.name), ...layers]}
          />
          {momentTable(joints)}
        </>
      );
      return <Lab main={main} side={side} />;
    }),
  };
}
