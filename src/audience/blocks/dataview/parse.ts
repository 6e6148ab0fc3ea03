// Dataview's query language, as far as the site answers it. A query is only ever read as data.
export class QueryError extends Error {}

export type Expression =
  | { is: "literal"; value: string | number | boolean | null }
  | { is: "link"; target: string }
  | { is: "tag"; name: string }
  | { is: "field"; name: string }
  | { is: "index"; of: Expression; key: Expression }
  /** A function, an operator, or `list`. */
  | { is: "call"; name: string; args: Expression[] };

export interface Named {
  value: Expression;
  title?: string;
}

export type Step =
  | { is: "where"; test: Expression }
  | { is: "sort"; keys: { value: Expression; descending: boolean }[] }
  | { is: "limit"; count: number }
  | ({ is: "group" | "flatten" } & Named);

export interface Query {
  shape: "list" | "table" | "task";
  withoutId: boolean;
  columns: Named[];
  from?: Expression;
  steps: Step[];
}

const TOKEN =
  /\s*(?:\/\/.*|("(?:[^"\\]|\\.)*"|\[\[[^[\]]*\]\]|#[^\s()[\],!"]+|\d+(?:\.\d+)?|[\p{L}_][\p{L}\p{N}_-]*|[!<>]=|\S))/gu;
/** From the loosest to the tightest. */
const OPERATORS = [
  ["or", "|", "and", "&"],
  ["=", "!=", "<", ">", "<=", ">="],
  ["+", "-"],
  ["*", "/", "%"],
];
const CLAUSES = ["from", "where", "sort", "limit", "group", "flatten"];
const CONSTANTS = new Map<string, boolean | null>([
  ["true", true],
  ["false", false],
  ["null", null],
]);
const MOST_TOKENS = 1000;

class Tokens {
  private readonly rest: string[];

  constructor(source: string) {
    // A date goes unquoted in `date(2024-03-18)`.
    const quoted = source.replace(/\bdate\((\d{4}-[\dT:-]+)\)/g, 'date("$1")');
    this.rest = [...quoted.matchAll(TOKEN)].flatMap(([, token]) => token ?? []);
    if (this.rest.length > MOST_TOKENS) throw new QueryError("it is too long");
  }

  /** In lower case, and empty at the end. */
  peek(): string {
    return this.rest[0]?.toLowerCase() ?? "";
  }

  next(): string {
    return this.rest.shift() ?? this.fail();
  }

  /** Moves on if the next token is one of these. */
  take(...wanted: string[]): string | undefined {
    return wanted.includes(this.peek()) ? this.next().toLowerCase() : undefined;
  }

  expect(wanted: string): true {
    return this.take(wanted) !== undefined || this.fail();
  }

  fail(): never {
    throw new QueryError(this.rest[0] ? `"${this.rest[0]}" was not expected` : "it ends too soon");
  }
}

const call = (name: string, ...args: Expression[]): Expression => ({ is: "call", name, args });
const unquoted = (token: string): string => token.replace(/^"|"$/g, "").replace(/\\(["\\])/g, "$1");

function separated<T>(tokens: Tokens, read: (tokens: Tokens) => T): T[] {
  const items = [read(tokens)];
  while (tokens.take(",")) items.push(read(tokens));
  return items;
}

function expressionsUntil(tokens: Tokens, closing: string): Expression[] {
  const items = tokens.peek() === closing ? [] : separated(tokens, expression);
  tokens.expect(closing);
  return items;
}

function atom(tokens: Tokens): Expression {
  if (tokens.take("(")) return expressionsUntil(tokens, ")")[0] ?? tokens.fail();
  if (tokens.take("[")) return call("list", ...expressionsUntil(tokens, "]"));
  if (!/^(".|\[\[|#.|[\p{L}\d_])/u.test(tokens.peek())) tokens.fail();
  const token = tokens.next();
  if (token.startsWith('"')) return { is: "literal", value: unquoted(token) };
  if (token.startsWith("[[")) return { is: "link", target: token.slice(2, -2).replace(/[#|].*/, "") };
  if (token.startsWith("#")) return { is: "tag", name: token.slice(1) };
  if (/^\d/.test(token)) return { is: "literal", value: Number(token) };
  const constant = CONSTANTS.get(token.toLowerCase());
  if (constant !== undefined) return { is: "literal", value: constant };
  return tokens.take("(") ? call(token.toLowerCase(), ...expressionsUntil(tokens, ")")) : { is: "field", name: token };
}

function operand(tokens: Tokens): Expression {
  const sign = tokens.take("!", "-");
  if (sign) return call(sign === "!" ? "!" : "negate", operand(tokens));
  let of = atom(tokens);
  for (let mark = tokens.take(".", "["); mark; mark = tokens.take(".", "[")) {
    const key: Expression | undefined =
      mark === "." ? { is: "literal", value: tokens.next() } : expressionsUntil(tokens, "]")[0];
    of = { is: "index", of, key: key ?? tokens.fail() };
  }
  return of;
}

/** Dataview reads `and` and `or` from left to right, with neither binding tighter. */
function expression(tokens: Tokens, rank = 0): Expression {
  const operators = OPERATORS[rank];
  if (!operators) return operand(tokens);
  let left = expression(tokens, rank + 1);
  for (let name = tokens.take(...operators); name; name = tokens.take(...operators))
    left = call(name === "|" ? "or" : name === "&" ? "and" : name, left, expression(tokens, rank + 1));
  return left;
}

function named(tokens: Tokens): Named {
  return { value: expression(tokens), title: tokens.take("as") && unquoted(tokens.next()) };
}

function sortKey(tokens: Tokens): { value: Expression; descending: boolean } {
  const value = expression(tokens);
  return { value, descending: tokens.take("asc", "ascending", "desc", "descending")?.startsWith("desc") ?? false };
}

function step(tokens: Tokens): Step {
  if (tokens.take("where")) return { is: "where", test: expression(tokens) };
  if (tokens.take("sort")) return { is: "sort", keys: separated(tokens, sortKey) };
  if (tokens.take("flatten")) return { is: "flatten", ...named(tokens) };
  if (tokens.take("group") && tokens.expect("by")) return { is: "group", ...named(tokens) };
  tokens.expect("limit");
  return { is: "limit", count: /^\d+$/.test(tokens.peek()) ? Number(tokens.next()) : tokens.fail() };
}

export function parseQuery(source: string): Query {
  const tokens = new Tokens(source);
  const shape = (tokens.take("list", "table", "task") ?? tokens.fail()) as Query["shape"];
  const withoutId = tokens.take("without") !== undefined && tokens.expect("id");
  const columns = !tokens.peek() || CLAUSES.includes(tokens.peek()) ? [] : separated(tokens, named);
  const from = tokens.take("from") ? expression(tokens) : undefined;
  const steps: Step[] = [];
  while (tokens.peek()) steps.push(step(tokens));
  return { shape, withoutId, columns, from, steps };
}

export function parseExpression(source: string): Expression {
  const tokens = new Tokens(source);
  const parsed = expression(tokens);
  return tokens.peek() ? tokens.fail() : parsed;
}
