// For a table that plays on paper. These notes are the GM's own from the start.
import { UserError } from "../../../basics/errors";
import type { Campaign } from "../../../campaign/campaign";
import { createNote } from "../../../campaign/editing/new-note";
import { linkTo } from "../../../campaign/editing/relink";
import { currentPcs, pcMeant } from "../../../campaign/people/party";
import { realNamesIn, replaceRealNames } from "../../../campaign/people/real-names";
import {
  sessionCalled,
  chaptersOf,
  playedSessions,
  sessionsOf,
  type Session,
} from "../../../campaign/sessions/sessions";
import { textInput, type Input, type Outcome } from "../../../commands/command";
import type { Job } from "../../../commands/job";
import { readNumeral, sessionName } from "../../../conventions/session-number";
import { oneLine } from "../../../markdown/writing";
import { createDraft, type Draft } from "../../../vault/draft";
import { composeNote } from "../../../vault/properties";
import { creatureMeant, fileCreatures } from "../creatures";
import { killNote } from "../kills";
import { startFiling } from "../merging/filing";
import { readDate } from "../reading/dates";
import { readNumber } from "../reading/numbers";
import { sessionFor } from "../session-times";
import { addToRecord, startPlannedSession } from "../tonight";

const RECAP_IS_READ = "What you write under Recap is what players read.";

function numberInput(input: Input, name: string): number | undefined {
  const text = textInput(input, name);
  const number = text === undefined ? undefined : (readNumber(text) ?? readNumeral(text) ?? -1);
  if (number !== undefined && number < 0)
    throw new UserError(`The ${name} must be a number such as 3, and "${text}" is not.`);
  return number;
}

function chapterFor(draft: Draft, campaign: Campaign, number: number | undefined): string | undefined {
  const chapters = chaptersOf(campaign);
  if (number === undefined) return (playedSessions(campaign).at(-1)?.chapter ?? chapters[0])?.entity.path;
  const chapter = { type: "chapter", name: `Chapter ${number}`, properties: { sort_order: number } };
  return chapters.find((known) => known.number === number)?.entity.path ?? createNote(draft, campaign, chapter);
}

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
  const campaign = await job.campaign();
  const date = dateInput(input, campaign);
  const number = numberInput(input, "number") ?? Math.floor(playedSessions(campaign).at(-1)?.number ?? 0) + 1;
  const recap = replaceRealNames(textInput(input, "recap") ?? "", realNamesIn(campaign));
  const inGameDate = textInput(input, "in-game-date");
  const properties = { play_date: date, ...(inGameDate && { in_game_date: inGameDate }) };
  const isToCome = date > campaign.today;
  const draft = createDraft(campaign.vault);

  const planned = sessionsOf(campaign).find((session) => session.number === number);
  if (planned && (isToCome || !isTonight(campaign, input, planned))) return alreadyThere(input, planned);
  if (planned) {
    startPlannedSession(draft, campaign, planned, { recap, properties });
    await job.apply(draft.changeSet(`Start ${sessionCalled(planned)}`));
    const { path } = planned.entity.note;
    return {
      summary: [`Started ${sessionCalled(planned)}. Your plans stay hidden, between two gm-only marks.`, RECAP_IS_READ],
      note: path,
      data: { path },
    };
  }

  const chapter = chapterFor(draft, campaign, numberInput(input, "chapter"));
  const path = createNote(draft, campaign, {
    type: "session",
    name: sessionName(number),
    chapter,
    properties: {
      session_number: number,
      chapter: chapter && linkTo(draft, chapter),
      status: isToCome ? "planned" : "played",
      ...properties,
      canon_status: "AUTHORITATIVE",
    },
    sections: { Recap: recap },
  });
  await job.apply(draft.changeSet(`New session: ${number}`));
  return { summary: [`Made the note of session ${number}. ${RECAP_IS_READ}`], note: path, data: { path } };
}

export async function logLine(job: Job, input: Input): Promise<Outcome> {
  const campaign = await job.campaign();
  const line = oneLine(replaceRealNames(textInput(input, "line") ?? "", realNamesIn(campaign)));
  if (!line) throw new UserError("Say what happened, in a sentence.");
  const session = playedSessions(campaign).at(-1);
  if (!session) throw new UserError("No session has been played yet. Begin tonight's with New session.");
  const draft = createDraft(campaign.vault);
  addToRecord(draft, campaign, session, line);
  await job.apply(draft.changeSet(`Add a line to ${sessionCalled(session)}`));
  const { path } = session.entity.note;
  return { summary: [`Added to ${sessionCalled(session)}, where players will read it.`], note: path, data: { path } };
}

export async function recordKill(job: Job, input: Input): Promise<Outcome> {
  const before = await job.campaign();
  const clean = (name: string): string | undefined =>
    replaceRealNames(textInput(input, name) ?? "", realNamesIn(before)) || undefined;
  const [who, typed] = [clean("killer"), clean("creature")];
  const killer = pcMeant(before, who);
  if (!killer) {
    const names = currentPcs(before)
      .map(({ name }) => name)
      .join(", ");
    throw new UserError(
      `There is no player character "${who ?? ""}". ${names ? `Use one of: ${names}.` : "Make a note with type: pc first."}`,
    );
  }
  if (!typed) throw new UserError("Say what was slain, such as Goblin.");
  const creature = creatureMeant(before, typed);
  const [number, count] = [numberInput(input, "session"), numberInput(input, "count")];
  const session = number === undefined ? playedSessions(before).at(-1) : sessionFor(before, { session: number });
  if (number !== undefined && !session)
    throw new UserError(`There is no session ${number}. Make its note with New session first.`);

  const title = `Record kill: ${killer.name} slays ${creature}`;
  const bestiary = startFiling(before);
  fileCreatures(bestiary, [], [creature]);
  await job.apply({ ...bestiary.finish(), title });

  const filing = startFiling(await job.campaign());
  const kill = {
    killer,
    session,
    date: session ? session.date : before.today,
    creature,
    method: clean("method"),
    count,
  };
  const { type, folder, name, properties } = killNote(filing, kill);
  const path = filing.draft.freePath(folder, name);
  filing.draft.create(path, composeNote({ type, ...properties }));
  await job.apply(filing.draft.changeSet(title));
  return {
    summary: [`Recorded: ${killer.name} slays ${creature}${session ? ` in ${sessionCalled(session)}` : ""}.`],
    note: path,
    data: { path },
  };
}
