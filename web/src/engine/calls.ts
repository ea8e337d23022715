// The page's calls. These types mirror internal/playground, where the fields are explained.

export type Method = "pivot" | "path" | "dpc" | "arc";
export type Strategy = "bt" | "fc" | "mac" | "pivot";
export type Pair = [number, number];
export type Kind = "constraints" | "values" | "summary";

export interface Choices {
  roots?: string[];
  pivots?: [string, string][];
  order?: string[];
}

export interface Point {
  x: number;
  y: number;
}

export interface Span {
  line: number;
  from: number;
  to: number;
}

export interface Notice extends Span {
  column: number;
  message: string;
  suggestion: string;
}

export interface Quote extends Span {
  text: string;
}

export interface Variable {
  name: string;
  size: number;
  hidden?: boolean;
  origin: number;
  origins?: number[];
}

export interface Overview {
  title: string;
  format: string;
  warnings: Notice[];
  variables: Variable[];
  constraints: number;
  roots: number;
  order: number[];
  rootSpace: string;
  wholeSpace: string;
  refusal: string;
  layoutDot: string;
}

export interface Panel {
  outOfTime: boolean;
  svg: string;
  kind: Kind;
  values: number;
  constraints: number;
  functional: number;
  removedValues: number;
  removedPairs: number;
  created: number;
  modified: number;
  checks: number;
  firstValue: Pair | null;
  firstCreated: Pair | null;
  firstModified: Pair | null;
  firstEdge: Pair | null;
  emptied: Pair | null;
  verdict: string;
}

/** The pair x = a, y = b or, when x is y, one value. */
export interface Item {
  x: number;
  a: number;
  y: number;
  b: number;
}

export interface Badge {
  method: Method;
  holds: boolean | null;
  counterexample: string;
  item: Item | null;
  via: number;
}

export interface Axis {
  variable: number;
  name: string;
  offset: number;
  length: number;
  total: number;
  values: { number: number; label: string; removed: boolean }[];
}

export interface Matrix {
  rows: Axis;
  columns: Axis;
  constrained: boolean;
  cells: string[];
}

export interface Relation {
  before: Matrix | null;
  after: Matrix | null;
  domain: Axis | null;
  quotes: Quote[];
  edges: Pair[];
}

export interface Reason {
  text: string;
  quote: Quote | null;
  because: Reason[];
  folded: Item | null;
}

export interface Edit {
  from: number;
  to: number;
  insert: string;
}

export interface Assigned {
  variable: number;
  number: number;
  label: string;
}

export interface Marks {
  variables?: number[];
  edges?: Pair[];
  broken?: Pair[];
  values?: Assigned[];
}

export interface Page {
  offset: number;
  columns: { name: string; root: boolean }[];
  omitted: number;
  rows: { cells: string[]; values: Assigned[] | null }[];
  count: string;
}

export interface TreeNode {
  parent: number;
  variable: string;
  value: string;
  failed: boolean;
  solution: boolean;
}

export interface Frame {
  heading: string;
  sentence: string;
  line: number;
  svg: string;
  marks: Marks;
  matrices?: Matrix[];
  tree?: TreeNode[];
  reached?: number;
}

export interface Tour {
  phases: { name: string; start: number; code: string[]; note?: string }[];
  length: number;
  removals: number[];
}

export interface Outcome {
  state: "open" | "solution" | "refused" | "dead end";
  sentence: string;
  svg: string;
  marks: Marks;
}

export interface Attempt {
  roots: { name: string; values: string[]; picked: number }[];
  capped: boolean;
  original: Outcome;
  filtered: Outcome;
}

export interface Lap {
  finished: boolean;
  count: string;
  nodes: number;
  backtracks: number;
  checks: number;
  milliseconds: number;
}

export interface Family {
  variables: number;
  roots: number;
  values: number;
  extra: number;
  tightness: number;
  seed: number;
}

export interface Sample {
  finished: boolean;
  checks: number;
  milliseconds: number;
  roots: number;
}

/** Which picture: a network's, or that of a step towards it. */
export interface FigureOf {
  method?: Method;
  kind?: Kind;
  step?: number;
}

export interface ExportRequest {
  subject: "original" | Method | "reduced" | "solutions";
  to: string;
}

interface Call<Request, Result> {
  request: Request & { method?: Method; choices?: Choices; positions?: Point[] };
  result: Result;
}

export interface Calls {
  overview: Call<object, { error?: Notice; problem?: Overview }>;
  panel: Call<{ kind: Kind; budget: number }, Panel>;
  badges: Call<object, Badge[]>;
  relation: Call<{ variables: Pair; offset: Pair }, Relation>;
  why: Call<{ item: Item }, Reason>;
  toggle: Call<{ item: Item }, Edit[]>;
  solutions: Call<{ offset: number; length: number }, Page>;
  count: Call<{ budget: number }, { count: string; complete: boolean }>;
  step: Call<{ step: number }, { tour: Tour; index: number; frame: Frame }>;
  figure: Call<FigureOf & { marks: Marks; format: "svg" | "dot" | "tikz" }, string>;
  attempt: Call<{ picks: [string, string][] }, Attempt>;
  race: Call<{ strategy: Strategy; mode: "one" | "all"; budget: number }, Lap>;
  experiment: Call<{ family: Family; budget: number }, Sample>;
  generate: Call<{ family: Family }, string>;
  export: Call<ExportRequest, { text: string; note: string }>;
  open: Call<object, { text: string; warnings: string[] }>;
}
