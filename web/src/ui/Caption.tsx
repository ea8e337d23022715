import type { JSX, RefObject } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";

const CONSTRAINTS = "g.link, g.wide, g.distinct";
/** In the order in which they are read. */
const PARTS = [CONSTRAINTS, "g.node, g.domain", "g.removed[data-value]"];
const ARROWS: Record<string, [x: number, y: number]> = {
  ArrowRight: [1, 0],
  ArrowDown: [0, 1],
  ArrowLeft: [-1, 0],
  ArrowUp: [0, -1],
};

interface Props {
  port: RefObject<HTMLElement | null>;
  svg: string;
  onRead(group?: Element): void;
  /** What a click on a part would do, if anything. */
  actionOf(group: Element): (() => void) | undefined;
  onNudge?(group: Element, x: number, y: number): void;
}

function titleOf(group?: Element | null): string {
  return [group?.querySelector("title")?.textContent, group?.getAttribute("data-left")].filter(Boolean).join(": ");
}

/** Says what the constraint or variable under the pointer is. Its button does by keyboard what a pointer does in the picture. */
export function Caption({ port, svg, onRead, actionOf, onNudge }: Props): JSX.Element | null {
  const [text, setText] = useState("");
  const read = useRef<Element | undefined>(undefined);
  const parts = () => PARTS.flatMap((kind) => [...(port.current?.querySelectorAll(kind) ?? [])]);

  function light(group?: Element): void {
    read.current?.classList.remove("read");
    group?.classList.add("read");
    read.current = group;
    setText(titleOf(group));
    onRead(group);
  }

  function move(by: number): void {
    const groups = parts();
    light(groups.at(((read.current ? groups.indexOf(read.current) : -1) + by) % groups.length));
  }

  function onKeyDown(event: KeyboardEvent): void {
    const arrow = ARROWS[event.key];
    const action = event.key === "Enter" && read.current && actionOf(read.current);
    if (!arrow && !action) return;
    event.preventDefault();
    event.stopPropagation();
    if (action) action();
    else if (arrow && !event.shiftKey) move(arrow[0] + arrow[1]);
    else if (arrow && read.current) onNudge?.(read.current, ...arrow);
  }

  useEffect(() => {
    const listening = new AbortController();
    const over = ({ target }: Event) =>
      setText(titleOf((target as Element).closest(`${CONSTRAINTS}, g.spokes, g.node`)));
    port.current?.addEventListener("pointerover", over, listening);
    port.current?.addEventListener("pointerleave", () => setText(titleOf(read.current)), listening);
    // A variable that has just been moved is still the one that is read.
    const variable = read.current?.getAttribute("data-variable");
    light(port.current?.querySelector(`g[data-variable="${variable}"]`) ?? undefined);
    return () => listening.abort();
  }, [svg]);

  const isGraph = svg.includes('class="picture constraints"');
  if (!isGraph && !/class="(domain|value removed)"/.test(svg)) return null;
  const hints = read.current && [
    actionOf(read.current) && "Enter opens it.",
    onNudge && read.current.matches("svg[data-unit] > g.node") && "Shift and an arrow move it.",
  ];
  return (
    <div class="saying">
      <button
        type="button"
        aria-label={`Read the ${isGraph ? "constraints and variables" : "values"} one by one`}
        onFocus={() => move(1)}
        onBlur={() => light()}
        onClick={() => move(1)}
        onKeyDown={onKeyDown}
      >
        ← →
      </button>
      <span aria-live={read.current ? "polite" : "off"}>
        {text}
        {hints?.some(Boolean) && <small>{hints.filter(Boolean).join(" ")}</small>}
      </span>
    </div>
  );
}
