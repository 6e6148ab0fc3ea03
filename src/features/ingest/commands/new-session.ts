// Begins a session, and adds to its record. Its note is the GM's own from the start.
import { UserError } from "../../../basics/errors";
import { type Campaign } from "../../../campaign/campaign";
import { realNamesIn, replaceRealNames } from "../../../campaign/people/real-names";
import { sessionCalled, playedSessions, sessionsOf, type Session } from "../../../campaign/sessions/sessions";
import { chooseCampaign, ofCampaign } from "../../../commands/choose-campaign";
import { textInput, type Input, type Outcome } from "../../../commands/command";
import type { Job } from "../../../commands/job";
import { oneLine } from "../../../markdown/writing";
import { capitalize } from "../../../text/phrasing";
import { createDraft } from "../../../vault/draft";
import { readDate } from "../reading/dates";
import { createSessionNote } from "../session-note";
import { addToRecord, remarksOnStart, startPlannedSession } from "../tonight";
import { numberInput } from "./number-input";

const RECAP_IS_READ = "What you write under Recap is what players read.";

function dateInput(input: Input, { today }: Campaign): string {
  const written = textInput(input, "date") ?? today;
  const date = readDate(written);
  if (!date) throw new UserError(`"${written}" is not a date that can mean only one day. Write it as ${today}.`);
  return date;
}

/** With no session played yet, the first of many plans is unlikely to be tonight's. */
function isTonight(campaign: Campaign, input: Input, { played, night }: Session): boolean {
  const isNext = playedSessions(campaign).length > 0 || sessionsOf(campaign).length === 1;
  return !played && night.verdict.is !== "unsure" && (isNext || textInput(input, "number") !== undefined);
}

/** A note with no number or status may come last only for want of a number. Unless it is dated so, it is not next. */
function isLooseNote(input: Input, { label, date = "", played, night }: Session, today: string): boolean {
  return !label && date < today && !played && !night.verdict.isMarked && !textInput(input, "number");
}

function alreadyThere(input: Input, { played, number, entity: { note } }: Session): Outcome {
  if (played || textInput(input, "number") || textInput(input, "recap"))
    throw new UserError(
      `Session ${number} has a note already: ${note.path}. Write in that one, or give another number.`,
    );
  return {
    summary: [`Session ${number} has a note already. Once it is played, set its status to played.`],
    note: note.path,
    data: { path: note.path },
  };
}

export async function newSession(job: Job, input: Input): Promise<Outcome> {
  const date = dateInput(input, await job.campaign());
  const campaign = await chooseCampaign(job, input);
  const number = numberInput(input, "number") ?? Math.floor(playedSessions(campaign).at(-1)?.number ?? 0) + 1;
  const recap = replaceRealNames(textInput(input, "recap") ?? "", realNamesIn(await job.campaign()));
  const inGameDate = textInput(input, "in-game-date");
  const properties = { play_date: date, ...(inGameDate && { in_game_date: inGameDate }) };
  const isToCome = date > campaign.today;
  const draft = createDraft(campaign.vault);

  const last = playedSessions(campaign).at(-1);
  if (last?.date === date && !textInput(input, "number"))
    job.warn(`${capitalize(sessionCalled(last))} was played on the same day. If this is that session, press Undo.`);

  const planned = sessionsOf(campaign).find(
    (session) => session.number === number && !isLooseNote(input, session, campaign.today),
  );
  if (planned && (isToCome || !isTonight(campaign, input, planned))) return alreadyThere(input, planned);
  if (planned) {
    startPlannedSession(draft, campaign, planned, { recap, properties });
    await job.apply(draft.changeSet(`Start ${sessionCalled(planned)}`));
    for (const remark of remarksOnStart(planned)) job.warn(remark);
    const { path } = planned.entity.note;
    return {
      summary: [
        `Started ${sessionCalled(planned)}${ofCampaign(campaign)}. Your plans stay hidden, between two gm-only marks.`,
        RECAP_IS_READ,
      ],
      note: path,
      data: { path },
    };
  }

  const path = createSessionNote(draft, campaign, {
    number,
    chapter: numberInput(input, "chapter"),
    recap,
    properties: { status: isToCome ? "planned" : "played", ...properties },
  });
  await job.apply(draft.changeSet(`New session: ${number}`));
  return {
    summary: [`Made the note of session ${number}${ofCampaign(campaign)}. ${RECAP_IS_READ}`],
    note: path,
    data: { path },
  };
}

export async function logLine(job: Job, input: Input): Promise<Outcome> {
  const campaign = await chooseCampaign(job, input, { isForTonight: true });
  const line = oneLine(replaceRealNames(textInput(input, "line") ?? "", realNamesIn(await job.campaign())));
  if (!line) throw new UserError("Say what happened, in a sentence.");
  const session = playedSessions(campaign).at(-1);
  if (!session) throw new UserError("No session has been played yet. Begin tonight's with New session.");
  const draft = createDraft(campaign.vault);
  addToRecord(draft, campaign, session, line);
  await job.apply(draft.changeSet(`Add a line to ${sessionCalled(session)}`));
  const { path } = session.entity.note;
  return {
    summary: [`Added to ${sessionCalled(session)}${ofCampaign(campaign)}, where players will read it.`],
    note: path,
    data: { path },
  };
}
