/** When a button goes away on being pressed, gives the focus to what is left around it. */
export function keepFocusNear(event: MouseEvent): void {
  const around = event.composedPath().filter((target) => target instanceof HTMLElement);
  const pressed = document.activeElement;
  if (!(pressed instanceof HTMLButtonElement)) return;
  const watcher = new MutationObserver(() => {
    if (pressed.isConnected) return;
    watcher.disconnect();
    const left = around.find((element) => element.isConnected);
    if (!left || document.activeElement !== document.body) return;
    left.tabIndex = -1;
    left.focus({ preventScroll: true });
  });
  watcher.observe(event.currentTarget as Node, { childList: true, subtree: true });
  pressed.addEventListener("blur", () => setTimeout(() => watcher.disconnect()), { once: true });
}
