// Fetching the next lesson while the student reads the end of this one.

import { useEffect, useState } from "preact/hooks";

/** A student who only glances at a lesson is not likely to go on to the next. */
const READING_SECONDS = 60;

function savesData(): boolean {
  const { connection } = navigator as { connection?: { saveData?: boolean } };
  return connection?.saveData === true;
}

/** A failure is not told here. It shows when that lesson is opened. */
export function useFetchAhead(isNearEnd: boolean, fetchNext?: () => Promise<unknown>): void {
  const [hasRead, setHasRead] = useState(false);
  useEffect(() => {
    const timer = setTimeout(() => setHasRead(true), READING_SECONDS * 1000);
    return () => clearTimeout(timer);
  }, []);
  useEffect(() => {
    if (hasRead && isNearEnd && !savesData()) fetchNext?.().catch(() => {});
  }, [hasRead, isNearEnd]);
}
