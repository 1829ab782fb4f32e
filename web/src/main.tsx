import "./styles/generated/fonts.css";
import "./styles/theme.css";
import "./styles/controls.css";
import "./styles/panels.css";
import "./styles/drawing.css";
import "./styles/formula.css";
import { render } from "preact";
import { App, fetchOpened } from "./App.tsx";
import { keepOffline } from "./offline/register.ts";

// browser-check.js takes this away if the page cannot run here.
const place = document.getElementById("app");
if (place) {
  fetchOpened();
  render(<App />, place);
  keepOffline();
}
