// Storage may be blocked or full, and the page must work all the same.

type Area = "localStorage" | "sessionStorage";

const PREFIX = "pivot-playground:";

export function readStored(area: Area, key: string): unknown {
  try {
    return JSON.parse(window[area].getItem(PREFIX + key) ?? "null");
  } catch {
    return null;
  }
}

/** Stores a value, or removes it if it is null. */
export function store(area: Area, key: string, value: unknown): void {
  try {
    window[area].removeItem(PREFIX + key); // if the new value does not fit, no older one may pass for it
    if (value !== null) window[area].setItem(PREFIX + key, JSON.stringify(value));
  } catch {
    // The address bar still holds the problem.
  }
}

export function storedKeys(area: Area): string[] {
  try {
    return Object.keys(window[area]).flatMap((key) => (key.startsWith(PREFIX) ? [key.slice(PREFIX.length)] : []));
  } catch {
    return [];
  }
}
