import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { expect, expectFigures, expectSolutions, test } from "./support/fixtures.js";
import { dist, serve } from "./support/server.js";

test("the first live answer and its graphs take at most 2.1 MB, gzipped", async ({ page }) => {
  const site = await serve();
  await page.goto(site.url);
  await expectSolutions(page, 5);
  await expectFigures(page, "path", { created: 5 });
  const paths = site.requests.map((path) => join(dist, path === "/" ? "index.html" : path));
  await site.close();
  expect(paths.filter((path) => path.endsWith(".wasm"))).toHaveLength(1);
  expect(paths.reduce((bytes, path) => bytes + gzipSync(readFileSync(path)).length, 0)).toBeLessThanOrEqual(2_100_000);
});
