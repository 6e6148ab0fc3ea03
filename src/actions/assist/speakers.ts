// Settles who the speakers of a transcript are, asking the GM where the host can, and remembers the answers.
import type { Turn } from "../../assist/transcript/read";
import { callingName, castSpeakers, namesIn, type Speaker } from "../../assist/transcript/speakers";

import { ofType, type Campaign } from "../../campaign/campaign";
import { GM, IGNORED, isGm, playersOf, withPlayerRows, type Player } from "../../campaign/players";
import { pcMeant } from "../../campaign/party";
import { readMapping } from "../../ingest/people/mappings";
import PLAYERS_NOTE from "../../schema/defaults/players.md?raw";
import { PLAYERS_PATH } from "../../schema/setup";
import { createDraft } from "../../vault/draft";
import { UserError } from "../../vault/errors";
import { escapeMarkdown } from "../../vault/markdown";
import { listed, wordsOf } from "../../vault/text";
import { listInput, textInput, type Input } from "../action";
import type { Job } from "../job";

function readChoice(campaign: Campaign, mapping: string): Player {
  const { handle, character } = readMapping(mapping);
  if (isGm(character)) return { handle, character: GM };
  if (/^ignored?$/i.test(character)) return { handle, character: IGNORED };
  const pc = pcMeant(campaign, character);
  if (!pc && ofType(campaign, "pc").length > 0)
    throw new UserError(`There is no player character "${character}". Make their note first, or use GM or ignore.`);
  return { handle, character: pc?.name ?? character };
}

async function askAbout(job: Job, campaign: Campaign, strangers: readonly Speaker[]): Promise<Player[]> {
  const choices = [...ofType(campaign, "pc").map(({ name }) => name), GM, IGNORED];
  const options = strangers.map(({ label }, i) => ({
    name: `speaker-${i}`,
    kind: "text" as const,
    ask: label,
    help: "",
    choices,
  }));
  const explanation = "Choose each speaker's character. One that you leave empty is numbered.";
  const answers = (await job.host.ask("Who is speaking?", options, explanation)) ?? {};
  return strangers.flatMap(({ label }, i) => {
    const character = textInput(answers, `speaker-${i}`);
    return character ? [{ handle: label, character }] : [];
  });
}

/** First names alone are kept, and one that stands for someone else already is left as it is. */
async function remember(job: Job, campaign: Campaign, chosen: readonly Player[]): Promise<void> {
  const taken = new Set(playersOf(campaign).flatMap(({ handle, character }) => (character ? [wordsOf(handle)] : [])));
  const rows = chosen.flatMap(({ handle, character }) => {
    const first = callingName(namesIn(handle));
    const isFree = first && (first === handle || !taken.has(wordsOf(first)));
    return isFree ? [[escapeMarkdown(first), escapeMarkdown(character)] as const] : [];
  });
  if (rows.length === 0) return;
  const draft = createDraft(campaign.vault);
  if (!draft.exists(PLAYERS_PATH)) draft.create(PLAYERS_PATH, PLAYERS_NOTE);
  draft.edit(PLAYERS_PATH, (text) => withPlayerRows(text, rows));
  await job.apply(draft.changeSet("Remember who plays whom"));
}

export async function settleSpeakers(
  job: Job,
  input: Input,
  turns: readonly Turn[],
  session: number,
): Promise<{ speakers: Speaker[]; chosen: Player[] }> {
  const campaign = await job.campaign();
  const labels = turns.flatMap(({ speaker }) => speaker ?? []);
  const chosen = listInput(input, "player").map((mapping) => readChoice(campaign, mapping));
  const strangersIn = (cast: Speaker[]): Speaker[] => cast.filter(({ known }) => !known);
  const unasked = strangersIn(castSpeakers(campaign, labels, chosen, session));
  if (unasked.length > 0) chosen.push(...(await askAbout(job, campaign, unasked)));
  const speakers = castSpeakers(campaign, labels, chosen, session);
  await remember(job, campaign, chosen);

  const strangers = strangersIn(speakers).map(({ label, character }) => `"${label}" is ${character}`);
  if (strangers.length > 0)
    job.warn(
      `Unknown speakers are numbered: ${listed(strangers)}. To name one, run this again with --player "NAME=Character" or "NAME=GM".`,
    );
  if (labels.length === 0)
    job.warn("The transcript does not say who speaks, so only the names in your players note were taken out.");
  return { speakers, chosen };
}
