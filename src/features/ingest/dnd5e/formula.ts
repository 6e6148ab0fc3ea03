// The arithmetic in Foundry's formulas, such as "13 + @abilities.dex.mod" or "floor(@details.level / 2)".

const TOKEN = /@[\w.-]*\w|\d*\.?\d+|[a-z]+|\S/gi;
const { floor, ceil, round, abs, min, max } = Math;
const FUNCTIONS = new Map<string, (...values: number[]) => number>(
  Object.entries({ floor, ceil, round, abs, min, max }),
);
const LONGEST = 300;

/** NaN for a formula with dice, with a reference that `lookUp` does not know, or with anything else. */
export function evaluate(formula: string, lookUp: (path: string) => number): number {
  if (formula.length > LONGEST) return NaN;
  const tokens: string[] = formula.replace(/\[[^\]]*\]/g, "").match(TOKEN) ?? [];
  const take = (...wanted: string[]): string | undefined =>
    wanted.includes(tokens[0] ?? "") ? tokens.shift() : undefined;

  function bracket(): number[] {
    const values = [sum()];
    while (take(",")) values.push(sum());
    return take(")") ? values : [NaN];
  }

  function factor(): number {
    const token = tokens.shift() ?? "?";
    if (token === "+" || token === "-") return token === "-" ? -factor() : factor();
    if (token === "(") return bracket()[0] ?? NaN;
    if (token.startsWith("@")) return lookUp(token.slice(1));
    const apply = FUNCTIONS.get(token);
    return apply && take("(") ? apply(...bracket()) : Number(token);
  }

  function product(): number {
    let value = factor();
    for (let sign; (sign = take("*", "/"));) value = sign === "*" ? value * factor() : value / factor();
    return value;
  }

  function sum(): number {
    let value = product();
    for (let sign; (sign = take("+", "-"));) value = sign === "+" ? value + product() : value - product();
    return value;
  }

  const value = sum();
  return tokens.length === 0 && Number.isFinite(value) ? value : NaN;
}
