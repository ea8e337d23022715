// The lesson and its embeds take the theme that was chosen in the playground.

import { followTheme, theme } from "./state/theme";

followTheme();
theme.subscribe((chosen) => {
  for (const embed of document.querySelectorAll("pivot-playground")) embed.setAttribute("theme", chosen);
});
