import { compile } from "@quadkit/compile";
import { type ParametricIntegrand, parametric, quad, type ScalarIntegrand } from "quadkit";
import { type Integral, readCases } from "./cases.js";
import { withParameters } from "./integrands.js";
import { inCpp, type Program, withNative } from "./native.js";
import { brief, geometricMean, type Report, type Request, select, unmet } from "./report.js";
import { bestTimes, timer } from "./timing.js";

/** The most time that each form may take, over that of the C loop. */
const TARGETS = {
  "quad formula": 6,
  "quad function": 6,
  "table formula": 0.6,
  "table function": 1.2,
  "at formula": 1,
};
const FORMS = Object.keys(TARGETS) as Form[];
const TABLES = 8;
const ROWS = 250;
const ROUNDS = 8;
/** Both sides are timed at the library's default tolerance. The references are GSL's values at a tighter one. */
const REL_TOL = 1e-8;
const REFERENCE_TOL = 1e-12;
const GRADIENT_TOL = 1e-6;

type Form = keyof typeof TARGETS;
type Row = Record<string, number>;
type Range = [least: number, greatest: number];
type Gsl = Program<{ nanoseconds: number; values: string[] }>;

/** The true value and gradient at one row. */
interface Spot {
  at: Row;
  value: number;
  gradient: Row;
}

/** An integral with parameters. A limit may be the name of one. */
export interface Model extends Integral {
  name: string;
  /** The parameters that change from row to row, as data do, and those that change only between tables. */
  byRow: Record<string, Range>;
  byTable: Record<string, Range>;
  spots: Spot[];
}

const namesOf = ({ byRow, byTable }: Model): string[] => Object.keys({ ...byRow, ...byTable });
const limitOf = (limit: number | string): number | string =>
  Number.isNaN(Number(limit)) ? limit : Number(limit);

function mapValues<From, To>(record: Record<string, From>, change: (value: From) => To): Record<string, To> {
  return Object.fromEntries(Object.entries(record).map(([name, value]) => [name, change(value)]));
}

/** Times a loop of `quad`, and `parametric`, beside a C loop over GSL. It checks every row and some gradients. */
export function models(request: Request = {}): Report {
  const all = (request.cases ?? ["models.json"]).flatMap((file) => readCases<Model[]>(file));
  const tests = select(all, request, ({ name }) => [name]);
  const races = withNative("models.cpp", tests.map(nativeModel), (gsl: Gsl) => {
    const entries = tests.map((model, i) => prepare(model, (...numbers) => gsl(i, ...numbers)));
    const times = bestTimes(
      entries.map(({ timers }) => timers),
      ROUNDS,
    );
    return entries.map((entry, i) => ({ ...entry, times: times[i] }));
  });

  const rows = races.map(({ name, times }) => ({
    model: name,
    "GSL µs a row": brief(times.gsl / (TABLES * ROWS) / 1e3),
    ...Object.fromEntries(FORMS.map((form) => [form, brief(times[form] / times.gsl)])),
  }));
  const mean = (form: Form): number =>
    brief(geometricMean(races.map(({ times }) => times[form] / times.gsl)));
  const wrong = races.flatMap((race) => race.wrong);
  const bad = tests.flatMap(badGradients);
  return {
    tables: [{ title: "time over that of a C loop over GSL", rows }],
    details: [...wrong, ...bad],
    summary: `geometric means: ${FORMS.map((form) => `${form} ${mean(form)}`).join(", ")}; ${wrong.length} rows outside the tolerance, ${bad.length} bad gradients`,
    missed: unmet({
      ...Object.fromEntries(
        FORMS.map((form) => [`${form} at most ${TARGETS[form]}`, mean(form) <= TARGETS[form]]),
      ),
      "no row outside the tolerance": wrong.length === 0,
      "no bad gradient": bad.length === 0,
    }),
  };
}

function prepare(model: Model, gsl: Gsl) {
  const { name } = model;
  const { rows, forms } = workload(model);
  const numbers = rows.flatMap((row) => namesOf(model).map((parameter) => row[parameter]));
  const references = gsl(REFERENCE_TOL, ...numbers).values.map(Number);
  const wrong = FORMS.flatMap((form) =>
    forms[form]()
      .flatMap((values) => Array.from(values))
      .flatMap((value, k) =>
        // The hundredth more is for the error of the reference.
        Math.abs(value - references[k]) <= 1.01 * REL_TOL * Math.abs(references[k])
          ? []
          : `${name}, ${form}, at ${JSON.stringify(rows[k])}: ${value}, not ${references[k]}`,
      ),
  );
  const ours = mapValues(forms, timer) as Record<Form, () => number>;
  return { name, wrong, timers: { gsl: () => gsl(REL_TOL, ...numbers).nanoseconds, ...ours } };
}

/** The rows of a model, and each way to integrate them. Each starts afresh, so what it learns is in its time. */
export function workload(model: Model, count = ROWS) {
  const { tables, rows } = draw(model, count);
  const { formula, closure, own } = integrandsOf(model);
  const [a, b] = [model.a, model.b].map(limitOf);
  const calls = rows.map((row) => {
    const [from, to] = [a, b].map((limit) => (typeof limit === "string" ? row[limit] : limit));
    return { parameters: own(row), from, to };
  });
  const byQuad = (integrandAt: (parameters: Row) => ScalarIntegrand) => () => [
    calls.map(({ parameters, from, to }) => quad(integrandAt(parameters), from, to).value),
  ];
  const byTable = (f: ParametricIntegrand) => () => {
    const integral = parametric(f, a, b);
    return tables.map((table) => integral.table(table).values);
  };
  const forms: Record<Form, () => ArrayLike<number>[]> = {
    "quad formula": byQuad((parameters) => formula.with(parameters)),
    "quad function": byQuad((parameters) => (x) => closure(x, parameters)),
    "table formula": byTable(formula),
    "table function": byTable(closure),
    "at formula": () => {
      const integral = parametric(formula, a, b);
      return [rows.map((row) => integral.at(row).value)];
    },
  };
  return { rows, forms };
}

/** Tables that share their unsorted columns, as the steps of a fit share the data. */
function draw({ byRow, byTable }: Model, count: number) {
  const MODULUS = 2 ** 31 - 1;
  let state = 1;
  const within = ([least, greatest]: Range): number => {
    state = (48271 * state) % MODULUS;
    return least + (greatest - least) * (state / MODULUS);
  };
  const columns = mapValues(byRow, (range) => Float64Array.from({ length: count }, () => within(range)));
  const steps = Array.from({ length: TABLES }, () => mapValues(byTable, within));
  return {
    tables: steps.map((step) => ({ ...columns, ...step })),
    rows: steps.flatMap((step) =>
      Array.from(
        { length: count },
        (_, k): Row => ({ ...mapValues(columns, (column) => column[k]), ...step }),
      ),
    ),
  };
}

/** The integrand in both forms. `own` keeps the parameters of a row that are more than limits. */
function integrandsOf(model: Model) {
  const words = new Set(model.f.match(/\w+/g));
  const names = namesOf(model).filter((name) => words.has(name));
  const own = (row: Row): Row => Object.fromEntries(names.map((name) => [name, row[name]]));
  const middle = mapValues(
    { ...model.byRow, ...model.byTable },
    ([least, greatest]) => (least + greatest) / 2,
  );
  return {
    formula: compile(model.f, { parameters: own(middle) }),
    closure: withParameters(model.f, names),
    own,
  };
}

/** One line for each gradient that is off. A derivative times its parameter is judged beside the largest such, or the value. */
export function badGradients(model: Model): string[] {
  const { formula, closure } = integrandsOf(model);
  return Object.entries({ formula, function: closure }).flatMap(([form, f]) =>
    model.spots.flatMap(({ at, value, gradient }) => {
      const integral = parametric(f, limitOf(model.a), limitOf(model.b), { onFailure: "return" });
      const found = integral.gradient(at).gradient;
      const names = Object.keys(at);
      const scale = Math.max(Math.abs(value), ...names.map((name) => Math.abs(gradient[name] * at[name])));
      return names.every(
        (name) => Math.abs((found[name] - gradient[name]) * at[name]) <= GRADIENT_TOL * scale,
      )
        ? []
        : `${model.name}, ${form}, at ${JSON.stringify(at)}: gradient ${JSON.stringify(found)}, not ${JSON.stringify(gradient)}`;
    }),
  );
}

/** The initializer of one C++ `Case`: the integrand and both limits as lambdas of a row, and the width of a row. */
function nativeModel(model: Model): string {
  const names = namesOf(model);
  const locals = names.map((name, k) => `${name} = static_cast<double *>(row_)[${k}]`).join(", ");
  const lambdas = [model.f, model.a, model.b].map(
    (text) => `[](double x, void *row_) -> double { const double ${locals}; return ${inCpp(String(text))}; }`,
  );
  return `{${lambdas.join(", ")}, ${names.length}},\n`;
}
