// What assist stores or sends passes through here, so it is stricter with real names than a page of the site is.
import { inParts, isRecord, memo } from "../../basics/collections";
import type { Pace } from "../../basics/pace";
import { flatMapPaced } from "../../basics/paced";
import type { Campaign } from "../../campaign/campaign";
import { realNamesIn, replaceRealNames, type RealNameFinder } from "../../campaign/people/real-names";
import { type ModelAccess } from "../../commands/model-access";
import { type ModelRequest } from "../../model/model";
import { FUNCTION_WORDS } from "../../text/english";
import { fold } from "../../text/fold";
import { spanAt } from "../../text/spans";
import { storyNamesIn } from "./linking";

export type Clean = (text: string) => string;

/**
 * A doubtful name stays only where it reads as a word ("Will the bell ring?") or names part of the story. Elsewhere it
 * is blanked, since putting a character in its place might say something false.
 */
export function strictFinder(campaign: Campaign, find: RealNameFinder): RealNameFinder {
  return (text) => {
    const found = find(text);
    const story = found.some(({ doubtful }) => doubtful) ? storyNamesIn(campaign)(text) : [];
    return found.map((name) => {
      const next = /^ (\p{L}+|\d)/u.exec(text.slice(name.end, name.end + 20))?.[1] ?? "";
      const isInnocent = FUNCTION_WORDS.has(fold(next)) || /\d/.test(next) || spanAt(story, name.start) !== undefined;
      return name.doubtful && !isInnocent ? { ...name, doubtful: false, replacement: "(name)" } : name;
    });
  };
}

export const cleanerOf = memo((campaign: Campaign): Clean => {
  const find = strictFinder(campaign, realNamesIn(campaign));
  return (text) => replaceRealNames(text, find);
});

const PART_LENGTH = 20_000;

/** For a text that may list every note of a large vault. No name runs over a line's end. */
export async function cleanLong(campaign: Campaign, text: string, pace: Pace): Promise<string> {
  const parts = inParts(text.split("\n"), PART_LENGTH, ({ length }) => length);
  return (await flatMapPaced(parts, pace, (lines) => cleanerOf(campaign)(lines.join("\n")))).join("\n");
}

/** The same data with every text in it cleaned. */
export function cleanAll<T>(data: T, clean: Clean): T {
  if (typeof data === "string") return clean(data) as T;
  if (Array.isArray(data)) return data.map((item: unknown) => cleanAll(item, clean)) as T;
  if (!isRecord(data)) return data;
  return Object.fromEntries(Object.entries(data).map(([key, value]) => [key, cleanAll(value, clean)])) as T;
}

/** Wraps a model so that real names are taken out of every request, whoever built it. */
export function withoutRealNames(model: ModelAccess, campaign: Campaign): ModelAccess {
  const clean = cleanerOf(campaign);
  const gate = <Answer>(request: ModelRequest<Answer>): ModelRequest<Answer> => ({
    ...request,
    slice: cleanAll(request.slice, clean),
    context: cleanAll(request.context, clean),
  });
  return {
    ...model,
    ask: (request) => model.ask(gate(request)),
    askAll: (requests) => model.askAll(requests.map(gate)),
    askEach: (requests, onAnswer) => model.askEach(requests.map(gate), onAnswer),
    announce: (requests) => model.announce(requests.map(gate)),
  };
}
