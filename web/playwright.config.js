import { defineConfig } from "@playwright/test";
import { launchOptions } from "./test/support/browser.js";

export default defineConfig({
  testDir: "test",
  testMatch: "*.spec.js",
  fullyParallel: true,
  workers: 2,
  forbidOnly: true,
  // Generous, because they guard against a hang and measure nothing.
  timeout: 120_000,
  expect: { timeout: 30_000 },
  reporter: "list",
  use: { launchOptions, viewport: { width: 1366, height: 768 }, actionTimeout: 30_000, serviceWorkers: "block" },
});
