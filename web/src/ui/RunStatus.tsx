import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import type { Run } from "../state/useCall";
import { capitalise, count } from "./words";

/** True once a run has lasted long enough to be worth mentioning. */
export function useSlow(running: boolean): boolean {
  const [slow, setSlow] = useState(false);
  useEffect(() => {
    setSlow(false);
    const timer = running ? setTimeout(() => setSlow(true), 350) : undefined;
    return () => clearTimeout(timer);
  }, [running]);
  return running && slow;
}

/** Progress and Stop for a long run, and what became of one that did not finish. Silent otherwise. */
export function RunStatus({ run, doing }: { run: Run<unknown>; doing: string }): JSX.Element | null {
  const slow = useSlow(run.status === "running");
  if (run.status === "failed") {
    return (
      <p class="run failed" role="alert">
        {capitalise(run.error ?? "")}
      </p>
    );
  }
  if (run.status === "stopped") {
    return (
      <p class="run">
        <span>Stopped.</span>
        <button type="button" class="button" onClick={run.retry}>
          Run again
        </button>
      </p>
    );
  }
  if (!slow) return null;
  const { nodes = 0, checks = 0 } = run.progress ?? {};
  return (
    <p class="run">
      <span class="spinner" role="progressbar" aria-label={doing} />
      <span>
        {doing}… {nodes > 0 ? count(nodes, "node") : checks > 0 && count(checks, "check")}
      </span>
      <button type="button" class="button" onClick={run.stop}>
        Stop
      </button>
    </p>
  );
}
