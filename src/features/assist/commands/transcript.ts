import { viewFor } from "../../../audience/player-view";
import { TABLE } from "../../../audience/reader";
import { unique } from "../../../basics/collections";
import { UserError } from "../../../basics/errors";
import { hasWrittenRecord } from "../../../campaign/sessions/record";
import { isTranscript } from "../../../campaign/sessions/transcript-file";
import { filesInput, type Input, type InputFile, type Outcome } from "../../../commands/command";
import type { Job } from "../../../commands/job";
import { noModel, withOptionalModel, type ModelAccess } from "../../../commands/model-access";
import { decodeText } from "../../../text/decode";
import { count, listed } from "../../../text/phrasing";
import { HIDDEN_UNTIL_RELEASED, saveDraft } from "../drafts/save";
import { withoutRealNames } from "../real-names";
import {
  dateInName,
  existingSession,
  fingerprintOf,
  recapNote,
  sessionFor,
  storedTurns,
  transcriptNote,
} from "../transcript/notes";
import { readTranscript, type Transcript } from "../transcript/read";
import { extractRequests, extractsText, quotesOf, recapRequest, recapText } from "../transcript/recap";
import { scrub } from "../transcript/scrub";
import { sessionInput } from "./session-input";
import { settleSpeakers } from "./speakers";

/** This is about a hundred sessions of speech. */
const MAX_BYTES = 10_000_000;
const MOST_NAMES = 300;

async function lastInRawFolder(job: Job): Promise<InputFile> {
  const folder = (await job.campaign()).config.raw_folder;
  const paths = (await job.storage.list(folder))
    .map(({ path }) => path)
    // Foundry's chat log also has names above words, and holds whispers.
    .filter((path) => /\.(vtt|srt|txt|json|tsv|csv)$/i.test(path) && !path.includes("fvtt-log"));
  for (const path of paths.sort((a, b) => b.localeCompare(a, "en", { numeric: true }))) {
    const bytes = await job.storage.read(path);
    if (bytes && isTranscript(decodeText(bytes) ?? "")) return { path, bytes };
  }
  throw new UserError(
    `There is no transcript in ${folder}/. Put a .vtt, .srt, .txt or Whisper file there, or give one.`,
  );
}

function readFile(job: Job, { path, bytes }: InputFile): Transcript {
  if (bytes.length > MAX_BYTES)
    throw new UserError(`${path} is over ${MAX_BYTES / 1e6} MB. Give one session's transcript.`);
  const text = decodeText(bytes);
  const isText = text !== undefined && !/^\s*(%PDF|<[!?]|<html|\{\\rtf)/i.test(text);
  const read = isText ? readTranscript(text) : undefined;
  if (!read?.turns.length)
    throw new UserError(
      `${path} holds no speech. Give a transcript as .vtt, .srt, plain text, or Whisper's .json or .tsv.`,
    );
  if (!read.turns.some(({ speaker }) => speaker))
    job.warn(
      `No speaker was found in ${path}, so only the names in your players note were taken out. ` +
        'Read the filed transcript for other real names. If the file does name its speakers, save it as "Name: words".',
    );
  return read;
}

async function writeRecord(
  job: Job,
  model: ModelAccess,
  number: number,
  stopAfter: unknown,
  date?: string,
): Promise<Outcome> {
  const campaign = await job.campaign();
  const turns = storedTurns(campaign, number);
  const { pages } = await viewFor(campaign, TABLE, { pace: job.pace });
  const met = [...pages.values()].filter(({ lineage }) => lineage.includes("entity"));
  const familiar = met.sort((a, b) => b.appearances.length - a.appearances.length).slice(0, MOST_NAMES);
  const names = familiar.map(({ name }) => name);
  const extracts = await model.askAll(extractRequests(number, turns, names));
  if (extracts.every(({ events }) => events.length === 0))
    throw new UserError(
      `The model found no play in the transcript of session ${number}. Check that it is the right file.`,
    );
  if (stopAfter === "extract") {
    const regions = { notes: extractsText(campaign, extracts) };
    const note = await saveDraft(job, { ...transcriptNote(campaign, number, []), properties: {}, regions });
    return {
      summary: ["The model's notes are at the end of the transcript. Run this again to write the record."],
      note,
    };
  }

  const quotes = quotesOf(turns, extracts);
  const recap = await model.ask(recapRequest(number, extracts, quotes, names));
  const note = await saveDraft(job, recapNote(campaign, number, recapText(campaign, recap, quotes), date));
  const existing = existingSession(campaign, number)?.entity;
  const summary = [
    `Wrote the record of session ${number}${existing ? `, as a wrap-up of ${existing.note.path}` : ""}. ${HIDDEN_UNTIL_RELEASED}`,
  ];
  if (existing && !existing.part && hasWrittenRecord(existing))
    summary.push("That note has a log or recap already, which the chronicle prefers.");
  return { summary, note };
}

export async function transcript(job: Job, input: Input): Promise<Outcome> {
  const given = sessionInput(input);
  const [first = await lastInRawFolder(job), ...rest] = filesInput(input, "file");
  const files = [first, ...rest].map((file) => readFile(job, file));
  const spoken = files.flatMap(({ turns }) => turns);
  const fingerprint = fingerprintOf(spoken);
  const number = given ?? sessionFor(await job.campaign(), first.path, fingerprint);
  const { speakers, chosen } = await settleSpeakers(job, input, spoken, number);

  const campaign = await job.campaign();
  const attendees = files.flatMap((file) => file.attendees);
  const { turns, doubts } = scrub(campaign, spoken, speakers, chosen, attendees);
  const path = await saveDraft(job, transcriptNote(campaign, number, turns, fingerprint));
  if (doubts.length > 0) {
    const times = listed(doubts.slice(0, 8).flatMap(({ time }) => time ?? []));
    job.warn(
      `${path}: in ${count(doubts.length, "turn")} a player's name was left, since it reads as a word or a character. Check ${times || "them"}.`,
    );
  }
  const summary = [
    `Filed ${count(turns.length, "turn")} of ${count(speakers.length, "speaker")} as session ${number}, in ${path}. ${HIDDEN_UNTIL_RELEASED}`,
  ];
  const data = { session: number, transcript: path, speakers: unique(turns.flatMap(({ speaker }) => speaker ?? [])) };
  if (input["stop-after"] === "clean") return { summary, data, note: path };

  const recorded = await withOptionalModel(job, input, async (model) => {
    if (!model) return { summary: [`The session's record is not written. ${noModel(job)}`] };
    return writeRecord(job, withoutRealNames(model, campaign), number, input["stop-after"], dateInName(first.path));
  });
  return {
    summary: [...summary, ...recorded.summary],
    data: { ...data, ...recorded.data },
    note: recorded.note ?? path,
  };
}
