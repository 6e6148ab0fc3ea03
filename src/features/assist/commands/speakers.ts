// Settles who the speakers of a transcript are, asking the GM where the host can, and remembers the answers.
import { UserError } from "../../../basics/errors";
import { ofType, type Campaign } from "../../../campaign/campaign";
import { isIgnore, readMapping, setPlayerRows } from "../../../campaign/people/mappings";
import { pcMeant } from "../../../campaign/people/party";
import { GM, IGNORED, isGm, playersOf, type Player } from "../../../campaign/people/players";
import { askWho } from "../../../commands/ask-who";
import { byHost } from "../../../commands/by-host";
import { listInput, type Input } from "../../../commands/command";
import type { Job } from "../../../commands/job";
import { escapeMarkdown } from "../../../markdown/writing";
import { wordsOf } from "../../../text/fold";
import { listed } from "../../../text/phrasing";
import { createDraft } from "../../../vault/draft";
import type { Turn } from "../transcript/read";
import { callingName, castSpeakers, namesIn, type Speaker } from "../transcript/speakers";

function readChoice(campaign: Campaign, mapping: string): Player {
  const { handle, character } = readMapping(mapping);
  if (isGm(character)) return { handle, character: GM };
  if (isIgnore(character)) return { handle, character: IGNORED };
  const pc = pcMeant(campaign, character);
  if (!pc && ofType(campaign, "pc").length > 0)
    throw new UserError(`There is no player character "${character}". Make their note first, or use GM or ignore.`);
  return { handle, character: pc?.name ?? character };
}

function askAbout(job: Job, strangers: readonly Speaker[]): Promise<Player[]> {
  const explanation = "Choose each speaker's character. One that you leave empty is numbered.";
  const people = strangers.map(({ label }) => ({ name: label, help: "" }));
  return askWho(job, "Who is speaking?", explanation, people);
}

/** Saves the GM's answers by first name only. A first name that is already listed for someone else is left alone. */
async function remember(job: Job, campaign: Campaign, chosen: readonly Player[]): Promise<void> {
  const taken = new Set(playersOf(campaign).flatMap(({ handle, character }) => (character ? [wordsOf(handle)] : [])));
  const rows = chosen.flatMap(({ handle, character }) => {
    const first = callingName(namesIn(handle));
    // In "W. Okafor" the first word that is a name is the surname.
    const isFree = first && !/^\p{L}[. ]/u.test(handle) && (first === handle || !taken.has(wordsOf(first)));
    return isFree ? [[escapeMarkdown(first), escapeMarkdown(character)] as const] : [];
  });
  const draft = createDraft(campaign.vault);
  setPlayerRows(draft, rows);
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
  if (unasked.length > 0) chosen.push(...(await askAbout(job, unasked)));
  const speakers = castSpeakers(campaign, labels, chosen, session);
  await remember(job, campaign, chosen);

  const strangers = strangersIn(speakers).map(({ label, character }) => `"${label}" is ${character}`);
  const how = byHost(job.host, {
    plugin: "and choose their character",
    commandLine: 'with --player "NAME=Character" or "NAME=GM"',
  });
  if (strangers.length > 0)
    job.warn(`Unknown speakers are numbered: ${listed(strangers)}. To name one, run this again ${how}.`);
  return { speakers, chosen };
}
