// Whether two values of one fact cannot both be true.
import { isBefore } from "../../../campaign/calendar/game-dates";
import { follow, type Campaign } from "../../../campaign/campaign";
import type { Claim } from "../../../campaign/claims/claim";
import { targetsIn } from "../../../campaign/claims/reading/fields";
import { readStatus } from "../../../campaign/claims/reading/status";
import {
  ANCESTRIES,
  CLASSES,
  COLOUR,
  groupsIn,
  HAIRS,
  KINSHIPS,
  TRADES,
} from "../../../campaign/claims/sentences/words";
import { withDate } from "../../../campaign/claims/when";
import type { Entity } from "../../../campaign/entity";
import { replaceLinks } from "../../../markdown/links";
import { withoutTitles } from "../../../text/english";
import { wordsOf } from "../../../text/fold";
import { inDigits } from "../../../text/numbers";
import { overlap } from "./places";

const COMPATIBLE = ["active alive", "alive retired", "dead destroyed", "dead retired"];
const COLOURS = new RegExp(`\\b${COLOUR}\\b`, "g");

/** The least and the most years: "62", "sixty-two", "about 60", "40s". */
export function readAge(written: string): [number, number] | undefined {
  // "Forties" and "forty-odd" are both a decade.
  const text = inDigits(written.replace(/ty[ -]?(?:something|odd|ish)\b|ties\b/i, "ty's"));
  const match =
    /^\W*(about |around |c\. ?|early |mid.?|late )?(\d{1,4})('?s)?(?: ?[-–] ?(\d+))?(?![\d,.]\d|\+| months)/i.exec(
      text,
    );
  if (!match) return undefined;
  const age = Number(match[2]);
  if (match[3]) return [age, age + 9];
  return match[1] || text.startsWith("~") ? [age - 5, age + 5] : [age, Number(match[4] ?? age)];
}

function namesDiffer(campaign: Campaign, a: Claim, b: Claim): boolean {
  const notesIn = ({ value, source }: Claim): Entity[] =>
    targetsIn(value).flatMap((target) => follow(campaign, target, source.path) ?? []);
  const [these, those] = [notesIn(a), notesIn(b)];
  if (these.length > 0 && those.length > 0)
    return !these.some((one) => those.some((other) => overlap(campaign, one, other)));
  // A place that has no note may well lie within the other, so only two bare names are compared.
  if (/place$/.test(a.attribute) && these.length + those.length > 0) return false;
  const isName = (text: string): boolean =>
    /^(the )?\p{Lu}[\p{L}'’-]+( (of|the|\p{Lu}[\p{L}'’-]+)){0,3}$/u.test(text) &&
    !/^(unknown|none|tbd|varies)$/i.test(text);
  const words = (text: string): string[] =>
    wordsOf(withoutTitles(text))
      .split(" ")
      .filter((word) => word.length > 2 && word !== "the");
  const [one, other] = [replaceLinks(a.value), replaceLinks(b.value)];
  return (
    isName(one) &&
    isName(other) &&
    wordsOf(one) !== wordsOf(other) &&
    !words(one).some((word) => words(other).includes(word))
  );
}

/** What a value says, as words of which two claims that agree have at least one in common. */
const MEANINGS: Partial<Record<Claim["attribute"], (value: string) => string[]>> = {
  // A half-elf is often called an elf, or a human.
  ancestry: (value) =>
    groupsIn(ANCESTRIES, value).flatMap((one) => (one.startsWith("half-") ? [one.slice(5), "human"] : one)),
  role: (value) => groupsIn(TRADES, value),
  siblings: (value) => [value === "none" ? "none" : "some"],
  class: (value) => groupsIn(CLASSES, value),
  hair: (value) => groupsIn(HAIRS, value),
  kin: (value) => groupsIn(KINSHIPS, value),
  stance: (value) => [/enemy|war/i.test(value) ? "enemy" : "ally"],
  eyes: (value) => value.toLowerCase().replace("gray", "grey").match(COLOURS) ?? [],
};

/** People have birthdays, so ages that two sessions give may differ by this much. */
const YEARS_OF_PLAY = 3;

export function differ(campaign: Campaign, a: Claim, b: Claim): boolean {
  const meaning = MEANINGS[a.attribute];
  if (meaning) {
    const [these, those] = [meaning(replaceLinks(a.value)), meaning(replaceLinks(b.value))];
    return these.length > 0 && those.length > 0 && !these.some((one) => those.includes(one));
  }
  switch (a.attribute) {
    case "age": {
      const [one, other] = [readAge(a.value), readAge(b.value)];
      const slack = a.session && b.session ? YEARS_OF_PLAY : 0;
      return one !== undefined && other !== undefined && (one[1] + slack < other[0] || other[1] + slack < one[0]);
    }
    case "status": {
      const pair = [readStatus(a.value), readStatus(b.value)];
      return !pair.includes(undefined) && pair[0] !== pair[1] && !COMPATIBLE.includes(pair.sort().join(" "));
    }
    case "born":
    case "died":
    case "founded":
    case "fell": {
      const [one, other] = [a, b].flatMap((claim) => withDate(campaign, claim)).map(({ date }) => date);
      return one !== undefined && other !== undefined && (isBefore(one, other) || isBefore(other, one));
    }
    default:
      return (!a.other || a.other.key !== b.other?.key) && namesDiffer(campaign, a, b);
  }
}
