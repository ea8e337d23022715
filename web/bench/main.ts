// Measures the page and the engine in Chromium, beside MiniZinc. Times are medians.

import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { chromium, type Page } from "@playwright/test";
import type { load } from "../src/pivot";
import { launchOptions } from "../test/support/browser.js";
import { agency, pivot, setStage } from "./stage";

declare global {
  interface Window {
    answered: Promise<[milliseconds: number, count: string]>;
    redrawn: Promise<number>;
    solveAll(): Promise<number>;
    /** Waits while the browser finishes setting up a new tab, which would compete for the processor. */
    settled(): Promise<void>;
    instance?: { exports: { mem: WebAssembly.Memory } };
  }
}

type Library = { load: typeof load };

const stage = await setStage();
const browser = await chromium.launch(launchOptions);

const median = (times: number[]): number => times.toSorted((a, b) => a - b)[times.length >> 1] ?? Number.NaN;
const ms = (time: number): string => `${time.toFixed(time < 20 ? 1 : 0)} ms`;
const mb = (bytes: number): string => `${(bytes / 1e6).toFixed(2)} MB`;

function report(what: string, figures: string, target: string, met: boolean): void {
  console.log(`${what}\n  ${figures}\n  ${target}: ${met ? "met" : "MISSED"}`);
}

/** Runs in a context of its own, so with nothing cached. */
async function inFreshPage<Result>(work: (page: Page) => Promise<Result>): Promise<Result> {
  const page = await browser.newPage({ viewport: { width: 1366, height: 768 } });
  await page.addInitScript(() => {
    window.settled = () => new Promise((resolve) => setTimeout(resolve, 3000));
    window.answered = new Promise((resolve) => {
      new MutationObserver(() => {
        const count = document.querySelector<HTMLElement>("[data-solutions]")?.dataset.solutions;
        if (count) resolve([performance.now(), count]);
      }).observe(document, { subtree: true, childList: true, attributeFilter: ["data-solutions"] });
    });
  });
  await page.waitForTimeout(1000); // a new context starts processes of its own
  return work(page).finally(() => page.context().close());
}

async function firstAnswer(page: Page, path: string): Promise<{ time: number; files: string[] }> {
  const files: string[] = [];
  page.on(
    "request",
    (request) => request.url().startsWith(stage.url) && files.push(new URL(request.url()).pathname.slice(1)),
  );
  await page.goto(stage.url + path);
  const [time, count] = await page.evaluate(() => window.answered);
  assert.equal(count, "5");
  return { time, files: [...new Set(files)] };
}

async function cold(): Promise<void> {
  const runs = { ours: [] as number[], theirs: [] as number[] };
  const bytes = { ours: 0, theirs: 0 };
  for (let run = 0; run < 7; run++) {
    for (const [who, path] of [
      ["ours", ""],
      ["theirs", "minizinc/"],
    ] as const) {
      const { time, files } = await inFreshPage((page) => firstAnswer(page, path));
      runs[who].push(time);
      const sizes = () =>
        files
          .filter((file) => file !== "favicon.ico")
          .map((file) => gzipSync(readFileSync(join(stage.folder, file.replace(/(^|\/)$/, "$1index.html")))).length);
      bytes[who] ||= sizes().reduce((sum, size) => sum + size);
    }
  }
  const [ours, theirs] = [median(runs.ours), median(runs.theirs)];
  report(
    "Cold page to first live answer",
    `${ms(ours)}; MiniZinc ${ms(theirs)}: ${(theirs / ours).toFixed(1)}×`,
    "2× faster",
    theirs >= 2 * ours,
  );
  report(
    "Bytes fetched by then, gzipped",
    `${mb(bytes.ours)}; MiniZinc ${mb(bytes.theirs)}`,
    "2.1 MB at most",
    bytes.ours <= 2.1e6,
  );
}

/** Calls the page's solveAll for five seconds, and at least 21 times. */
async function repeat(page: Page): Promise<number[]> {
  const runs = await page.evaluate(async () => {
    await window.settled();
    const runs: [time: number, count: number][] = [];
    for (const end = performance.now() + 5000; runs.length < 21 || performance.now() < end; ) {
      const start = performance.now();
      const count = await window.solveAll();
      runs.push([performance.now() - start, count]);
    }
    return runs;
  });
  for (const [, count] of runs) assert.equal(count, 5);
  return runs.map(([time]) => time);
}

async function warm(): Promise<void> {
  const ours = await inFreshPage(async (page) => {
    await page.goto(`${stage.url}blank.html`);
    await page.evaluate(
      async ([source, url]) => {
        const engine = await ((await import(url)) as Library).load();
        window.solveAll = async () => {
          await engine.analyze(source);
          await engine.filter(source, { method: "pivot" });
          await engine.filter(source, { method: "path" });
          return (await engine.solve(source, { mode: "all" })).solutions.length;
        };
      },
      [agency, `${stage.url}pivot.js`] as const,
    );
    return repeat(page);
  });
  const theirs = await inFreshPage(async (page) => {
    await firstAnswer(page, "minizinc/");
    return repeat(page);
  });
  // During the first runs the browser is still optimising the code, on the same cores.
  for (const [which, end] of [
    ["the first 21 runs", 21],
    [`all ${ours.length} and ${theirs.length} runs`, undefined],
  ] as const) {
    const [a, b] = [median(ours.slice(0, end)), median(theirs.slice(0, end))];
    report(
      `Travel agency, engine loaded: analyze, both filters, all solutions; ${which}`,
      `${ms(a)}; MiniZinc ${ms(b)}: ${(b / a).toFixed(0)}×`,
      "50× faster",
      b >= 50 * a,
    );
  }
}

/** Each key comments a constraint out or in, which changes all three graphs. */
async function keystroke(page: Page): Promise<void> {
  await firstAnswer(page, "");
  await page.getByRole("textbox", { name: "Problem text" }).press("ControlOrMeta+End");
  await page.keyboard.insertText("GUIDES != Bob");
  await page.locator('[data-solutions="1"]').waitFor();
  await page.keyboard.press("Home");
  await page.evaluate(() => window.settled());
  const times: number[] = [];
  for (let run = 0; run < 21; run++) {
    await page.waitForTimeout(200);
    await page.evaluate(() => {
      const old = [...document.querySelectorAll("figure svg")];
      window.redrawn = new Promise((resolve) => {
        function watch({ timeStamp }: Event): void {
          // The timer runs once the frame that follows has been painted.
          const done = () => setTimeout(() => resolve(performance.now() - timeStamp));
          const look = () => (old.some((svg) => svg.isConnected) ? requestAnimationFrame(look) : done());
          requestAnimationFrame(look);
        }
        addEventListener("keydown", watch, { once: true, capture: true });
      });
    });
    await page.keyboard.press(run % 2 === 0 ? "#" : "Backspace");
    times.push(await page.evaluate(() => window.redrawn));
  }
  report(
    "Keystroke to three redrawn graphs",
    `${ms(median(times))}; slowest of ${times.length}, ${ms(Math.max(...times))}`,
    "under 100 ms",
    median(times) < 100,
  );
}

async function growth(): Promise<void> {
  const rows: string[] = [];
  let fits = true;
  for (const [n, d] of [
    [1000, 20],
    [10_000, 20],
    [1000, 200],
  ] as const) {
    const text = pivot(`generate -n ${n} -r 20 -d ${d} -m ${3 * n} -t 0.02 --to json`.split(" "));
    writeFileSync(join(stage.folder, "growth.json"), text);
    await inFreshPage(async (page) => {
      await page.goto(`${stage.url}blank.html`);
      const { time, checks } = await page.evaluate(async (url) => {
        const engine = await ((await import(`${url}pivot.js`)) as Library).load();
        const source = await (await fetch(`${url}growth.json`)).text();
        const start = performance.now();
        const { checks } = await engine.filter(source, { skipProblem: true });
        return { time: performance.now() - start, checks };
      }, stage.url);
      const sizes = await Promise.all(
        page.workers().map((worker) => worker.evaluate(() => self.instance?.exports.mem.buffer.byteLength ?? 0)),
      );
      const memory = Math.max(...sizes);
      const share = checks / ((n * n - 400) * d * d);
      assert(memory > 0);
      fits &&= memory <= 512e6 && share <= 1;
      rows.push(
        `n = ${n}, d = ${d}, ${3 * n} extra constraints (${mb(text.length)}): ${ms(time)}, ${mb(memory)}, ${checks} checks, ${(100 * share).toFixed(2)}% of the bound`,
      );
    });
  }
  report(
    "Growth: reading JSON and pivot filtering, one run each",
    rows.join("\n  "),
    "within 512 MB and (n² − r²)d²",
    fits,
  );
}

try {
  console.log(`\nChromium ${browser.version()}`);
  await cold();
  await warm();
  await inFreshPage(keystroke);
  await growth();
} finally {
  await browser.close();
  stage.close();
}
