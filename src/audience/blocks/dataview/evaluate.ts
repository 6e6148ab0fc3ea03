// Works out an expression for one row, and which notes a `FROM` means.
import { pageFields, type Reading } from "./fields";
import { functionNamed } from "./functions";
import { indexOf, type IndexedNote } from "./notes";
import { QueryError, type Expression } from "./parse";
import { asText, Fields, isTruthy, isUnknown, LinkValue, UNKNOWN, type Value } from "./values";

export interface Asking extends Reading {
  /** The id of the page that holds the query. */
  from: string;
}

const DATE_PARTS = ["year", "month", "day"];

/** A link to a note that the reader does not see is unknown, even by its name. */
function linked(target: string, { scope, from }: Asking): LinkValue | typeof UNKNOWN {
  const page = scope.view.pages.get(target ? (scope.audience.follow(target, from)?.path ?? "") : from);
  return page ? new LinkValue(page.name, page.id) : UNKNOWN;
}

function member(of: Value, key: Value, asking: Asking): Value {
  if (of === UNKNOWN || key === UNKNOWN) return UNKNOWN;
  if (Array.isArray(of))
    return typeof key === "number" ? (of[key] ?? null) : of.map((item) => member(item, key, asking));
  if (of instanceof LinkValue) return member(pageFields(of.page, asking), key, asking);
  if (of instanceof Fields) return of.get(asText(key));
  const part = /^(\d{4})-(\d\d)-(\d\d)/.exec(asText(of))?.slice(1)[DATE_PARTS.indexOf(asText(key))];
  return part ? Number(part) : null;
}

function called(name: string, args: Value[], asking: Asking): Value {
  const [first = null] = args;
  if (name === "and" || name === "or") {
    // One side may settle it, whatever the other would be.
    const settles = name === "or";
    if (args.some((value) => !isUnknown(value) && isTruthy(value) === settles)) return settles;
    return args.some(isUnknown) ? UNKNOWN : !settles;
  }
  const operation = functionNamed(name);
  if (name !== "link") return args.some(isUnknown) ? UNKNOWN : operation(...args);
  // A link can do without its label.
  const target = typeof first === "string" ? linked(first, asking) : first;
  return isUnknown(target) ? UNKNOWN : operation(target, ...args.slice(1).filter((label) => !isUnknown(label)));
}

export function evaluate(expression: Expression, row: Fields, asking: Asking): Value {
  const valueOf = (part: Expression): Value => evaluate(part, row, asking);
  switch (expression.is) {
    case "literal":
      return expression.value;
    case "link":
      return linked(expression.target, asking);
    case "tag":
      throw new QueryError("outside FROM, a tag needs quotes");
    case "field":
      if (/^(today|now|yesterday|tomorrow)$/.test(expression.name))
        throw new QueryError("its answer changes by the day");
      if (expression.name === "this") return pageFields(asking.from, asking);
      return expression.name === "row" ? row : row.get(expression.name);
    case "index":
      return member(valueOf(expression.of), valueOf(expression.key), asking);
    case "call":
      return called(expression.name, expression.args.map(valueOf), asking);
  }
}

export function sourceTest(source: Expression, asking: Asking): (note: IndexedNote) => boolean {
  const idOf = (link: Expression | undefined): string => {
    const value = link?.is === "link" ? linked(link.target, asking) : UNKNOWN;
    return (value !== UNKNOWN && value.page) || "";
  };
  if (source.is === "tag") return (note) => note.hasTag(source.name);
  if (source.is === "literal") {
    const folder = String(source.value).replace(/^\/|\/$/g, "");
    return (note) => note.isIn(folder);
  }
  if (source.is === "link") {
    const id = idOf(source);
    return ({ outlinks }) => outlinks.includes(id);
  }
  if (source.is === "call" && source.name === "outgoing") {
    const targets = indexOf(asking.scope).get(idOf(source.args[0]))?.outlinks ?? [];
    return ({ page }) => targets.includes(page.id);
  }
  if (source.is !== "call" || !["and", "or", "!", "negate"].includes(source.name))
    throw new QueryError("FROM takes folders, tags and links");
  const tests = source.args.map((part) => sourceTest(part, asking));
  if (source.name === "and") return (note) => tests.every((test) => test(note));
  return (note) => tests.some((test) => test(note)) === (source.name === "or");
}
