import { reading } from "../state/problem";

/** Has the site kept for use offline, once that no longer competes with the first answer. */
export function keepOffline(): void {
  const timer = setInterval(async () => {
    if (!reading.peek() || document.querySelector('[aria-busy="true"]')) return;
    clearInterval(timer);
    try {
      await navigator.serviceWorker.register("sw.js");
    } catch {
      // There is no HTTPS, or storage is blocked. The page works all the same while online.
    }
  }, 500);
}
