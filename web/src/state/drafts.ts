import { signal } from "@preact/signals";
import { examples } from "../examples";
import { readStored, store, storedKeys } from "./storage";

/** Text that was typed in some tab. Each has a key of its own, so tabs never write over each other. */
export interface Draft {
  key: string;
  source: string;
  title: string;
  saved: number;
}

const MAX_DRAFTS = 20;
const MAX_DRAFT_LENGTH = 200_000;

function readDrafts(): Draft[] {
  return storedKeys("localStorage")
    .filter((key) => key.startsWith("draft:"))
    .map((key) => ({ ...(readStored("localStorage", key) as Draft), key }))
    .filter((draft) => typeof draft.source === "string")
    .sort((a, b) => b.saved - a.saved);
}

/** The latest first. */
export const drafts = signal<Draft[]>([]);

export function refreshDrafts(): void {
  drafts.value = readDrafts();
}

/** The title if the text has one, and else its start. It may not have been read yet, or have errors. */
function titleOf(source: string): string {
  return /\btitle"?[\s:]+"([^"\n]+)"/.exec(source)?.[1] ?? source.trim().split("\n", 1).join();
}

export function randomKey(): string {
  return Math.random().toString(36).slice(2, 12);
}

/**
 * Saves an edit over the draft that it started from. If another tab has moved that draft on,
 * none matches, and this edit becomes a draft of its own.
 */
export function saveDraft(before: string, source: string): void {
  const known = readDrafts();
  const nothingNew = source.trim() === "" || [...examples, ...known].some((other) => other.source === source);
  if (nothingNew || source.length > MAX_DRAFT_LENGTH) return;
  const key = known.find((draft) => draft.source === before)?.key ?? `draft:${randomKey()}`;
  for (const old of known.filter((draft) => draft.key !== key).slice(MAX_DRAFTS - 1))
    store("localStorage", old.key, null);
  store("localStorage", key, { source, title: titleOf(source).slice(0, 40), saved: Date.now() });
  refreshDrafts();
}
