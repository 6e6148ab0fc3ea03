// What happened, where the story stopped, and what is planned.
import { readNumeral } from "../../../../conventions/session-number";
import { asLink } from "../../../../markdown/links";
import { capitalize } from "../../../../text/phrasing";
import { endingOf } from "../../facts/ending";
import { leading, proseLinesIn } from "../../facts/prose";
import type { Source } from "../answer";
import { inWords, together, whole, type Answered, type UsualQuestion } from "./question";

const RECAP_LENGTH = 900;
const ASKS =
  "(?:(?:what (?:happened|went on|went down|did we do)|(?:a )?recap|summari[sz]e|sum up|summary)(?: of| in| at| during| for)? )?(?:the |our )?";
const LAST = "(?:last|latest|previous|prev|most recent) (?:session|time|game|week|episode)";
const NEXT = "(?:(?:the |our )?next (?:session|time|game|week)|tonight|today)";

function quoting(lead: string, text: Source, lines: string[]): Answered | undefined {
  const [quote] = lines;
  if (!quote) return undefined;
  return { answer: `${lead}: ${inWords(lines, RECAP_LENGTH)}`, sources: [{ ...text, quote }] };
}

function opening(lead: string, text: Source): Answered | undefined {
  // A line that is only a link leads to the next session or to a quest, and tells nothing.
  const lines = proseLinesIn(text.quote).flatMap((line) => (asLink(line.text) ? [] : line.text));
  return quoting(lead, text, leading(lines, RECAP_LENGTH));
}

export const whatHappened: UsualQuestion = {
  patterns: whole(
    `${ASKS}(?:${LAST}|session (?<which>\\S+))(?: recap| summary)?`,
    "(?:a )?recap|previously(?: on)?|catch (?:me|us) up",
  ),
  answer({ sessions }, { which }) {
    const number = which && (Number.isNaN(Number(which)) ? readNumeral(which) : Number(which));
    const session = which ? sessions.find((one) => number !== undefined && one.number === number) : sessions.at(-1);
    const record = session?.records.at(-1);
    return session && record && opening(`In ${session.called}`, record);
  },
};

export const whereWeLeftOff: UsualQuestion = {
  patterns: whole(
    `where (?:did |have )?we (?:leave off|left off|stop|end|end up|get to)(?: ${LAST})?`,
    "where (?:is|are|were) we(?: at)?",
    `how did (?:the )?${LAST} end`,
  ),
  answer({ sessions }) {
    const session = sessions.at(-1);
    const record = session?.records.at(-1);
    return session && record && quoting(`${capitalize(session.called)} ends`, record, endingOf(record.quote));
  },
};

export const whatIsPlanned: UsualQuestion = {
  patterns: whole(
    `(?:what (?:is|are|did i|have i|do i have) )?(?:the |my )?(?:plans?|planned|prep|prepped|prepared?|notes)(?: for)? ${NEXT}`,
    `${NEXT} (?:plans?|prep)`,
  ),
  answer: (known) => together(known.plans().map((plan) => opening(`Planned in ${plan.name}`, plan))),
};
