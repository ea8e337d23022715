import { render } from "preact";
import { createEditor, redoEdit, undoEdit } from "./editor/editor";
import { acceptFiles } from "./files/open";
import { App } from "./page/App";
import { keepAddress, restore } from "./state/address";
import { followText } from "./state/problem";
import { followTheme } from "./state/theme";

/** Examples, files and matrix cells all edit the text from outside the editor, so Undo works there too. */
function undoFromAnywhere(event: KeyboardEvent): void {
  const typing = (event.target as Element).closest(
    "input[type=number], input[type=text], textarea, [contenteditable=true]",
  );
  if (typing || !(event.ctrlKey || event.metaKey) || event.key.toLowerCase() !== "z") return;
  event.preventDefault();
  (event.shiftKey ? redoEdit : undoEdit)();
}

const displaced = restore();
followText(); // early, so that the engine starts while the page is being built
followTheme();
createEditor(displaced);
keepAddress();
acceptFiles();
addEventListener("keydown", undoFromAnywhere);
render(<App />, document.getElementById("app") as HTMLElement);
