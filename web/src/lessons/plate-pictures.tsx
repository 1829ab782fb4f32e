// The emblems of the lessons on plates.

import type { JSX } from "preact";
import { Emblem } from "./pictures.tsx";

export function PlatePicture(): JSX.Element {
  return (
    <Emblem>
      <path class="solid tint-1" d="M6 40q30 30 58 18 10-22 30-28Q62 40 38 18 26 36 6 40z" />
      <path class="thin tint-1" d="M24 33q28 28 54 8M34 58q18-6 30-26" />
    </Emblem>
  );
}

export function RatesPicture(): JSX.Element {
  return (
    <Emblem>
      <path class="thin quiet" d="M10 8v64h82" />
      <path class="body tint-5" d="M18 14l68 14" stroke-width={2.4} />
      <path class="body tint-2" d="M18 20l68 28" stroke-width={2.4} />
      <path class="body tint-1" d="M18 26l50 40" stroke-width={2.4} />
    </Emblem>
  );
}

export function FunnelPicture(): JSX.Element {
  return (
    <Emblem>
      <path class="solid tint-6" d="M8 30q38 4 42 44 4-40 42-44z" />
      <path class="body" d="M50 4v22m-5-7 5 7 5-7" stroke-width={2.4} />
    </Emblem>
  );
}

export function ColumnPicture(): JSX.Element {
  return (
    <Emblem>
      <path class="solid tint-2" d="M6 20h88v10H6z" />
      <path class="solid" d="M22 30h10v42H22zm44 0h12v18H66z" />
    </Emblem>
  );
}

export function RaftPicture(): JSX.Element {
  return (
    <Emblem>
      <path class="solid tint-4" d="M6 32h88v10H6z" />
      <path class="solid" d="M10 8h8v24h-8zm72 0h8v24h-8z" />
      <path
        class="thin"
        d="M6 68h88M18 42v5l5 3-10 5 10 5-5 3v5M39 42v5l5 3-10 5 10 5-5 3v5M61 42v5l5 3-10 5 10 5-5 3v5M82 42v5l5 3-10 5 10 5-5 3v5"
      />
    </Emblem>
  );
}

export function FloorPicture(): JSX.Element {
  return (
    <Emblem>
      <path class="solid tint-7" d="M6 16h68v20h20v28H6z" />
      <path class="body" d="M74 16H6v48h88M36 16v48" stroke-width={3} />
      <path class="head" d="M71 33h6v6h-6z" />
    </Emblem>
  );
}
