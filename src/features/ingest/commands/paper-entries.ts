// For a table that plays on paper. These notes are the GM's own from the start.
import { UserError } from "../../../basics/errors";
import type { Campaign } from "../../../campaign/campaign";
import { createNote } from "../../../campaign/editing/new-note";
import { linkTo } from "../../../campaign/editing/relink";
import { currentPcs, pcMeant } from "../../../campaign/people/party";
import { realNamesIn, replaceRealNames } from "../../../campaign/people/real-names";
import { sessionCalled, chaptersOf, playedSessions, sessionsOf } from "../../../campaign/sessions/sessions";
import { textInput, type Input, type Outcome } from "../../../commands/command";
import type { Job } from "../../../commands/job";
import { readNumeral, sessionName } from "../../../conventions/session-number";
import { createDraft, type Draft } from "../../../vault/draft";
import { composeNote } from "../../../vault/properties";
import { fileCreatures } from "../creatures";
import { killNote } from "../kills";
import { startFiling } from "../merging/filing";
import { readDate } from "../reading/dates";
import { readNumber } from "../reading/numbers";
import { sessionFor } from "../session-times";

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

export async function newSession(job: Job, input: Input): Promise<Outcome> {
  const campaign = await job.campaign();
  const written = textInput(input, "date") ?? campaign.today;
  const date = readDate(written);
  if (!date)
    throw new UserError(`"${written}" is not a date that can mean only one day. Write it as ${campaign.today}.`);
  const number = numberInput(input, "number") ?? Math.floor(playedSessions(campaign).at(-1)?.number ?? 0) + 1;
  const taken = sessionsOf(campaign).find((session) => session.number === number);
  if (taken && !taken.played && !textInput(input, "number") && !textInput(input, "recap"))
    return {
      summary: [`Session ${number} has a note already. Once it is played, set its status to played.`],
      note: taken.entity.note.path,
      data: { path: taken.entity.note.path },
    };
  if (taken)
    throw new UserError(
      `Session ${number} has a note already: ${taken.entity.note.path}. Write in that one, or give another number.`,
    );

  const draft = createDraft(campaign.vault);
  const chapter = chapterFor(draft, campaign, numberInput(input, "chapter"));
  const path = createNote(draft, campaign, {
    type: "session",
    name: sessionName(number),
    chapter,
    properties: {
      session_number: number,
      chapter: chapter && linkTo(draft, chapter),
      status: date > campaign.today ? "planned" : "played",
      play_date: date,
      in_game_date: textInput(input, "in-game-date"),
      canon_status: "AUTHORITATIVE",
    },
    sections: { Recap: replaceRealNames(textInput(input, "recap") ?? "", realNamesIn(campaign)) },
  });
  await job.apply(draft.changeSet(`New session: ${number}`));
  return {
    summary: [`Made the note of session ${number}. What you write under Recap is what players read.`],
    note: path,
    data: { path },
  };
}

export async function recordKill(job: Job, input: Input): Promise<Outcome> {
  const before = await job.campaign();
  const clean = (name: string): string | undefined =>
    replaceRealNames(textInput(input, name) ?? "", realNamesIn(before)) || undefined;
  const [who, creature] = [clean("killer"), clean("creature")];
  const killer = pcMeant(before, who);
  if (!killer) {
    const names = currentPcs(before)
      .map(({ name }) => name)
      .join(", ");
    throw new UserError(
      `There is no player character "${who ?? ""}". ${names ? `Use one of: ${names}.` : "Make a note with type: pc first."}`,
    );
  }
  if (!creature) throw new UserError("Say what was slain, such as Goblin.");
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
