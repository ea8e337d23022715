import { signal } from "@preact/signals";
import { createEngineWorker, downloadEngine } from "../assets";
import { startInBrowser } from "./browser";
import type { Calls } from "./calls";
import type { CallOptions, Pool } from "./pool";
import { EngineError, type Source } from "./protocol";

/** Why the engine is down, or "". */
export const engineFailure = signal("");

/** Counts restarts, so that everything shown can be computed again. */
export const engineRun = signal(0);

let pool: Promise<Pool> | undefined;

export function restartEngine(): void {
  pool?.then((old) => old.close()).catch(() => {});
  pool = undefined;
  engineFailure.value = "";
  engineRun.value++;
}

export async function ask<Name extends keyof Calls>(
  name: Name,
  source: Source,
  request: Calls[Name]["request"],
  options: CallOptions<Calls[Name]["result"]> = {},
): Promise<Calls[Name]["result"]> {
  pool ??= startInBrowser(downloadEngine, createEngineWorker);
  const asked = pool;
  try {
    return await (await asked).call(name, source, request, { affinity: request.method, ...options });
  } catch (error) {
    if (error instanceof EngineError && asked === pool) engineFailure.value = error.message;
    throw error;
  }
}
