import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Assigned, Kind } from "../../engine/calls";
import type { Problem } from "../../state/problem";
import { view } from "../../state/store";
import { Legend } from "../../ui/Legend";
import { Panels } from "../../ui/Panels";
import { Answer, type Tally } from "./Answer";
import { Inspector } from "./Inspector";
import { NetworkPanel } from "./NetworkPanel";
import { Plan } from "./Plan";
import { Solutions } from "./Solutions";

export function Compare({ problem }: { problem: Problem }): JSX.Element {
  const { panels, enlarged, inspect, graph } = view.value;
  const [drawn, setDrawn] = useState<Record<number, { kind: Kind; width: number }>>({});
  const [tally, setTally] = useState<Tally>({ exact: undefined, atLeast: "0" });
  const [values, setValues] = useState<Assigned[]>([]);
  const alone = enlarged !== null && enlarged < panels.length;
  const places = alone ? [enlarged] : panels.map((_, place) => place);
  const widest = Math.max(...places.map((place) => drawn[place]?.width ?? 0));
  return (
    <>
      <Answer problem={problem} tally={tally} />
      <Panels widest={widest} count={places.length} enlarged={alone}>
        {places.map((place) => (
          <NetworkPanel
            key={place}
            problem={problem}
            place={place}
            subject={panels[place] ?? "original"}
            values={values}
            onDrawn={(kind, width) => {
              if (drawn[place]?.kind === kind && drawn[place].width === width) return;
              setDrawn((old) => ({ ...old, [place]: { kind, width } }));
            }}
          />
        ))}
      </Panels>
      <Legend
        kinds={places.map((place) => drawn[place]?.kind ?? graph)}
        hidden={problem.variables.some(({ hidden }) => hidden)}
      />
      {inspect && (
        <Inspector problem={problem} network={inspect.network} variables={inspect.variables} wide={inspect.wide} />
      )}
      <div class="results">
        <Plan problem={problem} />
        {/* The last count bridges an edit, but must not pass for that of another problem. */}
        <Solutions key={problem.title} problem={problem} onLight={setValues} onTally={setTally} />
      </div>
    </>
  );
}
