import type { Spot } from "../engine/calls";
import { numbersOf } from "./marks";

export type Move = (variable: number, spots: Spot[]) => Promise<boolean>;

/** A press that travels fewer pixels is a click. */
export const SLACK = 5;

/** A finger picks a variable up by resting on it, so that a swipe still scrolls. */
const HOLD_MS = 250;

/** Where every variable is, in the units of `place`, with one of them shifted. */
function spotsIn(svg: SVGSVGElement, moved: number, dx: number, dy: number): Spot[] {
  const [left = 0, top = 0] = numbersOf(svg.dataset.origin);
  const unit = Number(svg.dataset.unit);
  return [...svg.querySelectorAll<SVGGraphicsElement>("g[data-variable] > .halo")].map((halo) => {
    const variable = Number(halo.parentElement?.dataset.variable);
    const { x, y, width, height } = halo.getBBox();
    const share = variable === moved ? 1 : 0;
    return { variable, x: (x + width / 2 + share * dx - left) / unit, y: (y + height / 2 + share * dy - top) / unit };
  });
}

/** Moves a variable one step in a direction, as a key does. */
export function nudgeVariable(group: Element, right: number, down: number, onMove: Move): void {
  const step = 20;
  const svg = group.closest("svg");
  const x = Number(group.getAttribute("data-variable") ?? Number.NaN);
  if (svg?.dataset.unit && x >= 0) void onMove(x, spotsIn(svg, x, right * step, down * step));
}

/** Follows a press, if it is on a variable that can be moved, and says whether it is. */
export function dragVariable(press: PointerEvent, onLift: () => void, onMove: Move): boolean {
  const group = (press.target as Element).closest("g");
  const number = group?.dataset.variable ?? group?.dataset.of;
  const svg = group?.ownerSVGElement;
  if (!svg?.dataset.unit || !number || press.button !== 0 || !press.isPrimary) return false;

  const parts = svg.querySelectorAll<SVGGElement>(`g[data-variable="${number}"], g[data-of="${number}"]`);
  const scale = svg.getScreenCTM()?.a ?? 1;
  const travel = ({ clientX, clientY }: PointerEvent) => [clientX - press.clientX, clientY - press.clientY] as const;
  const listening = new AbortController();
  const options = { signal: listening.signal, passive: false };
  const byTouch = press.pointerType === "touch";
  let lifted = false;

  const lift = () => {
    lifted = true;
    svg.classList.add("moving");
    for (const part of parts) part.classList.add("lifted");
    onLift();
  };
  const holding = byTouch ? setTimeout(lift, HOLD_MS) : undefined;
  const stop = () => {
    clearTimeout(holding);
    listening.abort();
  };
  const putBack = () => {
    stop();
    svg.classList.remove("moving");
    for (const part of parts) {
      part.classList.remove("lifted");
      part.removeAttribute("transform");
    }
  };
  const follow = (event: PointerEvent) => {
    const [dx, dy] = travel(event);
    if (!lifted && Math.hypot(dx, dy) >= SLACK) (byTouch ? stop : lift)();
    if (lifted) for (const part of parts) part.setAttribute("transform", `translate(${dx / scale} ${dy / scale})`);
  };
  const drop = async (event: PointerEvent) => {
    stop();
    const [dx, dy] = travel(event);
    const x = Number(number);
    const moved = lifted && Math.hypot(dx, dy) >= SLACK && (await onMove(x, spotsIn(svg, x, dx / scale, dy / scale)));
    // It stays where it was dropped until the new picture comes, if there is one.
    if (moved) setTimeout(putBack, 1000);
    else putBack();
  };

  addEventListener("pointermove", follow, options);
  addEventListener("pointerup", drop, options);
  addEventListener("pointercancel", putBack, options);
  addEventListener("keydown", ({ key }) => key === "Escape" && putBack(), options);
  for (const name of ["touchmove", "contextmenu"]) {
    svg.addEventListener(name, (event) => lifted && event.preventDefault(), options);
  }
  return true;
}
