// The pictures on the home page. They are emblems, not results.

import type { ComponentChildren, JSX } from "preact";

export function Emblem({ children }: { children: ComponentChildren }): JSX.Element {
  return (
    <svg class="drawing" viewBox="0 0 100 80" aria-hidden="true">
      {children}
    </svg>
  );
}

export function TaperedBarPicture(): JSX.Element {
  return (
    <Emblem>
      <path class="solid tint-1" d="M8 14l28 7v38l-28 7zm28 7l28 7v24l-28 7zm28 7l28 7v10l-28 7z" />
      <path class="body" d="M7 8v64" stroke-width={3} />
      {[8, 36, 64, 92].map((x) => (
        <circle key={x} class="disc" cx={x} cy={40} r={3.5} stroke-width={1.6} />
      ))}
    </Emblem>
  );
}

export function GalerkinPicture(): JSX.Element {
  return (
    <Emblem>
      <path class="solid tint-3" d="M6 44V14q16 48 44 36t44-22v16z" />
      <path class="body tint-5" d="M6 72h15l29-20 29 20h15" stroke-width={2.4} />
    </Emblem>
  );
}

export function GaussPicture(): JSX.Element {
  return (
    <Emblem>
      <path class="solid tint-2" d="M8 70V38h23v32zm23 0V44h38v26zm38 0V25h23v45z" />
      <path class="body" d="M8 50C24 18 36 46 50 44S80 34 92 10" stroke-width={2.4} />
    </Emblem>
  );
}

export function MembranePicture(): JSX.Element {
  return (
    <Emblem>
      {[44, 30, 15].map((radius, ring) => (
        <ellipse
          key={radius}
          class={`solid tint-${3 - ring}`}
          cx={50}
          cy={56 - radius ** 2 / 75}
          rx={radius}
          ry={0.42 * radius}
        />
      ))}
    </Emblem>
  );
}

export function BeamPicture(): JSX.Element {
  return (
    <Emblem>
      <path class="solid tint-1" d="M8 30h21v40H8zm21 0h21v29H29zm21 0h21v18H50zm21 0h21v7H71z" />
      <path class="body" d="M8 30h84M7 14v32" stroke-width={3} />
    </Emblem>
  );
}

export function FramePicture(): JSX.Element {
  return (
    <Emblem>
      <path class="solid tint-5" d="M22 72V20H10zM78 72V20h12zM22 20V8l8 12zM78 20V8l-8 12z" />
      <path class="solid tint-1" d="M30 20q20 38 40 0z" />
      <path class="body" d="M22 72V20h56v52M14 73h16M70 73h16" stroke-width={3} />
    </Emblem>
  );
}

export function VibrationPicture(): JSX.Element {
  return (
    <Emblem>
      <path
        class="solid tint-2"
        d="M8 40c14 0 24-18 40-18S80 50 92 66V14C80 30 64 58 48 58S22 40 8 40z"
      />
      <path class="body" d="M7 24v32" stroke-width={3} />
    </Emblem>
  );
}

export function FaultPicture(): JSX.Element {
  return (
    <Emblem>
      <path class="resting" d="M16 68V18h54v50" stroke-width={2} />
      <path class="body fault" d="M16 68l18-47h54L70 68" stroke-width={3} />
      {[
        [16, 68],
        [34, 21],
        [88, 21],
        [70, 68],
      ].map(([x, y]) => (
        <circle key={x} class="disc" cx={x} cy={y} r={3.5} stroke-width={1.6} />
      ))}
    </Emblem>
  );
}
