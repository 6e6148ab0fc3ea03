// When someone was born, a place was founded, a thing was made, or something happened.
import { DATE } from "../sentences/dates";
import { nameAt } from "../sentences/marks";
import { ACTOR, ASIDE, fromPhrases, ITSELF, PEOPLE } from "../sentences/phrase";
import type { Sentence } from "../sentences/sentence";
import { anyOf, EVENT } from "../sentences/words";

const MADE = anyOf("founded established built settled chartered forged crafted made created completed launched");
const TAKES_PLACE =
  anyOf(`took_place takes_place happened occurred broke_out breaks_out (?:was_|is_)?(?:fought|signed|held)
  began begins started struck`);
const IS_EVENT = new RegExp(`\\b${EVENT}\\b`, "i");

function isEvent({ groups }: RegExpExecArray, sentence: Sentence): boolean {
  const { subject, text = "" } = nameAt(sentence, groups?.who) ?? {};
  return subject?.kind === "event" || IS_EVENT.test(text);
}

export const datesIn = fromPhrases([
  {
    attribute: "born",
    about: PEOPLE,
    patterns: [
      `<who> \\((?<value>\\d{3,4}(?: [a-z]{2})?) ?[-–—] ?\\d{3,4}(?: [a-z]{2})?\\)`,
      `${ACTOR}(?:${ASIDE} (?:is|was)|,| \\()? ?(?:born|b\\.|came into the world)(?= |\\.?$)`,
      `^born(?= [^,]{3,40}, <who>)`,
      `birth of ${ITSELF}`,
      `<who> lived(?= from \\d+ (?:to|until) \\d)`,
    ],
  },
  {
    attribute: "died",
    about: PEOPLE,
    patterns: [
      `<who> \\(\\d{3,4}(?: [a-z]{2})? ?[-–—] ?(?<value>\\d{3,4}(?: [a-z]{2})?)\\)`,
      `<who>(?:,| \\(| \\([^)]*,)? ?(?:died|d\\.)(?= )`,
      `${ACTOR} (?:is|was) born [^;]{1,40}?(?:,| and) (?:was )?(?:died|killed)`,
      `<who> lived from \\d+ (?:to|until) ${DATE}`,
      `${ACTOR}${ASIDE} fell(?= (?:in battle|at ))`,
      `<who>'s death`,
    ],
  },
  {
    attribute: "founded",
    about: ["place", "group", "thing"],
    patterns: [
      `${ACTOR}(?:${ASIDE} (?:is|was|were)|,)? (?:first |originally )?${MADE}(?= (?:in|on|by|here|there|\\d)|[.,]?$)`,
      `<who> \\(${MADE}(?= )`,
      `(?:founded|founds|established|built|builds|forged|forges) (?:the )?${ITSELF}`,
      `(?:founding|forging) of (?:the )?${ITSELF}`,
    ],
  },
  {
    attribute: "happened",
    about: ["event"],
    patterns: [
      `since (?:the )?<who>,? in (?:the )?(?:year )?${DATE}`,
      `{unreferred}<who>(?: \\(| of |,? in (?:the year )?|,? on (?:the )?)${DATE}`,
      `^${DATE}(?:[,:]| [-–—])? (?:the )?<who>(?=[.!]?$|[,:]| [-–—(])`,
    ],
    accepts: isEvent,
  },
  {
    attribute: "happened",
    about: ["event"],
    accepts: (match, sentence) =>
      isEvent(match, sentence) || /took place|occurred|broke out|fought in/.test(match.input),
    patterns: [`<who>${ASIDE},?(?: which)? ${TAKES_PLACE}\\b`, `outbreak of (?:the )?<who>`, "^(?:the )?<who>\\.?$"],
  },
]);
