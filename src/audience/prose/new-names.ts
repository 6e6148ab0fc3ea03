// Finds the names in the GM's own sessions that have no note, with no model. It goes by capitals, so it keeps to plain
// English prose: in an outline, a label or another language a capital means little.
import type { Pace } from "../../basics/pace";
import { flatMapPaced, paced } from "../../basics/paced";
import { storyNotes, type Campaign } from "../../campaign/campaign";
import { opensSentence } from "../../campaign/names/mentions";
import { spottingNames, type SpottedName } from "../../campaign/names/spotting";
import { LOG_REGION } from "../../conventions/sessions/marks";
import { FUNCTION_WORDS, withoutTitles } from "../../text/english";
import { wordsOf } from "../../text/fold";
import { createSpellingIndex } from "../../text/spelling";
import { escapeRegExp } from "../../text/strings";
import { findRegion } from "../../vault/regions";
import { everySession, type PlayerView, type SessionView } from "../player-view";
import { createNameFilter, holds, type NewName } from "./name-notes";
import { sentencesIn } from "./sentences";
import { storyOf } from "./story";

const textOf = (session: SessionView): string =>
  storyOf(session)
    .map(({ text }) => text)
    .join("\n");

function isEnglishProse(session: SessionView): boolean {
  const sentences = sentencesIn(session);
  const words = wordsOf(textOf(session)).split(" ");
  const isOutline = sentences.filter(({ label }) => label).length > sentences.length / 5;
  return !isOutline && words.filter((word) => FUNCTION_WORDS.has(word)).length > words.length / 4;
}

/** The text before each place where a name stands, and whether the name opens a sentence there. */
function usesOf(name: string, text: string): { before: string; opens: boolean }[] {
  return [...text.matchAll(new RegExp(`${escapeRegExp(name)}(?!\\p{L})`, "gu"))].map(({ index }) => ({
    before: text.slice(Math.max(0, index - 40), index),
    opens: opensSentence(text, index),
  }));
}

/** A capital alone may mark a spell or a month. A title, a meeting or a kind of place says more. */
function isClearlyNamed({ name, kind }: SpottedName, text: string): boolean {
  // In "Charm of Soft Landing" it is only the end of a longer name.
  const uses = usesOf(name, text).filter(({ before }) => !/\p{Lu}\p{L}+ of (the )?$/u.test(before));
  const follows = (words: RegExp): boolean => uses.some(({ before }) => words.test(before));
  const hasTitle = withoutTitles(name).length < name.replace(/^the /i, "").length;
  if (hasTitle || follows(/\b(met|named|called) (the )?$/)) return true;
  // "The Pantry" and "the Twins" are everyday things that a GM has given a capital.
  if (!name.includes(" ") && uses.every(({ before }) => /\b(the|an?) $/i.test(before))) return false;
  // A sword or a guild has an article or an owner somewhere, and a spell such as Flame Blade has none.
  if (kind === "item" || kind === "faction")
    return /^(house|clan) |['’]s /i.test(name) || follows(/(\b(the|an?|his|her|their|of)|['’]s) $/i);
  return kind === "location" && uses.some(({ opens }) => !opens);
}

/** The words that the campaign's own notes write in lower case. None of them is a name by itself. */
async function everydayWords(campaign: Campaign, candidates: string[], pace: Pace): Promise<Set<string>> {
  const words = candidates.filter((name) => /^\p{L}+$/u.test(name)).map((name) => name.toLowerCase());
  if (words.length === 0) return new Set();
  const pattern = new RegExp(`\\b(?:the|an?|some|his|her|their|our) (${words.join("|")})(?!\\p{L})`, "gu");
  const found = await flatMapPaced(storyNotes(campaign), pace, ({ note }) =>
    [...note.body.matchAll(pattern)].map(([, word = ""]) => word),
  );
  return new Set(found);
}

/**
 * Returns a function that says whether a name is a known one in other words: misspelt, or with a word added. It
 * learns each name that is not, so that of two spellings of a new name only the first passes.
 */
function createVariantCheck(known: readonly string[]): (name: string) => boolean {
  const bare = (name: string): string => wordsOf(withoutTitles(name));
  const names = new Set(known.map(bare));
  const firstWords = [...names].map((name) => name.split(" ")[0] ?? "").filter((word) => word.length > 5);
  const spellings = createSpellingIndex([...names, ...firstWords]);
  return (name) => {
    const words = bare(name).split(" ");
    // "Gull Stair East" is the stair, but "Tomb of Maud Tarrow" is not Maud.
    const runs = /['’]s | of /.test(name) ? [] : [words.slice(1), words.slice(0, -1)];
    const isDrawnOut = runs.some((run) => run.length > 1 && names.has(run.join(" ")));
    const isMisspelt = bare(name).length > 5 && spellings.near(bare(name)).some((near) => near[0] === bare(name)[0]);
    if (isDrawnOut || isMisspelt) return true;
    spellings.add(bare(name));
    return false;
  };
}

export function isIngested({ byPath }: Campaign, { page }: SessionView): boolean {
  return Boolean(findRegion(byPath.get(page.id)?.note.text ?? "", LOG_REGION));
}

/** Each comes with the first session that names it. Ingested logs are left out: they were searched when filed. */
export async function findNewNames(
  campaign: Campaign,
  view: PlayerView,
  pace: Pace,
): Promise<[SessionView, NewName][]> {
  const typed = await flatMapPaced(everySession(view), pace, (session) =>
    !isIngested(campaign, session) && isEnglishProse(session) ? session : [],
  );
  if (typed.length === 0) return [];
  const known = [
    ...campaign.entities.flatMap(({ name, aliases }) => [name, ...aliases]),
    ...view.kills.flatMap(({ creature = "", method = "" }) => [creature, method]),
    ...everySession(view).map(({ inGameDate = "" }) => inGameDate.replace(/\d+/g, "").trim()),
  ];
  const texts = typed.map(textOf);
  const all = texts.join("\n");
  const spotted = await paced(spottingNames(texts, known), pace);
  const clear = await flatMapPaced(spotted, pace, (each) => (isClearlyNamed(each, all) ? each : []));
  const everyday = await everydayWords(
    campaign,
    clear.map(({ name }) => name),
    pace,
  );
  const isVariant = createVariantCheck(storyNotes(campaign).flatMap(({ name, aliases }) => [name, ...aliases]));
  const ifNew = createNameFilter(campaign);
  return flatMapPaced(clear, pace, ({ name, kind, aliases, firstText }): [SessionView, NewName][] => {
    const session = typed[firstText];
    const quote = texts[firstText]
      ?.split("\n")
      .find((sentence) => [name, ...aliases].some((form) => holds(sentence, form)));
    if (!session || !quote || everyday.has(name.toLowerCase()) || isVariant(name)) return [];
    const found = ifNew({ name, kind, aliases, quote });
    return found ? [[session, found]] : [];
  });
}
