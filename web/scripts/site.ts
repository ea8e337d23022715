// Builds dist/ from the sources and build/engine.wasm.

import { createHash } from "node:crypto";
import { copyFileSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join, parse } from "node:path";
import { bundle, bundled, dist, root } from "./bundle";
import { notices } from "./notices";

function copyHashed(file: string): string {
  const content = readFileSync(join(root, file));
  const { name, ext } = parse(file);
  const path = `assets/${name}-${createHash("sha256").update(content).digest("hex").slice(0, 10)}${ext}`;
  writeFileSync(join(dist, path), content);
  return path;
}

/** Copies a page, putting the built files in place of the sources that it names. */
function writePage(file: string, built: Record<string, string>): void {
  const html = readFileSync(join(root, file), "utf8").replace(
    /(?<=(?:src|href)=")[^"]+/g,
    (path) => built[path] ?? path,
  );
  writeFileSync(join(dist, file), html);
}

rmSync(dist, { recursive: true, force: true });
mkdirSync(join(dist, "assets"), { recursive: true });

const engine = copyHashed("build/engine.wasm");
const paths = {
  ENGINE_PATH: engine,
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
const define = Object.fromEntries(Object.entries(paths).map(([name, path]) => [name, JSON.stringify(path)]));

writePage("index.html", {
  "build/engine.wasm": engine,
  "static/logo.svg": copyHashed("static/logo.svg"),
  "static/styles/page.css": await bundle("static/styles/page.css"),
  "web/src/main.tsx": await bundle("web/src/main.tsx", { define, format: "esm", splitting: true }),
});

await bundle("web/src/library.ts", { define, format: "esm", entryNames: "pivot" });
copyFileSync(join(root, "web/src/pivot.d.ts"), join(dist, "pivot.d.ts"));
writeFileSync(join(dist, "package.json"), '{ "type": "module" }\n'); // for Node to import pivot.js where it lies
writeFileSync(join(dist, "NOTICES.txt"), notices(bundled));
