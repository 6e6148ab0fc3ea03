// Where the campaign stands and what is worth doing next, for the side panel and for `status`.
import { tally } from "../../basics/collections";
import type { Pace } from "../../basics/pace";
import { currentOfType, isSetUp, ofType, storyNotes, type Campaign } from "../../campaign/campaign";
import type { Entity } from "../../campaign/entity";
import { currentPcs } from "../../campaign/people/party";
import { nextSession, playedSessions, sessionsOf, type Session } from "../../campaign/sessions/sessions";
import { campaignsIn } from "../../campaign/several";
import type { SiteState } from "../../campaign/site-source";
import { addDays } from "../../conventions/real-dates";
import { hasText } from "../../conventions/sessions/parts";
import { count } from "../../text/phrasing";
import { LOG_PATH, type RunSummary } from "../../vault/journal";
import { isInside } from "../../vault/paths";
import { fieldOf, textOf } from "../../vault/values";

export interface NoteRef {
  name: string;
  path: string;
}

export interface Step {
  /** The id of the command that takes it. The key is part of the released JSON. */
  action: string;
  label: string;
  why: string;
}

export interface CampaignStatus {
  title: string;
  played: number;
  chapter?: NoteRef;
  last?: NoteRef & { date?: string };
  next?: NoteRef & { date?: string };
  /** Whether the last session played is today's. */
  isUnderWay: boolean;
  /** Whether it is today's or yesterday's, since a game may run past midnight. */
  isFresh: boolean;
  site: { folder: string; state: SiteState };
  party: NoteRef[];
  kinds: { type: string; label: string; notes: number }[];
  /** The most useful first. There is always one. */
  steps: Step[];
  /** The newest first: the first is what Undo takes back. */
  recent: RunSummary[];
}

/** What lies outside the campaign's notes. */
export interface VaultState {
  exports: number;
  site: SiteState;
  recent: RunSummary[];
}

/** Sessions that read like a record, yet are hidden because nothing says that they were played. */
export function unmarkedSessions(campaign: Campaign): Session[] {
  return sessionsOf(campaign).filter(
    ({ played, unmarked, entity, night }) => !played && unmarked && !entity.note.problem && night.parts.some(hasText),
  );
}

/** A dissected document stays in the inbox, but the notes made from it link back to it. */
async function waitingDocuments(campaign: Campaign, pace: Pace): Promise<number> {
  const { vault, config } = campaign;
  const waiting = new Set(
    vault.files.filter((path) => isInside(path, config.inbox_folder) && /\.(md|txt)$/i.test(path)),
  );
  for (const { note, path } of waiting.size > 0 ? storyNotes(campaign) : []) {
    await pace();
    for (const { target } of [...note.links, ...note.propertyLinks]) waiting.delete(vault.resolve(target, path) ?? "");
  }
  return waiting.size;
}

function stepsFor(campaign: Campaign, { exports, site }: VaultState, waiting: number): Step[] {
  const log = campaign.vault.notes.get(LOG_PATH)?.text ?? "";
  const hasRun = (action: string): boolean => log.includes(`] ${action} |`);
  const unmarked = unmarkedSessions(campaign).filter(({ night }) => night.verdict.is === "unsure").length;
  const isEmpty = sessionsOf(campaign).length === 0 && exports === 0;
  const unlabelled = ofType(campaign, "entity").filter(({ note }) => fieldOf(note.data, "type") === undefined).length;
  const steps: [due: boolean, action: string, label: string, why: string][] = [
    [
      isEmpty && storyNotes(campaign).length === 0,
      "import",
      "Import the table's exports",
      "Start from your table's exports, such as a Roll20 chat archive, Foundry actors or D&D Beyond characters.",
    ],
    [
      exports > 0 && !["build", "ingest", "import"].some(hasRun),
      "build",
      "Build site",
      `${count(exports, "export waits", "exports wait")} in ${campaign.config.raw_folder}.`,
    ],
    [
      !isSetUp(campaign) && storyNotes(campaign).length > 0,
      "build",
      "Build site",
      "It shows you what it takes for your sessions, prep and party, and then builds. None of your notes changes.",
    ],
    [
      !isSetUp(campaign),
      "init",
      "Set up vault",
      "It works out what your notes are and adds templates. None of your notes changes.",
    ],
    [
      isEmpty,
      "new-session",
      "Write the first session",
      `Or put your table's exports in ${campaign.config.raw_folder} and build the site.`,
    ],
    [
      unmarked > 0,
      "played",
      "Mark sessions as played",
      `Players cannot see ${count(unmarked, "session")} until you do.`,
    ],
    [
      waiting > 0,
      "dissect",
      "Split the inbox into notes",
      `${count(waiting, "document waits", "documents wait")} to become notes.`,
    ],
    [
      site === "none" && !isEmpty,
      "build",
      "Build site",
      "Players have no site yet. They will see only what they have met.",
    ],
    [
      unlabelled > 0 && !hasRun("organize"),
      "organize",
      "Organize notes",
      `${count(unlabelled, "note has", "notes have")} no type property. You approve each change.`,
    ],
    [
      true,
      "build",
      "Build site",
      "After each game night, it files the exports, writes the chronicle and checks the campaign.",
    ],
  ];
  const due = steps.filter(([isDue]) => isDue).map(([, action, label, why]) => ({ action, label, why }));
  return due.filter((step) => due.find(({ action }) => action === step.action) === step);
}

export async function campaignStatus(campaign: Campaign, vaultState: VaultState, pace: Pace): Promise<CampaignStatus> {
  const waiting = await waitingDocuments(campaign, pace);
  const refer = ({ name, note }: Entity): NoteRef => ({ name, path: note.path });
  const dated = (session?: Session): CampaignStatus["last"] =>
    session && { ...refer(session.entity), date: session.date };
  const last = playedSessions(campaign).at(-1);
  const [overview] = ofType(campaign, "campaign");
  const { currentCampaign, title: guess } = campaign.conventions;
  const current = currentOfType(campaign, "entity");
  const kinds = tally(current.map(({ type }) => type ?? "")).filter(([type]) => type !== "pc");
  return {
    title:
      campaign.config.title || (textOf(overview?.note.data.title) ?? currentCampaign ?? guess?.text ?? "Your campaign"),
    played: playedSessions(campaign).length,
    chapter: last?.chapter && refer(last.chapter.entity),
    last: dated(last),
    next: dated(nextSession(campaign)),
    isUnderWay: last?.date === campaign.today,
    isFresh: last?.date !== undefined && last.date >= addDays(campaign.today, -1),
    site: { folder: campaign.config.site_folder, state: vaultState.site },
    party: currentPcs(campaignsIn(campaign)[0]).map(refer),
    kinds: kinds.map(([type, notes]) => ({ type, label: campaign.schema.types.get(type)?.plural ?? type, notes })),
    steps: stepsFor(campaign, vaultState, waiting),
    recent: vaultState.recent,
  };
}
