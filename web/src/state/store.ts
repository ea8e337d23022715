import { batch, signal } from "@preact/signals";
import { aboutNoProblem, defaultView, type View } from "./view";

/** The text in the editor: the one source of truth. */
export const source = signal("");

/** The last text that was loaded rather than typed. A new object tells the editor to take it. */
export const loaded = signal<{ source: string; fileName?: string }>({ source: "" });

/** The view of each of the last texts that a load displaced, for when Undo brings one back. */
export const displacedViews = new Map<string, View>();

export const view = signal<View>(defaultView);

/** Something to tell the reader that has no place in the text, or "". */
export const announcement = signal("");

export function update(change: Partial<View>): void {
  view.value = { ...view.value, ...change };
}

/** Replaces the problem. The editor makes it one step that can be undone. */
export function loadProblem(text: string, change: Partial<View> = aboutNoProblem, fileName?: string): void {
  // The editor knows only one kind of line end, and offsets must agree with it.
  const normal = text.replace(/^\uFEFF/, "").replace(/\r\n?/g, "\n");
  displacedViews.set(source.value, view.value);
  for (const old of [...displacedViews.keys()].slice(0, -5)) displacedViews.delete(old);
  batch(() => {
    loaded.value = { source: normal, fileName };
    source.value = normal;
    announcement.value = "";
    update(change);
  });
}
