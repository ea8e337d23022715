import type { Overview, Pair } from "../engine/calls";
import type { View } from "./view";

/** What becomes of a view when an edit turns one problem into another. Much of it names things by number. */
export function reconcile(view: View, before: Overview, after: Overview): Partial<View> {
  const numbers = new Map(after.variables.map(({ name }, x) => [name, x]));
  const known = (names: string[]) => names.every((name) => numbers.has(name));
  const { inspect, why, choices } = view;

  const old = inspect?.variables.map((x) => before.variables[x]) ?? [];
  // A variable that has only been renamed is the new one in its place.
  const renamed = (x: number) =>
    numbers.size === before.variables.length && !before.variables.some(({ name }) => name === after.variables[x]?.name);
  const follow = (x: number) => numbers.get(before.variables[x]?.name ?? "") ?? (renamed(x) ? x : -1);
  const variables = (inspect?.variables.map(follow) ?? []) as Pair;
  const unmoved = variables.every((x, i) => x === inspect?.variables[i] && after.variables[x]?.size === old[i]?.size);
  const gone = inspect?.wide === undefined ? variables.includes(-1) : before.wide !== after.wide;
  const pivots = choices.pivots?.filter(known);
  return {
    inspect: inspect && !gone ? { ...inspect, ...(inspect.wide === undefined && { variables }) } : null,
    why: unmoved ? why : null,
    solution: null,
    choices: {
      ...(choices.roots && known(choices.roots) && { roots: choices.roots }),
      ...(pivots?.length && { pivots }),
      ...(choices.order?.length === numbers.size && known(choices.order) && { order: choices.order }),
    },
  };
}
