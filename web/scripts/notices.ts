import { execFileSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { goRoot, root } from "./bundle";

function licenceIn(name: string, folder: string): string {
  // Some packages ship without their licence file, so static/licences holds it.
  const kept = join(root, "static/licences", `${name.replace(/^@/, "").replaceAll("/", "-")}.txt`);
  const file = readdirSync(folder).find((entry) => /^(licen[cs]e|copying)/i.test(entry));
  if (!file && !existsSync(kept)) throw new Error(`${name} is bundled, but has no licence file; put one in ${kept}`);
  return `${name}\n${"-".repeat(name.length)}\n\n${readFileSync(existsSync(kept) ? kept : join(folder, file ?? ""), "utf8").trim()}\n`;
}

function goModules(): [name: string, folder: string][] {
  const format = "{{with .Module}}{{if not .Main}}{{.Path}}\t{{.Dir}}{{end}}{{end}}";
  const env = { ...process.env, GOOS: "js", GOARCH: "wasm" };
  const lines = execFileSync("go", ["list", "-deps", "-f", format, "./wasm"], { cwd: root, env, encoding: "utf8" });
  return [...new Set(lines.split("\n").filter(Boolean))].map((line) => line.split("\t") as [string, string]);
}

/** The licences of everything that the site is built from, given the files that were bundled. */
export function notices(bundled: Iterable<string>): string {
  const packages = new Set([...bundled].flatMap((path) => /node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(path)?.[1] ?? []));
  return [
    licenceIn("Pivot Playground", root),
    licenceIn("Go", goRoot),
    ...goModules().map(([name, folder]) => licenceIn(name, folder)),
    ...[...packages].sort().map((name) => licenceIn(name, join(root, "web/node_modules", name))),
  ].join("\n\n");
}
