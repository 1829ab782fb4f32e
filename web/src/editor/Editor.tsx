import type { JSX } from "preact";
import { Header } from "../player/Header.tsx";

export function Editor(): JSX.Element {
  return <Header />;
}
