// Answers the table's usual questions from the campaign's data. They draw on secrets, so they are for the GM alone.
import type { Pace } from "../../../../basics/pace";
import type { Campaign } from "../../../../campaign/campaign";
import { wordsOf } from "../../../../text/fold";
import { whoHasMost } from "./figures";
import type { Answered } from "./question";
import { openQuests } from "./quests";
import { whatHappened } from "./sessions";
import { statOfCreature } from "./stat-block";
import { whereabouts } from "./whereabouts";

const QUESTIONS = [whatHappened, openQuests, whoHasMost, statOfCreature, whereabouts];

export async function usualAnswer(campaign: Campaign, question: string, pace: Pace): Promise<Answered | undefined> {
  const words = wordsOf(question);
  for (const usual of QUESTIONS) {
    const match = usual.patterns.map((pattern) => pattern.exec(words)).find(Boolean);
    const answered = match && (await usual.answer(campaign, match.groups ?? {}, pace));
    if (answered) return answered;
  }
  return undefined;
}
