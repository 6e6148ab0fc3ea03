// What any prep starts from: where the last session stopped, what it left open, and what the GM has planned.
import type { Pace } from "../../../basics/pace";
import type { Campaign } from "../../../campaign/campaign";
import type { Entity } from "../../../campaign/entity";
import { bullets, paragraphs, section } from "../../../markdown/writing";
import { endingOf } from "../facts/ending";
import { leftByLastSession, listedThreads, looseEndEntry, type LooseEnd } from "../facts/loose-ends";
import { asOneText } from "../facts/prose";
import { acceptedSessions, writtenRecordOf } from "../facts/story";
import { createLinker, linkTo } from "../linking";
import { namedIn } from "./brief";
import { markdownOf, planOutline, plansForNextSession } from "./plans";

const MOST_LOOSE_ENDS = 12;

export interface StartingPoint {
  /** Markdown. It is empty in a vault with no session and no plan. */
  text: string;
  /** The notes that the plans, the last session's ending and its loose ends name. */
  named: Entity[];
}

export async function startingPoint(campaign: Campaign, pace: Pace): Promise<StartingPoint> {
  const last = acceptedSessions(campaign).at(-1);
  const record = last && writtenRecordOf(last);
  const ending = endingOf(record?.markdown ?? "");
  const plans = plansForNextSession(campaign);
  const isPlanned = ({ text }: LooseEnd): boolean => plans.some((plan) => markdownOf(plan).includes(text));
  const left = (await leftByLastSession(campaign, pace)).filter((end) => !isPlanned(end));
  const listed = (await listedThreads(campaign, pace)).slice(0, MOST_LOOSE_ENDS);
  const entries = (ends: LooseEnd[]): string => bullets(ends.map((end) => looseEndEntry(campaign, end)));
  const stopped =
    record && ending[0] && `${linkTo(campaign, record.entity)} ends: ${createLinker(campaign)(asOneText(ending))}`;
  return {
    text: paragraphs(
      section("What you have planned", paragraphs(...plans.map((plan) => planOutline(campaign, plan)))),
      section("Where you left off", stopped),
      section("Loose ends", entries(left)),
      section("On your lists", entries(listed)),
    ),
    named: [
      ...plans.flatMap((plan) => namedIn(campaign, markdownOf(plan), plan.entity.path)),
      ...namedIn(campaign, [...ending, ...left.map(({ text }) => text)].join("\n"), record?.entity.path ?? ""),
    ],
  };
}
