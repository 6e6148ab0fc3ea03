import { referredTo, storyNotes, type Campaign } from "../../../campaign/campaign";
import type { Entity } from "../../../campaign/entity";
import { readAhead } from "../../../campaign/read-ahead";
import { textInput, type Input, type Outcome } from "../../../commands/command";
import { findNote } from "../../../commands/find-note";
import type { Job } from "../../../commands/job";
import { withOptionalModel, type ModelAccess } from "../../../commands/model-access";
import { bullets, section } from "../../../markdown/writing";
import { count } from "../../../text/phrasing";
import { readRegion } from "../../../vault/regions";
import { draftsFolder, findDraft, NOTICE_OF_SECRETS, type DraftNote } from "../drafts/drafts";
import { saveDraft } from "../drafts/save";
import { readable } from "../facts/readable";
import { playSoFar } from "../facts/story";
import {
  checklist,
  listedSteps,
  stepRequests,
  tickByModel,
  tickByWords,
  tickRequests,
  type Step,
} from "../grounding/checklist";
import { condenseRequests } from "../grounding/condense";
import { CAMPAIGN_STATE, GROUNDINGS, type Grounding } from "../grounding/notes";
import { createLinker, linkTo } from "../linking";
import { cleanerOf, cleanLong, withoutRealNames } from "../real-names";

const keyOf = ({ key }: Grounding): string => `grounding-${key}`;

function groundingNote(campaign: Campaign, grounding: Grounding, regions: DraftNote["regions"]): DraftNote {
  const folder = draftsFolder(campaign, "Grounding");
  return { key: keyOf(grounding), type: "report", folder, name: grounding.name, notice: NOTICE_OF_SECRETS, regions };
}

/** The adventure's note: the one given, else the one used last time, else a note tagged "adventure". */
function adventureOf(campaign: Campaign, input: Input): Entity | undefined {
  const given = textInput(input, "adventure");
  if (given) return findNote(campaign, given);
  const state = findDraft(campaign, keyOf(CAMPAIGN_STATE));
  const [remembered] = state ? referredTo(campaign, state.note.data.adventure, state.path) : [];
  return remembered ?? storyNotes(campaign).find(({ note }) => note.tags.includes("adventure"));
}

/** All the answers, or undefined if any is missing. */
async function whole<Answer>(asked: Promise<(Answer | undefined)[]>): Promise<Answer[] | undefined> {
  const answers = await asked;
  return answers.every((answer) => answer !== undefined) ? answers : undefined;
}

async function condense(
  model: ModelAccess,
  grounding: Grounding,
  text: string,
  round = 1,
): Promise<string[] | undefined> {
  const answers = await whole(model.askEach(condenseRequests(grounding, text, round)));
  const points = answers?.flatMap((answer) => answer.points);
  return answers && points && answers.length > 1 ? condense(model, grounding, points.join("\n"), round + 1) : points;
}

async function stepsOf(campaign: Campaign, adventure: Entity, model?: ModelAccess): Promise<Step[] | undefined> {
  if (!model) return tickByWords(campaign, listedSteps(adventure), playSoFar(campaign));
  const clean = cleanerOf(campaign);
  const play = playSoFar(campaign).map((played) => ({ ...played, record: clean(played.record) }));
  const found = await whole(model.askEach(stepRequests(clean(readable(adventure.note.body)))));
  const tasks = found?.flatMap(({ items }) => items.map(({ task }) => task));
  const ticks = tasks && (await whole(model.askEach(tickRequests(tasks, play))));
  return ticks && tickByModel(tasks, play, ticks);
}

async function fileChecklist(job: Job, campaign: Campaign, adventure: Entity, model?: ModelAccess): Promise<string[]> {
  const steps = await stepsOf(campaign, adventure, model);
  if (!steps) return [];
  if (steps.length === 0) job.warn(`${adventure.path} has no steps to tick. Give it a numbered list or headings.`);
  const before = readRegion(findDraft(await job.campaign(), keyOf(CAMPAIGN_STATE))?.note.text ?? "", "checklist");
  const note = groundingNote(campaign, CAMPAIGN_STATE, { checklist: checklist(campaign, adventure, steps, before) });
  await saveDraft(job, { ...note, properties: { adventure: linkTo(campaign, adventure) } });
  return [
    `Play shows ${steps.filter(({ done }) => done).length} of ${count(steps.length, "step")} of ${adventure.name} as done.`,
  ];
}

export async function ground(job: Job, input: Input): Promise<Outcome> {
  const campaign = await job.campaign();
  await readAhead(campaign, job.pace);
  const adventure = adventureOf(campaign, input);
  const texts = new Map<Grounding, string>();
  for (const grounding of GROUNDINGS.filter(({ key }) => (textInput(input, "only") ?? key) === key)) {
    texts.set(grounding, await cleanLong(campaign, await grounding.build(campaign, job.pace), job.pace));
  }

  return withOptionalModel(job, input, async (access) => {
    const model = access && withoutRealNames(access, campaign);
    await model?.announce([...texts].flatMap(([one, text]) => (one.focus ? condenseRequests(one, text) : [])));
    const notes: string[] = [];
    for (const [grounding, text] of texts) {
      job.progress("Rebuilding the grounding notes", notes.length, texts.size);
      const points = model && grounding.focus ? await condense(model, grounding, text) : undefined;
      const details = text || "The vault holds nothing for this note yet.";
      const regions = { condensed: section("In short", bullets(points?.map(createLinker(campaign)) ?? [])), details };
      // The model's earlier summary is kept as long as the details that it sums up are unchanged.
      const isSame = readRegion(findDraft(campaign, keyOf(grounding))?.note.text ?? "", "details") === details;
      notes.push(await saveDraft(job, groundingNote(campaign, grounding, isSame && !points ? { details } : regions)));
    }
    const ticked = adventure && texts.has(CAMPAIGN_STATE) ? await fileChecklist(job, campaign, adventure, model) : [];
    const summary = [`Rebuilt ${count(notes.length, "grounding note")}, hidden from players.`, ...ticked];
    return { summary, text: notes.join("\n"), data: { notes }, note: notes[0] };
  });
}
