// The emblems of the lessons on walls.

import type { JSX } from "preact";
import { Emblem } from "./pictures.tsx";

export function WallPicture(): JSX.Element {
  return (
    <Emblem>
      <path
        class="solid tint-1"
        d="M10 14h27v26H10zm27 0h27v26H37zm27 0h27v26H64zM10 40h27v26H10zm27 0h27v26H37zm27 0h27v26H64z"
      />
      <path class="thin" d="M10 66l-6 10h12z" />
    </Emblem>
  );
}

export function MappingPicture(): JSX.Element {
  return (
    <Emblem>
      <path class="solid tint-3" d="M10 66q38 12 76 2-10-30 4-58-34 14-66 8z" />
      <path class="thin tint-3" d="M17 42q32 8 66-2M49 73q2-28 8-54" />
    </Emblem>
  );
}

export function HourglassPicture(): JSX.Element {
  return (
    <Emblem>
      <path
        class="solid tint-5"
        d="M8 10h34l-7 30H15zm34 0h20l7 30H35zm20 0h30l-5 30H69zM15 40h20l7 30H8zm20 0h34l-7 30H42zm34 0h18l5 30H62z"
      />
    </Emblem>
  );
}

export function CookPicture(): JSX.Element {
  return (
    <Emblem>
      <path class="solid tint-2" d="M16 74V32l35-12v29zm35-25V20L86 8v16z" />
      <path class="thin tint-2" d="M16 53l70-37M16 74l35-39M16 53l35-33M51 49l35-33" />
      <path class="body" d="M15 28v50" stroke-width={3} />
    </Emblem>
  );
}

export function BandPicture(): JSX.Element {
  return (
    <Emblem>
      <path class="thin quiet" d="M18 8h64v64H18z" />
      <path
        class="solid tint-7"
        d="M18 8h16v8h8v8h8v8h8v8h8v8h8v8h8v16H66v-8h-8v-8h-8v-8h-8v-8h-8v-8h-8v-8h-8z"
      />
    </Emblem>
  );
}

export function PeakPicture(): JSX.Element {
  return (
    <Emblem>
      <path class="solid tint-6" d="M8 70q38-2 42-62 4 60 42 62z" />
      <path class="thin tint-6" d="M8 70l28-8 14-22 14 22 28 8" />
    </Emblem>
  );
}

export function JointPicture(): JSX.Element {
  return (
    <Emblem>
      <path class="solid tint-4" d="M8 8h20v32H8zm20 0h20v32H28zM8 40h20v32H8zm20 0h20v32H28z" />
      <path class="body" d="M48 40h44M48 26v28" stroke-width={3.5} />
      <path class="thin" d="M90 41l-6 10h12z" />
    </Emblem>
  );
}
