import { effect, signal } from "@preact/signals";
import { readStored, store } from "./storage";

export type Theme = "light" | "dark";

export const theme = signal<Theme>("light");

/** Follows the system until the reader chooses. */
export function followTheme(): void {
  const dark = matchMedia("(prefers-color-scheme: dark)");
  const follow = (): void => {
    const chosen = readStored("localStorage", "theme");
    theme.value = chosen === "dark" || (chosen !== "light" && dark.matches) ? "dark" : "light";
  };
  follow();
  dark.addEventListener("change", follow);
  effect(() => {
    document.documentElement.dataset.theme = theme.value;
  });
}

export function toggleTheme(): void {
  theme.value = theme.value === "dark" ? "light" : "dark";
  store("localStorage", "theme", theme.value);
}
