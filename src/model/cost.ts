// Tokens, prices and how they are put to the GM.
import { isRecord, sum } from "../basics/collections";
import { defaultBlock, META_FOLDER, readMetaBlock, readSettings } from "../conventions/schema/meta-note";
import { toBytes } from "../text/bytes";
import { count } from "../text/phrasing";
import type { Note } from "../vault/note";
import { numberOf } from "../vault/values";
import type { ModelRequest } from "./model";
import PRICES_NOTE from "./model-prices.md?raw";

export const PRICES_PATH = `${META_FOLDER}/model-prices.md`;
export { PRICES_NOTE };

const KINDS = ["input", "output", "cacheWrite", "cacheRead"] as const;
export type Tokens = Record<(typeof KINDS)[number], number>;

export interface Prices {
  asOf: string;
  /** Dollars for a million tokens of each kind. */
  models: Map<string, Tokens>;
}

export interface Usage extends Tokens {
  calls: number;
  /** In dollars. Null if any call's price is unknown. */
  cost: number | null;
}

export const NO_USAGE: Usage = { calls: 0, input: 0, output: 0, cacheWrite: 0, cacheRead: 0, cost: 0 };

export function readPrices(note: Note | undefined): Prices {
  const shipped = defaultBlock(PRICES_PATH, PRICES_NOTE);
  const block = readMetaBlock(note) ?? shipped;
  const defaults = shipped.data as { as_of: string; models: Record<string, unknown> };
  const { as_of, models } = readSettings(block, defaults);
  // The note was copied when the vault was set up, so it lacks the models that came later.
  const priced = Object.entries({ ...defaults.models, ...models }).map(([model, given]): [string, Tokens] => {
    const rate = (key: string): number | undefined => (isRecord(given) ? numberOf(given[key]) : undefined);
    const [input = -1, output = -1] = [rate("input"), rate("output")];
    const price = { input, output, cacheWrite: rate("cache_write") ?? input, cacheRead: rate("cache_read") ?? input };
    if (KINDS.some((kind) => price[kind] < 0))
      throw block.mistake(["models", model], `${model} needs prices such as { input: 2, output: 10 }.`);
    return [model, price];
  });
  return { asOf: as_of, models: new Map(priced) };
}

function costAt(price: Tokens, tokens: Tokens): number {
  return sum(KINDS.map((kind) => price[kind] * tokens[kind])) / 1e6;
}

/** What counts against the spending limit: an unknown price is taken as the highest known. */
export function chargeOf({ models }: Prices, model: string, tokens: Tokens): number {
  const price = models.get(model);
  return Math.max(...(price ? [price] : [...models.values()]).map((each) => costAt(each, tokens)));
}

export function addCall(usage: Usage, prices: Prices, model: string, tokens: Tokens): Usage {
  const price = prices.models.get(model);
  const cost = price && usage.cost !== null ? usage.cost + costAt(price, tokens) : null;
  const total = { ...usage, calls: usage.calls + 1, cost };
  for (const kind of KINDS) total[kind] += tokens[kind];
  return total;
}

// Rough figures. JSON and invented names take more tokens than plain English does.
const BYTES_PER_TOKEN = 3;
const PDF_BYTES_PER_TOKEN = 30;
const MOST_PDF_TOKENS = 100_000;

/** A guess that allows for no cache. The schema is sent twice: as the format, and in the message. */
export function estimateTokens({ prompt, context, slice, schema, pdf, expectedTokens = 800 }: ModelRequest): Tokens {
  const text = toBytes(prompt + JSON.stringify([context, slice, schema, schema])).length / BYTES_PER_TOKEN;
  const pages = Math.min((pdf?.length ?? 0) / PDF_BYTES_PER_TOKEN, MOST_PDF_TOKENS);
  return { input: Math.ceil(text + pages), output: expectedTokens, cacheWrite: 0, cacheRead: 0 };
}

export function dollars(amount: number): string {
  return amount > 0 && amount < 0.005 ? "under $0.01" : `$${amount.toFixed(2)}`;
}

/** "3 calls, 9,100 tokens in (6,000 from the cache) and 420 out, $0.02 at the prices of 2026-10-24". */
export function describeUsage({ calls, input, output, cacheWrite, cacheRead, cost }: Usage, prices: Prices): string {
  const figure = (amount: number): string => amount.toLocaleString("en-US");
  const cached = cacheRead > 0 ? ` (${figure(cacheRead)} from the cache)` : "";
  const price =
    cost === null
      ? `cost unknown (add the model to ${PRICES_PATH})`
      : `${dollars(cost)} at the prices of ${prices.asOf}`;
  const sent = figure(input + cacheWrite + cacheRead);
  return `${count(calls, "call")}, ${sent} tokens in${cached} and ${figure(output)} out, ${price}`;
}
