import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { engineRun } from "../engine/engine";
import { messageOf } from "../engine/protocol";
import type { Run } from "./useCall";

/**
 * Collects what a long job yields, starting over when the question changes.
 * Measurements go one after another, so that none competes with another for the processor.
 */
export function useSeries<Entry>(
  job: (signal: AbortSignal) => AsyncIterable<Entry>,
  question: unknown[],
): Run<Entry[]> {
  const [tries, setTries] = useState(0);
  const [state, setState] = useState<Pick<Run<Entry[]>, "result" | "status" | "error">>({ status: "running" });
  const controller = useRef<AbortController>(undefined);

  useLayoutEffect(() => {
    const own = new AbortController();
    controller.current = own;
    let result: Entry[] = [];
    const hear = (status: Run<Entry[]>["status"], error?: string) =>
      controller.current === own && setState({ result, status, error });
    async function collect(): Promise<void> {
      hear("running");
      for await (const entry of job(own.signal)) {
        result = [...result, entry];
        hear("running");
      }
      hear("done");
    }
    collect().catch((error: unknown) => hear(own.signal.aborted ? "stopped" : "failed", messageOf(error)));
    return () => own.abort();
  }, [...question, tries, engineRun.value]);

  return { ...state, current: true, stop: () => controller.current?.abort(), retry: () => setTries(tries + 1) };
}
