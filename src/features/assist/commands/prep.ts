import { UserError } from "../../../basics/errors";
import type { Pace } from "../../../basics/pace";
import type { Campaign } from "../../../campaign/campaign";
import { readAhead } from "../../../campaign/read-ahead";
import { byHost } from "../../../commands/by-host";
import { textInput, type Input, type Outcome } from "../../../commands/command";
import { findNote } from "../../../commands/find-note";
import type { Job } from "../../../commands/job";
import { withModel, withOptionalModel, type ModelAccess } from "../../../commands/model-access";
import { oneLine, paragraphs, section, shorten } from "../../../markdown/writing";
import { hash } from "../../../text/bytes";
import { wordsOf } from "../../../text/fold";
import { count } from "../../../text/phrasing";
import { vaultIndex } from "../ask/search-index";
import { draftsFolder, NOTICE_OF_SECRETS, type DraftNote } from "../drafts/drafts";
import { HIDDEN_UNTIL_RELEASED, saveDraft } from "../drafts/save";
import { createLinker } from "../linking";
import { beatsIn, outlineOf } from "../outline";
import { briefFor, briefOn, briefText, type Brief } from "../prep/brief";
import {
  checkRequest,
  checkText,
  designRequest,
  encounterText,
  beatContext,
  voicesRequest,
  withVoices,
  type CanonCheck,
  type Encounter,
  type BeatContext,
} from "../prep/encounter";
import { startingPoint } from "../prep/starting-point";
import { cleanerOf, withoutRealNames } from "../real-names";

const MOST_BEATS = 60;

/** One beat, with what the stages have made of it so far. */
interface Beat {
  text: string;
  brief: Brief;
  context: BeatContext;
  check?: CanonCheck;
  encounter?: Encounter;
}

function readOutline(campaign: Campaign, input: Input): { key: string; title: string; texts: string[] } {
  const [typed, outline] = [textInput(input, "beat"), textInput(input, "outline")];
  if (typed && outline) throw new UserError("Give a beat or an outline, and not both.");
  if (typed) {
    const texts = beatsIn(cleanerOf(campaign)(typed));
    return { key: hash(wordsOf(texts.join(" "))), title: shorten(oneLine(texts[0] ?? ""), 60), texts };
  }
  if (!outline) return { key: "next-session", title: "The next session", texts: [] };
  const { path, name, note } = findNote(campaign, outline);
  const texts = outlineOf(note.body);
  if (texts.length === 0)
    throw new UserError(`${path} has no outline. Give it a numbered list, with a beat to a line.`);
  return { key: hash(path), title: name, texts };
}

/** With no beat, the brief is on whom and what the plans and the last session name. */
async function openingText(campaign: Campaign, hasBeats: boolean, pace: Pace): Promise<string> {
  const { text, named } = await startingPoint(campaign, pace);
  if (hasBeats) return text;
  if (!text)
    throw new UserError("There is no session or plan to start from. Give a beat, or a note with a numbered outline.");
  return paragraphs(
    text,
    section("Who and what comes up", briefText(campaign, await briefOn(campaign, named, [], pace))),
  );
}

function beatTexts(campaign: Campaign, beats: readonly Beat[]): string[] {
  return beats.map(({ text, brief, context, check, encounter }, i) =>
    paragraphs(
      beats.length > 1 ? `## Beat ${i + 1}` : "## The beat",
      createLinker(campaign)(text),
      check && checkText(campaign, context, check),
      encounter && encounterText(campaign, encounter),
      briefText(campaign, brief) || "No note bears on this beat. Name a person or a place in it.",
    ),
  );
}

/** A bare brief has a note of its own, so that a run without the model never replaces what the model designed. */
function prepNote(campaign: Campaign, key: string, title: string, opening: string, beats: readonly Beat[]): DraftNote {
  const kind = beats.some(({ check, encounter }) => check ?? encounter) ? "Prep" : "Brief";
  return {
    key: `${kind.toLowerCase()}-${key}`,
    type: "session-plan",
    folder: draftsFolder(campaign, "Prep"),
    name: `${kind} - ${title}`,
    notice: NOTICE_OF_SECRETS,
    regions: { prep: paragraphs(opening, ...beatTexts(campaign, beats)) },
  };
}

/** The beats that the canon check flagged, unless the GM chooses to go on with them. */
async function flaggedBeats(job: Job, input: Input, beats: readonly Beat[]): Promise<Beat[]> {
  const flagged = beats.filter(({ check }) => check?.verdict === "FLAGS");
  if (flagged.length === 0 || input["accept-flags"]) return [];
  const problems = flagged.flatMap(({ check }) => check?.flags.map(({ problem }) => problem) ?? []);
  const explanation = `${problems.join(" ")} Continue to design the encounter even so, or cancel to leave it.`;
  return (await job.host.ask("The canon check raised flags", [], explanation)) ? [] : flagged;
}

async function design(model: ModelAccess, beats: readonly Beat[]): Promise<void> {
  const encounters = await model.askEach(beats.map(({ context, check }) => designRequest(context, check)));
  for (const [i, beat] of beats.entries()) beat.encounter = encounters[i];
}

async function giveVoices(model: ModelAccess, campaign: Campaign, beats: readonly Beat[]): Promise<void> {
  const peopled = beats.filter((beat): beat is Beat & { encounter: Encounter } => !!beat.encounter?.npcs.length);
  const answers = await model.askEach(peopled.map((beat) => voicesRequest(campaign, beat.context, beat.encounter)));
  for (const [i, beat] of peopled.entries()) beat.encounter = withVoices(beat.encounter, answers[i] ?? { npcs: [] });
}

export async function prep(job: Job, input: Input): Promise<Outcome> {
  const campaign = await job.campaign();
  const { key, title, texts } = readOutline(campaign, input);
  if (texts.length > MOST_BEATS) throw new UserError(`${title} has over ${MOST_BEATS} beats. Prepare a part of it.`);
  await readAhead(campaign, job.pace);
  const opening = await openingText(campaign, texts.length > 0, job.pace);
  if (texts.length === 0) {
    const note = await saveDraft(job, prepNote(campaign, key, title, opening, []));
    const summary = [
      `Prepared a brief for the next session. ${HIDDEN_UNTIL_RELEASED}`,
      "To have an encounter designed, give a beat.",
    ];
    return { summary, note, data: { beats: [] } };
  }
  const index = await vaultIndex(campaign, job.pace);
  const beats: Beat[] = [];
  for (const [i, text] of texts.entries()) {
    const brief = await briefFor(campaign, index, text, job.pace);
    beats.push({ text, brief, context: beatContext(campaign, brief, text, texts.slice(0, i)) });
  }

  return (input.stages ? withModel : withOptionalModel)(job, input, async (access?: ModelAccess) => {
    const model = access && withoutRealNames(access, campaign);
    let waiting: Beat[] = [];
    if (model && input.stages) {
      const checks = await model.askEach(beats.map(({ context }) => checkRequest(context)));
      for (const [i, beat] of beats.entries()) beat.check = checks[i];
      waiting = await flaggedBeats(job, input, beats);
      await design(
        model,
        beats.filter((beat) => beat.check && !waiting.includes(beat)),
      );
      await giveVoices(model, campaign, beats);
    } else if (model) await design(model, beats);

    const note = await saveDraft(job, prepNote(campaign, key, title, opening, beats));
    const designed = beats.filter(({ encounter }) => encounter).length;
    const summary = [
      `Prepared a brief for ${count(beats.length, "beat")}, and ${count(designed, "encounter")}. ${HIDDEN_UNTIL_RELEASED}`,
    ];
    if (!model) summary.push("To have encounters designed, choose Claude as the writer, or export the requests.");
    if (waiting.length > 0)
      summary.push(
        `FLAGS on ${count(waiting.length, "beat")}, left undesigned. Read the canon check in the note, then change the beat or your notes, or run this again ${byHost(job.host, { plugin: "and press Continue", commandLine: "with --accept-flags" })}.`,
      );
    const listed = beats.map(({ text, check, encounter }) => ({
      beat: text,
      verdict: check?.verdict ?? null,
      designed: encounter !== undefined,
    }));
    return { summary, note, data: { beats: listed } };
  });
}
