// Keeps the address bar, this tab's draft and the page in step.

import { effect, signal } from "@preact/signals";
import { examples, openingExample } from "../examples";
import { refreshDrafts, saveDraft } from "./drafts";
import { keepLarge, largeKey, readLarge } from "./large";
import { decodeFragment, encodeFragment, LinkError, type Shared } from "./link";
import { readStored, store } from "./storage";
import { announcement, loaded, loadProblem, source, view } from "./store";
import { defaultView, readView } from "./view";

/** Past these, compressing on each change and the address bar itself get slow. */
const MAX_LINKED_SOURCE = 1_000_000;
const MAX_FRAGMENT = 200_000;

/** Safari allows a hundred changes of address in thirty seconds. */
const PAUSE_MS = 350;

/** The first write after a change waits this long, so that the graphs come first. */
const REDRAW_MS = 100;

/** The problem is too large for a link, so the address only works in this browser. */
export const addressIsLocal = signal(false);

/** What a tab was showing, and the last few addresses that it had by then, the latest first. */
interface TabDraft extends Shared {
  fragments: string[];
}

/** A link is still opening, or did not open. It stays in the address bar until the reader moves on. */
let unopened = false;

/** The load that this entry of the history is for. Another load gets an entry of its own, so Back works. */
let entryLoad: object | undefined;

function readTabDraft(): TabDraft | undefined {
  const draft = readStored("sessionStorage", "tab") as TabDraft | null;
  return typeof draft?.source === "string" ? { ...draft, view: readView(Object(draft.view)) } : undefined;
}

/** Shows no problem at all, lest another pass for the one that was linked. */
function leaveUnopened(reason: string): void {
  unopened = true;
  loadProblem("");
  announcement.value = reason;
}

async function openLocal(key: string): Promise<void> {
  leaveUnopened("");
  const shared = await readLarge(key);
  if (shared) loadProblem(shared.source, readView(shared.view));
  else
    leaveUnopened(
      "This problem was too large for a link, and is kept only in the browser that opened it. Ask for the file.",
    );
  entryLoad = loaded.value;
}

/** Returns false if the address names no problem. */
function openAddress(): boolean {
  unopened = false;
  try {
    const shared = decodeFragment(location.hash);
    if (shared) loadProblem(shared.source, shared.view);
    else if (location.hash.startsWith("#local=")) void openLocal(location.hash.slice("#local=".length));
    else return false;
  } catch (error) {
    if (!(error instanceof LinkError)) throw error;
    leaveUnopened(error.message);
  }
  return true;
}

function writeAddress(shared: Shared): void {
  let fragment = shared.source.length <= MAX_LINKED_SOURCE ? encodeFragment(shared) : "";
  addressIsLocal.value = fragment === "" || fragment.length > MAX_FRAGMENT;
  if (addressIsLocal.value) {
    fragment = `#local=${largeKey}`;
    keepLarge(shared).catch(() => {
      announcement.value =
        "This problem is too large for a link, and the browser would not store it. Export it to keep your edits.";
    });
  }
  if (entryLoad === loaded.value || fragment === location.hash) history.replaceState(null, "", fragment);
  else history.pushState(null, "", fragment);
  entryLoad = loaded.value;
}

/** Opens what the address names. Returns the typed text that this displaced, for Undo to bring back. */
export function restore(): string | undefined {
  const draft = readTabDraft();
  // The draft may be newer than the address, which a reload takes before the old page has stopped writing.
  const [navigation] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
  const ours = draft?.fragments?.slice(0, navigation?.type === "reload" ? undefined : 1) ?? [];
  if (draft && ["", ...ours].includes(location.hash)) loadProblem(draft.source, draft.view);
  else if (!openAddress()) loadProblem(openingExample.source, defaultView);
  return examples.some((example) => example.source === draft?.source) ? undefined : draft?.source;
}

export function keepAddress(): void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  let written = { source: source.value, view: view.value, loaded: loaded.value };
  entryLoad = loaded.value;
  let seenFragment = location.hash;
  let fragments = [seenFragment];

  function keepDrafts(): void {
    const shared = { source: source.value, view: view.value };
    if (unopened && shared.source === "") return;
    fragments = [...new Set([seenFragment, ...fragments])].slice(0, 4);
    store("sessionStorage", "tab", shared.source.length <= MAX_LINKED_SOURCE ? { ...shared, fragments } : null);
    const before = written.loaded === loaded.value ? written.source : loaded.value.source;
    if (shared.source !== before) saveDraft(before, shared.source);
    written = { ...shared, loaded: loaded.value };
  }

  function write(): void {
    unopened &&= source.value === "";
    // A fragment that we have not seen is a link on its way in.
    if (unopened || location.hash !== seenFragment) return;
    writeAddress({ source: source.value, view: view.value });
    seenFragment = location.hash;
    keepDrafts();
  }

  /** Writes at once, and then at most once a pause. */
  function throttledWrite(): void {
    const [text, seen] = [source.value, view.value];
    write();
    timer = setTimeout(
      () => {
        timer = undefined;
        if (text !== source.value || seen !== view.value) throttledWrite();
      },
      PAUSE_MS + Math.min(text.length / 250, 4000),
    );
  }

  effect(() => {
    source.value;
    view.value;
    if (timer === undefined) timer = setTimeout(throttledWrite, REDRAW_MS);
  });
  addEventListener("hashchange", () => {
    keepDrafts();
    seenFragment = location.hash;
    const opened = openAddress();
    entryLoad = loaded.value;
    if (!opened) write();
  });
  addEventListener("pagehide", keepDrafts);
  addEventListener("storage", refreshDrafts);
  refreshDrafts();
}
