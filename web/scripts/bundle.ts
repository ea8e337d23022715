import { execFileSync } from "node:child_process";
import { join, relative, resolve } from "node:path";
import { type BuildOptions, build, type Metafile } from "esbuild";

/** The scripts are run from web/. */
export const root = resolve("..");
export const dist = join(root, "dist");

export const goRoot = execFileSync("go", ["env", "GOROOT"], { encoding: "utf8" }).trim();

/** Every file that went into a bundle, from which the licence notices are made. */
export const bundled = new Set<string>();

/** Bundles one entry point into dist/, and returns its path there. */
export async function bundle(entry: string, options: BuildOptions = {}): Promise<string> {
  const { metafile } = await build({
    absWorkingDir: root,
    entryPoints: [entry],
    outdir: dist,
    entryNames: "assets/[name]-[hash]",
    chunkNames: "assets/[name]-[hash]",
    assetNames: "assets/[name]-[hash]",
    bundle: true,
    minify: true,
    target: ["chrome123", "firefox120", "safari17.5"],
    legalComments: "none",
    nodePaths: [join(root, "web/node_modules")],
    // The glue has to be that of the Go that compiled the engine.
    alias: { "go:wasm_exec": join(goRoot, "lib/wasm/wasm_exec.js") },
    loader: { ".pivot": "text", ".svg": "dataurl", ".woff2": "file" },
    ...options,
    metafile: true,
  });
  const { inputs, outputs } = metafile as Metafile;
  for (const input of Object.keys(inputs)) bundled.add(input);
  const output = Object.keys(outputs).find((path) => outputs[path]?.entryPoint === entry);
  if (!output) throw new Error(`${entry} gave no output`);
  return relative(dist, join(root, output)).replaceAll("\\", "/");
}
