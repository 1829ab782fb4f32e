import type { JSX } from "preact";
import { useEffect, useErrorBoundary, useState } from "preact/hooks";
import { loadTrussSolver } from "./engine/engine.ts";
import { Home } from "./home/Home.tsx";
import { LESSONS } from "./lessons/index.tsx";
import { PAGES, type Page } from "./pages.ts";
import { address, restart } from "./player/address.ts";
import { Header } from "./player/Header.tsx";
import type { LessonEntry } from "./player/lesson.ts";
import { Player } from "./player/Player.tsx";
import { say } from "./text/language.ts";

export function App(): JSX.Element {
  const [crash, recover] = useErrorBoundary();
  const { lesson } = address.value;
  // One lesson's failure must not block the others.
  useEffect(() => crash && recover(), [lesson]);
  const entry = LESSONS.find(({ id }) => id === lesson);
  if (crash) return <Failure error={crash} />;
  const page = PAGES.find(({ id }) => id === lesson);
  if (page) return <OpenedPage key={page.id} page={page} />;
  return entry ? <Opened key={entry.id} entry={entry} /> : <Start missing={lesson} />;
}

/** What `load` gives, once it has arrived. A failure goes to the boundary. */
function useLoaded<T>(load: () => Promise<T>): T | undefined {
  const [outcome, setOutcome] = useState<{ value?: T; error?: unknown }>({});
  useEffect(() => {
    load().then(
      (value) => setOutcome({ value }),
      (error: unknown) => setOutcome({ error }),
    );
  }, []);
  if (outcome.error) throw outcome.error;
  return outcome.value;
}

function Start({ missing }: { missing: string | undefined }): JSX.Element {
  const isReady = useLoaded(() => loadTrussSolver().then(() => true)) ?? false;
  useEffect(() => {
    // Fetched ahead, so that the first click is instant. A failure shows when it is opened.
    if (isReady) LESSONS[0]?.load().catch(() => {});
  }, [isReady]);
  return <Home isReady={isReady} missing={missing} />;
}

function Opened({ entry }: { entry: LessonEntry }): JSX.Element {
  const lesson = useLoaded(entry.load);
  return lesson ? <Player entry={entry} lesson={lesson} lessons={LESSONS} /> : <Loading />;
}

function OpenedPage({ page }: { page: Page }): JSX.Element {
  const Content = useLoaded(page.load);
  return Content ? <Content /> : <Loading />;
}

function Loading(): JSX.Element {
  return (
    <>
      <Header />
      <main class="message" aria-busy="true">
        <p>{say("Loading…", "Wird geladen …")}</p>
      </main>
    </>
  );
}

function Failure({ error }: { error: unknown }): JSX.Element {
  return (
    <main class="message" aria-live="assertive">
      <h1>{say("stepfem has stopped", "stepfem wurde unterbrochen")}</h1>
      <p>
        {say(
          "A download failed or the solver crashed. Your model and your place are kept in the address, so a restart loses nothing.",
          "Ein Download ist fehlgeschlagen oder der Löser ist abgestürzt. Modell und Schritt stehen in der Adresse, ein Neustart verliert also nichts.",
        )}
      </p>
      <p class="quiet">{String(error)}</p>
      <button type="button" class="button primary" onClick={restart}>
        {say("Restart", "Neu starten")}
      </button>
    </main>
  );
}
