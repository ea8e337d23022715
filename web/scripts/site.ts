// Builds dist/ from the sources and the engines in build/.

import { copyFileSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { bundle, bundled, copyHashed, dist, root } from "./bundle";
import { notices } from "./notices";
import { buildPages } from "./pages";

rmSync(dist, { recursive: true, force: true });
mkdirSync(join(dist, "assets"), { recursive: true });

const paths = {
  LEAN_ENGINE_PATH: copyHashed("build/engine.wasm"),
  FULL_ENGINE_PATH: copyHashed("build/engine-full.wasm"),
  ENGINE_WORKER_PATH: await bundle("web/src/engine/worker.ts", { entryNames: "assets/engine-[hash]" }),
  LAYOUT_WORKER_PATH: await bundle("web/src/layout/worker.ts", {
    entryNames: "assets/layout-[hash]",
    logOverride: { "empty-import-meta": "silent" },
  }),
  NODE_WORKER_PATH: await bundle("web/src/engine/node-worker.ts", {
    platform: "node",
    format: "esm",
    outExtension: { ".js": ".mjs" },
  }),
};
const define = Object.fromEntries(Object.entries(paths).map(([name, path]) => [name, JSON.stringify(`./${path}`)]));

for (const [name, html] of await buildPages(define)) writeFileSync(join(dist, name), html);

// Other people's pages name these two, so they carry no hash.
await bundle("web/src/embed/element.ts", { entryNames: "embed" });
await bundle("web/src/library.ts", { define, format: "esm", entryNames: "pivot" });
copyFileSync(join(root, "web/src/pivot.d.ts"), join(dist, "pivot.d.ts"));
writeFileSync(join(dist, "package.json"), '{ "type": "module" }\n'); // for Node to import pivot.js where it lies
writeFileSync(join(dist, "NOTICES.txt"), notices(bundled));
