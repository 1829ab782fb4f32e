import { Fragment, type JSX } from "preact";
import { useEffect } from "preact/hooks";
import { CHAPTERS } from "../../course/index.ts";
import { EXAMPLES } from "../../kit/models/trusses.ts";
import { Outline } from "../../kit/Outline.tsx";
import { linkTo } from "../../navigation/address.ts";
import { type Setback, SetbackNotice } from "../../navigation/download.tsx";
import { Header } from "../../player/Header.tsx";
import { say } from "../../text/language.ts";
import { Icon } from "../../views/controls/Icon.tsx";
import { PAGES } from "../index.ts";
import { LiveTruss } from "./LiveTruss.tsx";

interface Props {
  /** Whether the solver has arrived. */
  isReady: boolean;
  setback?: Setback;
  /** A lesson that the address names, but that does not exist. */
  missing: string | undefined;
}

export function Home({ isReady, setback, missing }: Props): JSX.Element {
  useEffect(() => {
    document.title = say(
      "stepfem: finite elements, step by step",
      "stepfem: Finite Elemente, Schritt für Schritt",
    );
  });
  return (
    <>
      <Header />
      <main class="home">
        {missing && (
          <p class="banner" role="alert">
            {say(
              `There is no lesson “${missing}”. Choose one below.`,
              `Es gibt keine Lektion „${missing}“. Wählen Sie unten eine aus.`,
            )}
          </p>
        )}
        <div class="hero">
          <div class="pitch">
            <h1>{say("Finite elements, step by step", "Finite Elemente, Schritt für Schritt")}</h1>
            <p>
              {say(
                "Watch a real solver work. Every matrix is on screen, every entry can explain itself, and every number follows when you change the structure.",
                "Sehen Sie einem echten Löser bei der Arbeit zu. Jede Matrix ist zu sehen, jeder Eintrag erklärt sich selbst, und jede Zahl folgt, wenn Sie das Tragwerk ändern.",
              )}
            </p>
            <div class="starts">
              <a class="button primary" href={linkTo("truss")}>
                {say("Start with the truss", "Mit dem Fachwerk beginnen")}
                <Icon name="right" />
              </a>
              <a class="button" href={linkTo("editor")}>
                {say("Draw your own", "Selbst zeichnen")}
              </a>
            </div>
          </div>
          <div class="panel">
            {isReady && <LiveTruss />}
            {setback && <SetbackNotice {...setback} />}
          </div>
        </div>
        {CHAPTERS.map((chapter, index) => (
          <Fragment key={index}>
            <h2>{chapter.name()}</h2>
            <div class="cards">
              {chapter.lessons.map(({ id, name, summary, picture }) => (
                <a key={id} class="card" href={linkTo(id)}>
                  {picture()}
                  <div>
                    <h3>{name()}</h3>
                    <p>{summary()}</p>
                  </div>
                </a>
              ))}
            </div>
          </Fragment>
        ))}
        <h2>{say("Work for yourself", "Selbst arbeiten")}</h2>
        <div class="cards">
          {PAGES.map(
            ({ id, card }) =>
              card && (
                <a key={id} class="card" href={linkTo(id)}>
                  <Icon name={card.icon} />
                  <div>
                    <h3>{card.name()}</h3>
                    <p>{card.summary()}</p>
                  </div>
                </a>
              ),
          )}
        </div>
        <h2>{say("More trusses to step through", "Weitere Fachwerke zum Durchrechnen")}</h2>
        <div class="cards small">
          {EXAMPLES.slice(1).map(({ id, name, model }) => (
            <a key={id} class="card" href={linkTo("truss", { example: id })}>
              <Outline model={model} />
              <h3>{name()}</h3>
            </a>
          ))}
        </div>
      </main>
    </>
  );
}
