import { parentPort } from "node:worker_threads";
import { serve } from "./runtime";

parentPort?.on(
  "message",
  serve((message) => parentPort?.postMessage(message)),
);
