// The five stages of a narration: check, enrich, plan, gather moments, write.
import type { ModelRequest } from "../../../model/model";
import { listOf, objectOf, oneOf, TEXT, TEXTS, unless, WHOLE } from "../../../model/schemas";
import { findQuote, inventedNumbers } from "../quotes";
import CHECK_PROMPT from "./check.md?raw";
import ENRICH_PROMPT from "./enrich.md?raw";
import MOMENTS_PROMPT from "./moments.md?raw";
import PLAN_PROMPT from "./plan.md?raw";
import type { NarrationSources, Narrator } from "./sources";
import WRITE_PROMPT from "./write.md?raw";

export interface Conflict {
  problem: string;
  claim: string;
  canon: string;
}

export interface Scene {
  title: string;
  present: string[];
  account: string;
}

export interface Plan {
  stretches: { narrator: string; first: number; last: number; angle: string }[];
}

/** A row of the plan, which says all that its narrator needs. */
export interface Stretch {
  /** Its place in the plan, counting from 1. */
  number: number;
  narrator: Narrator;
  angle: string;
  account: string;
}

export interface Moment {
  stretch: number;
  what: string;
  quote: string;
}

const introduced = ({ party }: NarrationSources): string[] => party.map(({ about }) => about);

export function checkRequests({ number, recap, canon }: NarrationSources): ModelRequest<{ conflicts: Conflict[] }>[] {
  const known = canon.map(({ text }) => text).join("\n");
  return recap.map((part, i) => ({
    id: `narrate/${number}-check-${i + 1}`,
    tier: "fast",
    prompt: CHECK_PROMPT,
    slice: { recap: part, canon },
    schema: objectOf({ conflicts: listOf(objectOf({ problem: TEXT, claim: TEXT, canon: TEXT })) }),
    expectedTokens: 150,
    check: ({ conflicts }) =>
      conflicts.flatMap((conflict, n) =>
        unless(
          findQuote(part, conflict.claim) && findQuote(known, conflict.canon),
          `Conflict ${n + 1} quotes words that are not in the recap, or not in canon.`,
        ),
      ),
  }));
}

export function enrichRequests({ number, recap, canon, party }: NarrationSources): ModelRequest<{ scenes: Scene[] }>[] {
  return recap.map((part, i) => {
    const slice = { recap: part, party: party.map(({ name }) => name), canon };
    return {
      id: `narrate/${number}-scenes-${i + 1}`,
      tier: "fast",
      prompt: ENRICH_PROMPT,
      slice,
      schema: objectOf({ scenes: listOf(objectOf({ title: TEXT, present: TEXTS, account: TEXT })) }),
      check: ({ scenes }) => [
        ...unless(
          scenes.length > 0 && scenes.every(({ account }) => account.trim()),
          "Give scenes, each with an account.",
        ),
        ...inventedNumbers(scenes.map(({ account }) => account).join("\n"), JSON.stringify(slice)),
      ],
    };
  });
}

export function planRequest(sources: NarrationSources, scenes: readonly Scene[]): ModelRequest<Plan> {
  const narrator = oneOf(sources.party.map(({ name }) => name));
  return {
    id: `narrate/${sources.number}-plan`,
    tier: "fast",
    prompt: PLAN_PROMPT,
    slice: { party: introduced(sources), scenes: scenes.map((scene, i) => ({ number: i + 1, ...scene })) },
    schema: objectOf({ stretches: listOf(objectOf({ narrator, first: WHOLE, last: WHOLE, angle: TEXT })) }),
    expectedTokens: 300,
    check: ({ stretches }) =>
      unless(
        stretches.at(-1)?.last === scenes.length &&
          stretches.every(({ first, last }, i) => first === (stretches[i - 1]?.last ?? 0) + 1 && last >= first),
        `The stretches must cover scenes 1 to ${scenes.length}, each once and in order.`,
      ),
  };
}

export function momentRequests(
  { number, sources, party }: NarrationSources,
  narrator: Narrator,
  plan: readonly Stretch[],
): ModelRequest<{ moments: Moment[] }>[] {
  const stretches = plan
    .filter((one) => one.narrator === narrator)
    .map((one) => ({ number: one.number, account: one.account }));
  return sources.map((source, i) => ({
    id: `narrate/${number}-moments-${party.indexOf(narrator) + 1}-${i + 1}`,
    tier: "fast",
    prompt: MOMENTS_PROMPT,
    slice: { narrator: narrator.name, stretches, source },
    schema: objectOf({ moments: listOf(objectOf({ stretch: WHOLE, what: TEXT, quote: TEXT })) }),
    expectedTokens: 400,
    check: ({ moments }) =>
      moments.flatMap(({ stretch, quote }, n) =>
        unless(
          stretches.some((own) => own.number === stretch) && findQuote(source, quote),
          `Moment ${n + 1} is in none of the given stretches, or its quote is not in the source.`,
        ),
      ),
  }));
}

export interface WritingContext {
  moments: Moment[];
  corrections: string[];
  handOff?: string;
  isLast: boolean;
}

export function writeRequest(
  sources: NarrationSources,
  stretch: Stretch,
  telling: WritingContext,
): ModelRequest<{ paragraphs: string[] }> {
  const { number, narrator, angle, account } = stretch;
  const slice = { narrator, account, angle, party: introduced(sources), ...telling };
  return {
    id: `narrate/${sources.number}-stretch-${number}`,
    tier: "deep",
    prompt: WRITE_PROMPT,
    slice,
    schema: objectOf({ paragraphs: TEXTS }),
    check: ({ paragraphs }) => [
      ...unless(paragraphs.join("").trim(), "The narration is empty."),
      ...inventedNumbers(paragraphs.join("\n"), JSON.stringify(slice)),
    ],
  };
}
