// Dataview's functions and operators. None is ever given a value that is unknown.
import { sum } from "../../../basics/collections";
import { QueryError } from "./parse";
import { asList, asText, compare, isTruthy, LinkValue, type Value } from "./values";

type Operation = (...args: Value[]) => Value;

const numbersIn = (values: Value[]): number[] => values.flatMap(asList).filter((value) => typeof value === "number");
const sorted = (values: Value[]): Value[] => values.flatMap(asList).sort(compare);

function arithmetic(work: (a: number, b: number) => number): Operation {
  return (a, b) => (typeof a === "number" && typeof b === "number" ? work(a, b) : null);
}

function ofNumber(work: (number: number) => number): Operation {
  return (value) => (typeof value === "number" ? work(value) : null);
}

function ofText(work: (text: string, ...others: string[]) => Value): Operation {
  return (text = null, ...others) => (text === null ? null : work(asText(text), ...others.map(asText)));
}

/** In a list, it is enough that one item contains it. */
function contains(fold: (text: string) => string): Operation {
  const test = (whole: Value = null, part: Value = null): boolean => {
    if (Array.isArray(whole)) return whole.some((item) => test(item, part));
    if (typeof part !== "string" || whole === null || typeof whole === "number") return compare(whole, part) === 0;
    return fold(asText(whole)).includes(fold(part));
  };
  return test;
}

function plus(a: Value = null, b: Value = null): Value {
  if (Array.isArray(a) && Array.isArray(b)) return [...a, ...b];
  if (typeof a === "number" && typeof b === "number") return a + b;
  const isText = (typeof a === "string" || typeof b === "string") && a !== null && b !== null;
  return isText ? asText(a) + asText(b) : null;
}

const FUNCTIONS: Record<string, Operation> = {
  "=": (a = null, b = null) => compare(a, b) === 0,
  "!=": (a = null, b = null) => compare(a, b) !== 0,
  "<": (a = null, b = null) => compare(a, b) < 0,
  ">": (a = null, b = null) => compare(a, b) > 0,
  "<=": (a = null, b = null) => compare(a, b) <= 0,
  ">=": (a = null, b = null) => compare(a, b) >= 0,
  "!": (value = null) => !isTruthy(value),
  "+": plus,
  "-": arithmetic((a, b) => a - b),
  "*": arithmetic((a, b) => a * b),
  "/": arithmetic((a, b) => a / b),
  "%": arithmetic((a, b) => a % b),
  negate: ofNumber((number) => -number),
  floor: ofNumber(Math.floor),
  ceil: ofNumber(Math.ceil),
  round: (value, digits = 0) => arithmetic((a, b) => Math.round(a * 10 ** b) / 10 ** b)(value ?? null, digits),
  number: ofText((text) => Number(/-?\d+(\.\d+)?/.exec(text)?.[0] ?? NaN)),
  sum: (...values) => sum(numbersIn(values)),
  average: (...values) => sum(numbersIn(values)) / numbersIn(values).length,
  min: (...values) => sorted(values)[0] ?? null,
  max: (...values) => sorted(values).at(-1) ?? null,

  string: ofText((text) => text),
  lower: ofText((text) => text.toLowerCase()),
  upper: ofText((text) => text.toUpperCase()),
  replace: ofText((text, part = "", other = "") => (part ? text.split(part).join(other) : text)),
  startswith: ofText((text, part = "") => text.startsWith(part)),
  endswith: ofText((text, part = "") => text.endsWith(part)),
  // A date stays the text that it was written as, which sorts rightly.
  date: ofText((text) => /\d{4}-\d\d(-\d\d)?/.exec(text)?.[0] ?? null),

  contains: contains((text) => text),
  icontains: contains((text) => text.toLowerCase()),
  econtains: (whole = null, part = null) =>
    Array.isArray(whole) ? whole.some((item) => compare(item, part) === 0) : contains((text) => text)(whole, part),
  list: (...values) => values,
  length: (value = null) => (typeof value === "string" ? value.length : asList(value).length),
  join: (values = null, between = ", ") => asList(values).map(asText).join(asText(between)),
  sort: (values = null) => sorted([values]),
  reverse: (values = null) => [...asList(values)].reverse(),
  nonnull: (...values) => values.flatMap(asList).filter((value) => value !== null),
  unique: (values = null) =>
    asList(values).filter((value, i, all) => all.findIndex((other) => compare(value, other) === 0) === i),

  default: (value = null, otherwise = null) => value ?? otherwise,
  choice: (test = null, yes = null, no = null) => (isTruthy(test) ? yes : no),
  link: (target = null, label = null) =>
    target instanceof LinkValue ? new LinkValue(asText(label) || target.label, target.page) : null,
};

export function functionNamed(name: string): Operation {
  if (!Object.hasOwn(FUNCTIONS, name)) throw new QueryError(`the site does not know the function ${name}`);
  return FUNCTIONS[name] as Operation;
}
