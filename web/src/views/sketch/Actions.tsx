import type { JSX } from "preact";
import { useRef, useState } from "preact/hooks";
import type { Pair } from "../../engine/calls";
import { outOfDate, type Problem } from "../../state/problem";
import { update } from "../../state/store";
import type { Inspected } from "../../state/view";
import { Select } from "../../ui/controls";
import { Field, Refusal, StrokeForm } from "./StrokeForm";
import { canSketch, sketch } from "./stroke";

const MAX_LISTED = 400;

const RELATIONS = [
  ["!=", "≠"],
  ["=", "="],
  ["<", "<"],
  ["<=", "≤"],
  [">", ">"],
  [">=", "≥"],
  ["function", "determines"],
  ["table", "has a table with"],
] as const;

interface FormProps {
  problem: Problem;
  x: number;
  name: string;
  onDone(): void;
}

function Rename({ problem, x, name, onDone }: FormProps): JSX.Element {
  const array = name.replace(/\[.*\]$/, "");
  const [typed, setTyped] = useState(array);
  return (
    <StrokeForm
      problem={problem}
      verb="Rename"
      stroke={{ action: "rename", variables: [x, x], name: typed }}
      onDone={onDone}
    >
      <Field label={array === name ? "New name" : "New name of the array"} value={typed} onChange={setTyped} />
    </StrokeForm>
  );
}

function Join({ problem, x, name, onDone }: FormProps): JSX.Element {
  const others = problem.variables
    .slice(0, MAX_LISTED)
    .flatMap((other, y) => (y === x || other.hidden ? [] : [[String(y), other.name] as const]));
  const [relation, setRelation] = useState<string>("!=");
  const [other, setOther] = useState(others[0]?.[0] ?? String(x));
  const [formula, setFormula] = useState(`${name} + 1`);
  const variables: Pair = [x, Number(other)];

  function done(): void {
    onDone();
    if (relation === "table") update({ inspect: { network: "original", variables }, why: null });
  }

  return (
    <StrokeForm
      problem={problem}
      verb="Join"
      stroke={{ action: "join", variables, relation, text: formula }}
      onDone={done}
    >
      <b>{name}</b>
      <Select label="Constraint" value={relation} options={RELATIONS} onChange={setRelation} />
      <Select label="Other variable" value={other} options={others} onChange={setOther} />
      {relation === "function" && <Field label="as" value={formula} onChange={setFormula} />}
    </StrokeForm>
  );
}

/** What can be done by hand to a variable or a constraint of the text. */
export function Actions({ problem, variables, wide }: Inspected & { problem: Problem }): JSX.Element | null {
  const [open, setOpen] = useState("");
  const [refusal, setRefusal] = useState("");
  const [offersWhole, setOffersWhole] = useState(false);
  const opener = useRef<HTMLElement>(undefined);
  const [x, y] = variables;
  const isVariable = wide === undefined && x === y;
  const encoding =
    wide === undefined && variables.some((z) => problem.variables[z]?.hidden) && problem.form === "binary";
  if (!canSketch(problem) || encoding) return null;

  async function remove(whole: boolean): Promise<void> {
    const said = await sketch(problem, { action: "delete", variables, wide, whole });
    setOpen("");
    setRefusal(said);
    setOffersWhole(!isVariable && !whole && !outOfDate.value);
    if (!said) update({ inspect: null, why: null });
  }
  function close(): void {
    setOpen("");
    opener.current?.focus();
  }
  const opens = (label: string) => (
    <button
      type="button"
      class="link"
      aria-expanded={open === label}
      onClick={({ currentTarget }) => {
        opener.current = currentTarget;
        setRefusal("");
        setOpen(open === label ? "" : label);
      }}
    >
      {label}
    </button>
  );

  const form = { problem, x, name: problem.variables[x]?.name ?? "", onDone: close };
  return (
    <div class="actions">
      {isVariable && problem.variables.length > 1 && opens("Join…")}
      {isVariable && opens("Rename…")}
      <button type="button" class="link" onClick={() => remove(false)}>
        Delete
      </button>
      {open === "Join…" && <Join {...form} />}
      {open === "Rename…" && <Rename {...form} />}
      <Refusal text={refusal}>
        {offersWhole && (
          <>
            {". "}
            <button type="button" class="link" onClick={() => remove(true)}>
              Delete them all
            </button>
          </>
        )}
      </Refusal>
    </div>
  );
}
