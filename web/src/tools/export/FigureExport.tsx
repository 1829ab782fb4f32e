import "./ExportDialog.css";
import "./FigureExport.css";
import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { download, fileName } from "../../files.ts";
import { say } from "../../text/messages.ts";
import { addressOf, asPng, type Picture, shownPictures } from "./figures.ts";
import { saveText } from "./save.ts";

export function FigureExport(): JSX.Element {
  const [pictures, setPictures] = useState<Picture[]>();
  const [hasFailed, setFailed] = useState(false);
  const fail = (): void => setFailed(true);
  useEffect(() => void shownPictures().then(setPictures, fail), []);
  const savePng = (picture: Picture): void =>
    void asPng(picture).then(
      (png) => download(fileName(picture.label, "png"), png, png.type),
      fail,
    );
  const title = say("figuresOnScreen");
  return (
    <section class="export" aria-label={title}>
      <h3>{title}</h3>
      {pictures?.length === 0 && <p class="quiet">{say("thereAreNone")}</p>}
      <div class="export-figures">
        {pictures?.map((picture) => (
          <fieldset key={picture.label} aria-label={picture.label}>
            <img src={addressOf(picture)} alt="" />
            <span title={picture.label}>{picture.label}</span>
            <div class="actions">
              <button
                type="button"
                class="button"
                onClick={() => saveText(picture.label, "svg", picture.svg)}
              >
                SVG
              </button>
              <button type="button" class="button" onClick={() => savePng(picture)}>
                PNG
              </button>
            </div>
          </fieldset>
        ))}
      </div>
      {hasFailed && (
        <p class="banner" role="alert">
          {say("browserCouldNotMake")}
        </p>
      )}
    </section>
  );
}
