import { version } from "../package.json";

/** The site is also the npm package. This lets Node import pivot.js where it lies, too. */
export const manifest = {
  name: "pivot-playground",
  version,
  description: "Decompose and solve constraint satisfaction problems by pivot consistency, and embed the playground",
  license: "MIT",
  type: "module",
  engines: { node: ">=20" },
  types: "./pivot.d.ts",
  exports: {
    ".": { types: "./pivot.d.ts", default: "./pivot.js" },
    "./embed": { types: "./embed.d.ts", default: "./embed.js" },
    "./*": "./*",
  },
};
