import { batch, computed, effect, signal } from "@preact/signals";
import type { Choices, Notice, Overview, Point } from "../engine/calls";
import { ask, engineRun } from "../engine/engine";
import { EngineError, messageOf } from "../engine/protocol";
import { place } from "../layout/layout";
import { announcement, source, view } from "./store";

/** A text that was read without error. Every view asks the engine about this one. */
export interface Problem extends Overview {
  source: string;
  choices: Choices;
  positions: Point[];
}

/** The last good problem. It stays while the text has an error. */
export const problem = signal<Problem | undefined>(undefined);

/** What the engine had to say about the last text that it read. */
export const reading = signal<{ source: string; error?: Notice; warnings: Notice[] } | undefined>(undefined);

export const outOfDate = computed(() => problem.value !== undefined && problem.value.source !== source.value);

async function read(text: string, choices: Choices, signal: AbortSignal): Promise<void> {
  const { error, problem: overview } = await ask("overview", text, { choices }, { signal });
  const positions = await place(overview?.layoutDot ?? "");
  if (signal.aborted) return;
  batch(() => {
    reading.value = { source: text, error, warnings: overview?.warnings ?? [] };
    if (overview) problem.value = { ...overview, source: text, choices, positions };
  });
}

/** Reads the text again whenever it or the choices change. */
export function followText(): void {
  const choices = computed(() => JSON.stringify(view.value.choices));
  effect(() => {
    engineRun.value;
    const controller = new AbortController();
    read(source.value, JSON.parse(choices.value), controller.signal).catch((error: unknown) => {
      if (!controller.signal.aborted && !(error instanceof EngineError)) announcement.value = messageOf(error);
    });
    return () => controller.abort();
  });
}
