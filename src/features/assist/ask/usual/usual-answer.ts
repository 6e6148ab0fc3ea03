// Answers the table's usual questions from the campaign's data.
import type { Pace } from "../../../../basics/pace";
import { readSessions } from "./asked";
import { howMany, whoHasMost } from "./figures";
import type { Known } from "./known";
import { FACT_QUESTIONS, firstMet, isAlive, lastMet, whoIs } from "./people";
import type { Answered } from "./question";
import { openQuests } from "./quests";
import { whatHappened, whatIsPlanned, whereWeLeftOff } from "./sessions";
import { statOfCreature } from "./stat-block";
import { whereIs, whoHas } from "./whereabouts";
import { plainWording } from "./wording";

/** The first that fits and has an answer gives it, so the loosest patterns come last. */
const QUESTIONS = [
  ...[whatHappened, whereWeLeftOff, whatIsPlanned, openQuests, whoHasMost, statOfCreature],
  ...[lastMet, firstMet, ...FACT_QUESTIONS, whoHas, whereIs, isAlive, howMany, whoIs],
];

export async function usualAnswer(known: Known, question: string, pace: Pace): Promise<Answered | undefined> {
  const words = plainWording(question);
  for (const usual of QUESTIONS) {
    for (const pattern of usual.patterns) {
      const match = pattern.exec(words);
      if (match?.groups?.name) await readSessions(known, pace);
      const answered = match && (await usual.answer(known, match.groups ?? {}));
      if (answered) return answered;
    }
  }
  return undefined;
}
