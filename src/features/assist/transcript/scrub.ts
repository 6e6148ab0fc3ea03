// Takes the real people out of a transcript: from who speaks, and from what is said.
import { ofType, type Campaign } from "../../../campaign/campaign";
import { createMatcher, isCapitalized } from "../../../campaign/names/mentions";
import { GM, IGNORED, playersOf, type Player } from "../../../campaign/people/players";
import { createRealNameFinder, replaceRealNames, type RealNameFinder } from "../../../campaign/people/real-names";
import { FUNCTION_WORDS } from "../../../text/english";
import { capitalize } from "../../../text/phrasing";
import { spanAt } from "../../../text/spans";
import { storyNamesIn } from "../linking";
import { strictFinder } from "../real-names";
import type { Turn } from "./read";
import { callingName, namesIn, shownAs, type Speaker } from "./speakers";

const REMOVED = "(removed)";
const CONTACT =
  /[\w.+-]{1,64}@[\w-]+\.[\w.-]*\w|https?:\/\/\S+|(?:\+\d{1,3}[ .-]?)?\(?\b\d{3,5}\)?[ .-]\d{3,4}[ .-]\d{4}\b/g;
/** People from life outside the game. Brothers, mothers and the like are left out, since characters have those too. */
const OUTSIDER =
  /\b[Mm]y (?:wife|husband|partner|fianc[eé]e?|(?:girl|boy)friend|(?:room|flat|house)mate|boss|manager|co-?worker|colleague|neighbou?r|landlord|kid|son|daughter|m[ou]m|dad),? (\p{Lu}\p{Ll}+(?: \p{Lu}\p{Ll}+)?)/gu;

type Person = Pick<Speaker, "names" | "character">;

/** Whole names in any case, and surnames by their capital, since many a surname is also a word. */
function surnameFinder(campaign: Campaign, people: readonly Person[], isUncased: boolean): RealNameFinder {
  const spellings = people.flatMap(({ names, character }) => {
    const parts = names.flatMap((name) => name.split(/[_.-]/)).filter((part) => /^\p{L}{2,}$/u.test(part));
    const surnames = parts.slice(1).filter((part) => !FUNCTION_WORDS.has(part.toLowerCase()));
    const whole = [names.join(" "), parts.join(" "), `${parts[0]} ${parts.at(-1)}`].filter((name) =>
      /[ _.]/.test(name),
    );
    const replacement = { [GM]: "the GM", [IGNORED]: "a guest" }[character] ?? character;
    const alone = surnames.map((name) => (isUncased ? name.toLowerCase() : capitalize(name)));
    return [...whole.map((name) => name.toLowerCase()), ...alone].map((name) => [name, replacement] as const);
  });
  const match = createMatcher(spellings);
  return (text) =>
    match(text).map(({ start, end, matches: [replacement = ""] }) => {
      const story = spanAt(storyNamesIn(campaign)(text), start);
      return { start, end, replacement, doubtful: story !== undefined && story.end >= end };
    });
}

export interface Scrubbed {
  turns: Turn[];
  /** The turns in which a word was left that may be a real name. */
  doubts: Turn[];
}

/** `others` are people whom the GM has named, and `attendees` those whom the recorder has. Neither need speak. */
export function scrub(
  campaign: Campaign,
  turns: readonly Turn[],
  speakers: readonly Speaker[],
  others: readonly Player[],
  attendees: readonly string[] = [],
): Scrubbed {
  const outsiders = turns
    .flatMap(({ text }) => [...text.matchAll(OUTSIDER)].map(([, name = ""]) => name))
    .filter((name) => storyNamesIn(campaign)(name).length === 0)
    .map((handle) => ({ handle, character: REMOVED }));
  const listed = [...others, ...playersOf(campaign), ...outsiders];
  const named: Person[] = [
    ...speakers.filter(({ known }) => known),
    ...listed.map(({ handle, character }) => ({ names: namesIn(handle), character: character || IGNORED })),
    ...speakers.filter(({ known }) => !known),
  ];
  const silent = attendees.map((label): Person => {
    const names = namesIn(label);
    return { names, character: named.find((person) => person.names[0] === names[0])?.character ?? IGNORED };
  });
  const people = [...named, ...silent].filter(({ names }) => names.length > 0);

  const firstNames = people.flatMap(({ names, character }) =>
    [names[0], callingName(names)].map((handle = "") => ({ handle, character })),
  );
  const characters = ofType(campaign, "entity").map(({ name }) => name);
  const isUncased = turns.filter(({ text }) => isCapitalized(text)).length < turns.length / 10;
  const finders = [
    surnameFinder(campaign, people, isUncased),
    strictFinder(campaign, createRealNameFinder(firstNames, characters)),
  ];

  const shown = new Map(speakers.map((speaker) => [speaker.label, shownAs(speaker)]));
  const cleaned = turns.map(({ speaker, time, text }) => ({
    speaker: shown.get(speaker ?? ""),
    time,
    text: finders.reduce((some, find) => replaceRealNames(some, find), text.replace(CONTACT, REMOVED)),
  }));
  const isDoubtful = ({ text }: Turn): boolean => finders.some((find) => find(text).some(({ doubtful }) => doubtful));
  return { turns: cleaned, doubts: cleaned.filter(isDoubtful) };
}
