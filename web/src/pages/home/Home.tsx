import "./Home.css";
import { Fragment, type JSX } from "preact";
import { useEffect } from "preact/hooks";
import { CHAPTERS } from "../../course/index.ts";
import { EXAMPLES } from "../../kit/models/trusses.ts";
import { Outline } from "../../kit/Outline.tsx";
import { linkTo } from "../../navigation/address.ts";
import { type Setback, SetbackNotice } from "../../navigation/download.tsx";
import { OfflineOffer } from "../../offline/Offline.tsx";
import { canKeep } from "../../offline/register.ts";
import { Header } from "../../player/Header.tsx";
import { say } from "../../text/messages.ts";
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
    document.title = say("stepfemFiniteElementsStep");
  });
  return (
    <>
      <Header />
      <main class="home">
        {missing && (
          <p class="banner" role="alert">
            {say("thereNoLessonChoose", { missing })}
          </p>
        )}
        <div class="hero">
          <div class="pitch">
            <h1>{say("finiteElementsStepStep")}</h1>
            <p>{say("watchRealSolverWork")}</p>
            <div class="starts">
              <a class="button primary" href={linkTo("truss")}>
                {say("startWithTheTruss")}
                <Icon name="right" />
              </a>
              <a class="button" href={linkTo("editor")}>
                {say("drawYourOwn")}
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
        <h2>{say("workForYourself")}</h2>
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
        <h2>{say("moreTrussesStepThrough")}</h2>
        <div class="cards small">
          {EXAMPLES.slice(1).map(({ id, name, model }) => (
            <a key={id} class="card" href={linkTo("truss", { example: id })}>
              <Outline model={model} />
              <h3>{name()}</h3>
            </a>
          ))}
        </div>
        {canKeep && (
          <>
            <h2>{say("offline.title")}</h2>
            <OfflineOffer />
          </>
        )}
      </main>
    </>
  );
}
