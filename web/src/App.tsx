import { computed } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect, useErrorBoundary } from "preact/hooks";
import { LESSONS } from "./course/index.ts";
import { loadSolver } from "./engine/engine.ts";
import { at } from "./lists.ts";
import { address, linkTo, restart } from "./navigation/address.ts";
import { type Setback, SetbackNotice, useDownload } from "./navigation/download.tsx";
import { OfflineNews } from "./offline/Offline.tsx";
import { Home } from "./pages/home/Home.tsx";
import { PAGES, type Page } from "./pages/index.ts";
import { Header } from "./player/Header.tsx";
import { LanguageDownload } from "./player/LanguageChoice.tsx";
import type { Lesson, LessonEntry } from "./player/lesson.ts";
import { Player } from "./player/Player.tsx";
import { loadTexts, withTexts } from "./text/catalogues.ts";
import { say } from "./text/messages.ts";
import { pointed } from "./views/highlight.ts";

const place = computed(() => {
  const { lesson, stage, step, query } = address.value;
  return [lesson, stage, step, ...["example", "seed", "kind"].map((key) => query.get(key))].join();
});
// A part that vanishes under the pointer is never left, so it would stay lit on the next screen.
place.subscribe(() => {
  pointed.value = undefined;
});

const loadStart = (): Promise<boolean> => loadTexts().then(() => true);

async function loadLesson({ load, solver }: LessonEntry): Promise<Lesson> {
  const [{ lesson }] = await Promise.all([withTexts(load()), loadSolver(solver)]);
  return lesson;
}

/** What the address needs downloads beside the first texts. A failure shows when it is opened. */
export function fetchOpened(): void {
  const id = address.peek().lesson;
  const entry = LESSONS.find((own) => own.id === id);
  const load = entry
    ? () => loadLesson(entry)
    : (PAGES.find((own) => own.id === id)?.load ?? loadHome);
  load().catch(() => {});
}

export function App(): JSX.Element {
  const { value: hasTexts, setback } = useDownload(loadStart);
  if (hasTexts)
    return (
      <>
        <Screen />
        <LanguageDownload />
        <OfflineNews />
      </>
    );
  return (
    <main class="message" aria-busy={!setback}>
      {setback && <SetbackNotice {...setback} />}
    </main>
  );
}

function Screen(): JSX.Element {
  const [crash, recover] = useErrorBoundary();
  const { lesson } = address.value;
  // One screen's failure must not block the others.
  useEffect(() => crash && recover(), [place.value]);
  const entry = LESSONS.find(({ id }) => id === lesson);
  if (crash) return <Failure error={crash} />;
  const page = PAGES.find(({ id }) => id === lesson);
  if (page) return <OpenedPage key={page.id} page={page} />;
  return entry ? <Opened key={entry.id} entry={entry} /> : <Start missing={lesson} />;
}

const loadHome = (): Promise<boolean> => loadSolver("truss").then(() => true);

function Start({ missing }: { missing: string | undefined }): JSX.Element {
  const { value: isReady = false, setback } = useDownload(loadHome);
  useEffect(() => {
    // Fetched ahead, so that the first click is instant. A failure shows when it is opened.
    if (isReady) loadLesson(at(LESSONS, 0)).catch(() => {});
  }, [isReady]);
  return <Home isReady={isReady} setback={setback} missing={missing} />;
}

function Opened({ entry }: { entry: LessonEntry }): JSX.Element {
  const { value: lesson, setback } = useDownload(() => loadLesson(entry), entry);
  if (!lesson) return <Waiting name={entry.name()} setback={setback} />;
  const next = LESSONS[LESSONS.indexOf(entry) + 1];
  const fetchNext = next && (() => loadLesson(next));
  return <Player entry={entry} lesson={lesson} lessons={LESSONS} fetchNext={fetchNext} />;
}

function OpenedPage({ page }: { page: Page }): JSX.Element {
  const { value: Content, setback } = useDownload(page.load);
  const name = page.card?.name() ?? say("theTenStages");
  return Content ? <Content /> : <Waiting name={name} setback={setback} />;
}

function Waiting({ name, setback }: { name: string; setback?: Setback }): JSX.Element {
  return (
    <>
      <Header />
      <main class="message" aria-busy={!setback}>
        {setback && <h1>{name}</h1>}
        {setback ? <SetbackNotice {...setback} /> : <p>{say("loading")}</p>}
      </main>
    </>
  );
}

function Failure({ error }: { error: unknown }): JSX.Element {
  return (
    <main class="message" aria-live="assertive">
      <h1>{say("stepfemHasStopped")}</h1>
      <p>{say("faultStepfemYourModel")}</p>
      <p class="quiet">{String(error)}</p>
      <button type="button" class="button primary" onClick={restart}>
        {say("restart")}
      </button>
      <a class="link" href={linkTo()}>
        {say("toTheHomePage")}
      </a>
    </main>
  );
}
