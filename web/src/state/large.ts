// Problems too large for a link wait in IndexedDB, where the address names them by key.

import { createStore, delMany, get, keys, set, type UseStore } from "idb-keyval";
import { randomKey } from "./drafts";
import type { Shared } from "./link";

const MAX_KEPT = 8;

/** This tab's key. Keys sort by age. */
export const largeKey = `${Date.now().toString(36)}-${randomKey()}`;

let opened: UseStore | undefined;

function store(): UseStore {
  opened ??= createStore("pivot-playground", "large-problems");
  return opened;
}

export async function keepLarge(shared: Shared): Promise<void> {
  await set(largeKey, shared, store());
  const others = (await keys<string>(store())).filter((key) => key !== largeKey);
  await delMany(others.slice(0, -MAX_KEPT), store());
}

export async function readLarge(key: string): Promise<Shared | undefined> {
  try {
    return await get<Shared>(key, store());
  } catch {
    return undefined; // storage is blocked
  }
}
