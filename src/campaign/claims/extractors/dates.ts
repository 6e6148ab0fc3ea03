// When someone was born or died, a place was founded, or something happened.
import { ACTOR, ASIDE, fromPhrases, PEOPLE } from "../sentences/phrase";
import { NAME, nameAt, spelledOut, type Sentence } from "../sentences/sentence";
import { REFERRED_TO } from "../sentences/words";

const EVENT = /\b(battle|siege|fall|sack|treaty|fire|flood|massacre|plague|burning|night)\b/i;
const MONTH = "(?:(?!the |year|room|level)[a-z]{3,}|<name>)";
const ERA = " (?!in|at|by|to|on|of|or|as|so|he|it|we|is|an|[gschx]p|ft)[a-z]{2}\\b";
const YEAR = `\\d{3,4}(?:${ERA})?`;
/** A small number is a year only with its era or the word "year". "Year 3 of the war" is of another count. */
const SHORT_YEAR = `\\d\\d?${ERA}|year \\d\\d?\\b(?!${ERA}| of (?:the|his|her|their|our|<name>))`;
const HAS_YEAR = new RegExp(`\\d{3}|year \\d|\\d${ERA}`);
const DATE = `(?<value>\\d{3,4}-\\d\\d-\\d\\d|(?:\\d\\d?(?:st|nd|rd|th)? (?:of )?${MONTH},? |${MONTH} \\d\\d?(?:st|nd|rd|th)?,? |${MONTH} (?:of )?)?${YEAR}|${SHORT_YEAR})(?![\\d,]\\d| (?:years|days|gold|feet|miles|[gscp]p|xp|ft))`;
/** Such as " in Saltmere in the year 1450". */
const WHEN = `(?: (?:in|at|of|by|during) (?:the )?(?:<name>|[a-z]+(?: [a-z]+)?))?,? (?:back )?(?:in|on) (?:the )?(?:year )?${DATE}`;

/** A sentence or an entry of a timeline that opens with its date. */
const ON_DATE = `^(?:(?:in|on) (?:the )?(?:year )?)?${DATE}(?:[,:]| [-–—])? `;

const DATED = new RegExp(`(?:^(?=\\d|\\S+ \\d)|\\b(?:in|on) (?:the )?(?:year )?)${DATE}`.replaceAll("<name>", NAME));
/** With these, the date is of something else than what the sentence tells. */
const OTHER_TIME = /\b(since|until|before|after|born|founded|built|written|dated|ago)\b/;

/** The date at which a sentence is set: "In 1481 DR Osk opened the lighthouse". */
export function dateOfSentence(sentence: Sentence): string | undefined {
  const date =
    HAS_YEAR.test(sentence.shape) && !OTHER_TIME.test(sentence.shape)
      ? DATED.exec(sentence.shape)?.groups?.value
      : undefined;
  return date && spelledOut(sentence, date);
}

function isEventOnDate({ 0: words, groups, index, input }: RegExpExecArray, sentence: Sentence): boolean {
  if (/took place|happened|occurred|fought|signed/.test(words)) return true;
  const { subject, text = "" } = nameAt(sentence, groups?.who) ?? {};
  const before = input.slice(0, index);
  // In "she left after the Fire in 1814", the year is that of her leaving.
  return (subject?.kind === "event" || (EVENT.test(text) && before.endsWith("the "))) && !REFERRED_TO.test(before);
}

export const datesIn = fromPhrases([
  {
    attribute: "born",
    cue: HAS_YEAR,
    about: PEOPLE,
    patterns: [
      `${ACTOR}(?:${ASIDE} was|,| \\()? ?born${WHEN}`,
      `<who> \\((?:b\\.|born) ${DATE}`,
      `^born${WHEN}, <who>`,
      `${ON_DATE}<who> (?:is|was) born`,
    ],
  },
  {
    attribute: "died",
    cue: HAS_YEAR,
    about: PEOPLE,
    patterns: [
      `${ACTOR}${ASIDE} (?:died|fell|perished|was (?:killed|slain|murdered|executed))${WHEN}`,
      `${ACTOR} was born [^;]{1,40}? and died${WHEN}`,
      `<who>'s death${WHEN}`,

      `${ON_DATE}<who> (?:die[sd]|(?:is|was) (?:killed|slain|murdered|executed))`,
    ],
  },
  {
    attribute: "founded",
    cue: HAS_YEAR,
    about: ["place", "group"],
    patterns: [
      `${ACTOR}(?:${ASIDE} was|,)? (?:founded|established|built)${WHEN}`,
      `(?:founded|established|built) (?:the )?<who>${WHEN}`,
      `${ON_DATE}(?:the )?<who> (?:is|was) (?:founded|established|built)`,
    ],
  },
  {
    attribute: "happened",
    cue: HAS_YEAR,
    about: ["event"],
    patterns: [
      `<who>${ASIDE} (?:took place|happened|occurred|was fought|was signed|was held|was|struck)${WHEN}`,
      `<who>(?: \\(| of |,? in |,? on (?:the )?)${DATE}`,
    ],
    accepts: isEventOnDate,
  },
]);
