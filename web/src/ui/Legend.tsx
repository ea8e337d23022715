import type { ComponentChildren, JSX } from "preact";
import type { Kind } from "../engine/calls";
import { problem } from "../state/problem";

const line = (className: string, width: number, dash?: string, end = 28): JSX.Element => (
  <path d={`M0 8H${end}`} class={className} stroke-width={width} stroke-dasharray={dash} />
);

const root: ComponentChildren = <rect x="3" y="1.5" width="22" height="13" rx="4" class="f-accent" />;

const KEYS: Record<Exclude<Kind, "decomposition">, [meaning: string, drawing: ComponentChildren][]> = {
  constraints: [
    ["root", root],
    ["constraint", line("s-line", 1.4)],
    [
      "functional",
      [line("s-line", 1.4, undefined, 19), <path key="head" d="M19 4.2v7.6L27 8z" class="s-line" stroke-width="1.4" />],
    ],
    ["pivot", [line("s-accent", 3.2, undefined, 17), <path key="head" d="M16 2v12l12-6z" class="f-accent" />]],
    ["created", line("s-created", 1.8, "6 4")],
    [
      "modified",
      [line("s-modified", 1.8), <path key="cut" d="M9.5 13.5l4-11m1 11l4-11" class="s-modified" stroke-width="1.6" />],
    ],
    [
      "removed value",
      [
        <text key="value" x="21" y="12" font-size="12" text-anchor="middle" class="f-removed">
          3
        </text>,
        <path key="stroke" d="M16.5 12.5l9-9" class="s-removed" />,
      ],
    ],
  ],
  values: [
    ["root", root],
    ["allowed pair", line("s-muted", 1.1)],
    ["pair of a created constraint", line("s-created", 1.3, "6 3")],
    ["removed: click to ask why", line("s-removed", 1.4, "1.5 3")],
  ],
  pairs: [
    ["root", root],
    [
      "allowed pair of the values above it and to its right",
      <rect key="box" x="16" y="3" width="10" height="10" class="f-line" />,
    ],
    ["pair of a created constraint", <circle key="disc" cx="21" cy="8" r="5" class="f-created" />],
    ["removed: click to ask why", <rect key="box" x="16" y="3" width="10" height="10" class="s-removed" />],
  ],
  domains: [
    ["value left", <rect key="box" x="12" y="1" width="14" height="14" rx="3" class="f-tile" />],
    [
      "removed: struck out, or gone from its cell",
      <path key="cut" d="M12 11l14-6" class="s-removed" stroke-width="1.4" />,
    ],
    ["root, or value taken", <rect key="box" x="12" y="1" width="14" height="14" rx="3" class="f-accent" />],
  ],
  summary: [
    ["among the roots", <rect key="box" x="14" y="2" width="12" height="12" class="s-accent" stroke-width="1.8" />],
    ["unchanged", <rect key="box" x="16" y="3" width="10" height="10" class="f-muted" />],
    ["created", <circle key="disc" cx="21" cy="8" r="5" class="f-created" />],
    ["modified", <path key="diamond" d="M21 2l6 6-6 6-6-6z" class="f-modified" />],
  ],
};

const HIDDEN: [string, ComponentChildren] = [
  "hidden variable",
  <path key="hexagon" d="M2 8l5-6.5h14L26 8l-5 6.5H7z" class="f-soft s-line" />,
];

const WIDE: [string, ComponentChildren] = [
  "constraint on several variables",
  <rect key="box" x="3" y="2.5" width="22" height="11" rx="1" class="s-line" />,
];

/** The key to the kinds of picture that are on show. */
export function Legend({ kinds, hidden }: { kinds: Kind[]; hidden?: boolean }): JSX.Element {
  const extra = hidden ? [HIDDEN] : problem.value?.wide ? [WIDE] : [];
  return (
    <div class="legends">
      {[...new Set(kinds)].map((kind) => (
        <ul key={kind} class="legend" aria-label="Legend">
          {[...KEYS[kind === "decomposition" ? "constraints" : kind], ...(kind === "constraints" ? extra : [])].map(
            ([meaning, drawing]) => (
              <li key={meaning}>
                <svg width="28" height="16" fill="none" aria-hidden="true">
                  {drawing}
                </svg>
                {meaning}
              </li>
            ),
          )}
        </ul>
      ))}
    </div>
  );
}

/** The kind of one of the engine's pictures, which its first tag names. */
export function kindOf(svg: string): Kind {
  return (/class="picture (\w+)"/.exec(svg)?.[1] ?? "constraints") as Kind;
}
