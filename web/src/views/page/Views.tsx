import type { JSX } from "preact";
import { type Problem, showsLastGood } from "../../state/problem";
import { update, view } from "../../state/store";
import { defaultView, TABS, type Tab } from "../../state/view";
import { Segmented } from "../../ui/controls";
import { keepFocusNear } from "../../ui/focus";
import { capitalise } from "../../ui/words";
import { Compare } from "../compare/Compare";
import { Experiment } from "../experiment/Experiment";
import { Race } from "../race/Race";
import { AlgorithmMenu } from "../steps/Algorithm";
import { Steps } from "../steps/Steps";
import { Try } from "../try/Try";
import { FormSwitch } from "./FormSwitch";
import { PictureSwitch } from "./PictureSwitch";

const VIEWS: Record<Tab, [label: string, View: (props: { problem: Problem }) => JSX.Element]> = {
  compare: ["Compare", Compare],
  steps: ["Step through", Steps],
  try: ["Try it", Try],
  race: ["Race", Race],
  experiment: ["Experiment", Experiment],
};

/** The one setting of the open view. */
function Setting(): JSX.Element | null {
  const { tab, race } = view.value;
  switch (tab) {
    case "steps":
      return <AlgorithmMenu />;
    case "race": {
      const options = [
        ["all", "Find all"],
        ["one", "Find one"],
      ] as const;
      return <Segmented label="Goal" value={race} options={options} onChange={(race) => update({ race })} />;
    }
    case "experiment": {
      const options = [
        ["solving", "Solving"],
        ["filtering", "Filtering"],
      ] as const;
      const value = view.value.question ?? "filtering";
      return (
        <Segmented label="Cost of" value={value} options={options} onChange={(question) => update({ question })} />
      );
    }
    default:
      return null;
  }
}

function openTab(tab: Tab): void {
  const { tab: from, question, experiment } = view.value;
  const fresh = tab === "experiment" && from !== tab && !question && experiment === defaultView.experiment;
  update(fresh ? { tab, question: "solving" } : { tab });
}

export function Views({ problem }: { problem: Problem }): JSX.Element {
  const { tab } = view.value;
  const [, View] = VIEWS[tab];
  const stale = showsLastGood.value && tab !== "experiment";
  return (
    <div class="views" onClickCapture={keepFocusNear}>
      <div class="view-bar">
        <nav aria-label="Views">
          {TABS.map((option) => (
            <button
              key={option}
              type="button"
              aria-current={option === tab ? "page" : undefined}
              onClick={() => openTab(option)}
            >
              {VIEWS[option][0]}
            </button>
          ))}
        </nav>
        {tab !== "experiment" && <FormSwitch problem={problem} />}
        <Setting />
        <PictureSwitch problem={problem} />
      </div>
      {problem.noBinary && tab !== "experiment" && (
        <p class="remark warning no-binary" role="alert">
          The binary form cannot be built, so this is the problem as stated. {capitalise(problem.noBinary)}.
        </p>
      )}
      <div class={`view${stale ? " stale" : ""}`}>
        {/* The last result bridges an edit, but must not pass for that of another problem. */}
        <View key={tab === "experiment" ? tab : problem.title} problem={problem} />
      </div>
    </div>
  );
}
