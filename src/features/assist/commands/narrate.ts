import { viewFor } from "../../../audience/player-view";
import { TABLE } from "../../../audience/reader";
import { unique } from "../../../basics/collections";
import { UserError } from "../../../basics/errors";
import type { Campaign } from "../../../campaign/campaign";
import { sessionsOf } from "../../../campaign/sessions/sessions";
import { textInput, type Input, type Outcome } from "../../../commands/command";
import type { Job } from "../../../commands/job";
import { withModel, type ModelAccess } from "../../../commands/model-access";
import { PRICES_PATH, readPrices } from "../../../model/cost";
import { count, listed } from "../../../text/phrasing";
import { findDraft } from "../drafts/drafts";
import { HIDDEN_UNTIL_RELEASED, saveDraft } from "../drafts/save";
import { findNarrator, narrationNote, planRegions, readNarration, stretchRegion } from "../narration/note";
import { narrationSources, type NarrationSources, type Narrator } from "../narration/sources";
import { checkRequests, enrichRequests, momentRequests, planRequest, writeRequest } from "../narration/stages";
import { withoutRealNames } from "../real-names";
import { transcriptKey } from "../transcript/notes";
import { sessionInput } from "./session-input";

async function gather(job: Job, campaign: Campaign, number: number | undefined): Promise<NarrationSources> {
  const view = await viewFor(campaign, TABLE, { pace: job.pace });
  const session = view.sessions.findLast((one) => one.number === (number ?? one.number));
  if (!session?.record.markdown)
    throw new UserError(
      `Players can read no record of ${number === undefined ? "the last session" : `session ${number}`}, and a narration is written from that. Give it a recap and \`status: played\`, or release its draft.`,
    );
  if (view.party.length === 0)
    throw new UserError("There is no player character to narrate. Add a note of `type: pc`.");
  const own = sessionsOf(campaign).find(({ entity }) => entity.path === session.page.id);
  const documents = [own?.wrapUp, own?.playNotes, findDraft(campaign, transcriptKey(session.number))];
  return narrationSources(view, session, unique(documents.flatMap((entity) => entity?.path ?? [])));
}

/** The flags that send every stage to the cheapest of Claude's models that has a price. */
function cheapest({ vault }: Campaign): Input {
  const priced = [...readPrices(vault.notes.get(PRICES_PATH)).models].filter(([name]) => name.startsWith("claude"));
  const [name] = priced.sort(([, a], [, b]) => a.output - b.output)[0] ?? [];
  return { "fast-model": name, "deep-model": name };
}

async function makePlan(job: Job, model: ModelAccess, sources: NarrationSources): Promise<void> {
  const [checks, enrichments] = [checkRequests(sources), enrichRequests(sources)];
  await model.announce([...checks, ...enrichments]);
  const conflicts = (await model.askAll(checks)).flatMap((answer) => answer.conflicts);
  for (const { problem } of conflicts) job.warn(`The recap conflicts with canon: ${problem}`);
  const scenes = (await model.askAll(enrichments)).flatMap((answer) => answer.scenes);
  const plan = await model.ask(planRequest(sources, scenes));
  await saveDraft(job, narrationNote(await job.campaign(), sources, planRegions(sources, conflicts, scenes, plan)));
}

/** Writes the stretches in order, saving each, and gives their number. */
async function tell(job: Job, model: ModelAccess, sources: NarrationSources, redo?: Narrator): Promise<number> {
  const planned = readNarration(await job.campaign(), sources);
  const { plan, corrections, leftovers } = planned;
  const due = plan.filter((stretch) => (redo ? stretch.narrator === redo : !planned.isWritten(stretch)));
  if (redo && due.length === 0)
    throw new UserError(`The plan gives ${redo.name} no stretch. Change it in ${planned.path}.`);
  const narrators = unique(due.map(({ narrator }) => narrator));
  const voiceless = narrators.filter(({ voice, examples }) => !voice && !examples).map(({ name }) => name);
  if (voiceless.length > 0)
    job.warn(
      `The player view has no voice for ${listed(voiceless)}. Give the PC a \`voice\` property, or publish a note with a Voice section.`,
    );

  const gathering = narrators.flatMap((narrator) => momentRequests(sources, narrator, plan));
  const unwritten = due.map((stretch) => writeRequest(sources, stretch, { moments: [], corrections, isLast: false }));
  await model.announce([...gathering, ...unwritten]);
  const moments = (await model.askAll(gathering)).flatMap((answer) => answer.moments);
  for (const [done, stretch] of due.entries()) {
    job.progress("Narrating", done, due.length);
    const campaign = await job.campaign();
    const request = writeRequest(sources, stretch, {
      moments: moments.filter((moment) => moment.stretch === stretch.number),
      corrections,
      handOff: readNarration(campaign, sources).handOff(stretch),
      isLast: stretch === plan.at(-1),
    });
    const { paragraphs } = await model.ask({ ...request, fresh: redo !== undefined });
    await saveDraft(job, narrationNote(campaign, sources, stretchRegion(campaign, stretch, paragraphs)));
  }
  await saveDraft(job, narrationNote(await job.campaign(), sources, leftovers));
  return due.length;
}

export async function narrate(job: Job, input: Input): Promise<Outcome> {
  const campaign = await job.campaign();
  const sources = await gather(job, campaign, sessionInput(input));
  const again = textInput(input, "redo");
  const redo = again ? findNarrator(sources, again) : undefined;

  return withModel(job, { ...input, ...(input.cheap ? cheapest(campaign) : {}) }, async (access) => {
    const model = withoutRealNames(access, campaign);
    if (!readNarration(campaign, sources).isPlanned) await makePlan(job, model, sources);
    const written = input["plan-only"] ? undefined : await tell(job, model, sources, redo);
    const { path, plan } = readNarration(await job.campaign(), sources);
    const called = sources.called ?? `session ${sources.number}`;
    const stretches = count(plan.length, "stretch", "stretches");
    const summary =
      written === undefined
        ? `Planned ${stretches} of ${called}. Read or change the plan, then run this again.`
        : `Wrote ${written} of the ${stretches} of ${called}. ${HIDDEN_UNTIL_RELEASED}`;
    const data = {
      session: sources.number,
      narrators: plan.map(({ narrator }) => narrator.name),
      written: written ?? 0,
    };
    return { summary: [summary], note: path, data };
  });
}
