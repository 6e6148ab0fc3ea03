// Appearances, the roster and the timeline. Their facts come from the player view, so they hold no secret.
import { everySession, factText, type Page, type PlayerView } from "../../../audience/player-view";
import { entityWithId } from "../../../audience/visibility";
import { type Pace } from "../../../basics/pace";
import { flatMapPaced } from "../../../basics/paced";
import type { Campaign } from "../../../campaign/campaign";
import { addFile } from "../../../campaign/editing/relink";
import type { Entity } from "../../../campaign/entity";
import { spellLabel } from "../../../conventions/sessions/names";
import { bullets, toTable } from "../../../markdown/writing";
import { wordsOf } from "../../../text/fold";
import { count } from "../../../text/phrasing";
import { compareText } from "../../../text/strings";
import { createDraft, type Draft, type Proposal } from "../../../vault/draft";
import { isInside, joinPath } from "../../../vault/paths";
import { composeNote } from "../../../vault/properties";
import { noteTextFor } from "./note-text";
import { hasSection, isEdited, takesSection, withSection } from "./section";
import { timelineEntries, withTimeline } from "./timeline";

export const SECTIONS = ["appearances", "roster", "timeline"];

interface SectionUpdate {
  path: string;
  region: string;
  title: string;
  reason: string;
  update(text: string, draft: Draft): string;
}

/** The notes that may hold a generated section. Reference material never does, and is often most of a vault. */
export function sectionHolders({ entities }: Campaign): Entity[] {
  return entities.filter(({ type }) => type !== "reference");
}

function appearances(campaign: Campaign, view: PlayerView, pace: Pace): Promise<SectionUpdate[]> {
  const sessions = new Map(everySession(view).map((session) => [session.page.id, session]));
  return flatMapPaced(sectionHolders(campaign), pace, ({ path, name, note }) => {
    const page = view.pages.get(path);
    const seenIn = page?.lineage.includes("entity") ? page.appearances.flatMap((id) => sessions.get(id) ?? []) : [];
    if (seenIn.length === 0 && !hasSection(note.text, "appearances")) return [];
    const update = (text: string, draft: Draft): string => {
      const { link } = noteTextFor(campaign, draft);
      const lines = seenIn.map(({ page: { id, name: called }, label, date }) =>
        [link(entityWithId(campaign, id) as Entity, spellLabel(label) ?? called), date].filter(Boolean).join(", "),
      );
      return withSection(text, "appearances", bullets(lines) || "None so far.", "Appearances");
    };
    const reason = `The record of ${count(seenIn.length, "played session")} names it.`;
    return [{ path, region: "appearances", title: `List the appearances of ${name}`, reason, update }];
  });
}

const ROSTER_COLUMNS = { Ancestry: ["race", "ancestry"], Class: ["class"], Subclass: ["subclass"], Level: ["level"] };

function rosterTable(campaign: Campaign, party: Page[], draft: Draft): string {
  const { link, text } = noteTextFor(campaign, draft);
  const cell = (page: Page, fields: string[]): string =>
    text(fields.map((field) => factText(page, field)).find(Boolean) ?? "");
  const columns = Object.entries(ROSTER_COLUMNS).filter(([, fields]) => party.some((page) => cell(page, fields)));
  const rows = party.map((page) => [
    link(campaign.byPath.get(page.id) as Entity, page.name),
    ...columns.map(([, fields]) => cell(page, fields)),
  ]);
  rows.sort(([a = ""], [b = ""]) => compareText(a, b));
  return toTable(["Character", ...columns.map(([heading]) => heading)], rows);
}

/** The note that has the region, wherever the GM has put it, else the one of that name in the campaign's folder. */
function homeOf(campaign: Campaign, region: string, name: string): string {
  const { config } = campaign;
  const inUse = sectionHolders(campaign).filter(
    ({ path, type }) => type !== "template" && !isInside(path, config.archive_folder),
  );
  const home =
    inUse.find(({ note }) => hasSection(note.text, region)) ??
    inUse.find(({ path, note }) => isInside(path, config.campaign_folder) && wordsOf(note.name) === wordsOf(name));
  return home?.path ?? joinPath(config.campaign_folder, `${name}.md`);
}

function campaignNotes(campaign: Campaign, view: PlayerView): SectionUpdate[] {
  const entries = timelineEntries(campaign, view);
  const roster: SectionUpdate = {
    path: homeOf(campaign, "roster", "Player Characters"),
    region: "roster",
    title: "Update the roster",
    reason: `The party has ${count(view.party.length, "character")}.`,
    update: (text, draft) => withSection(text, "roster", rosterTable(campaign, view.party, draft)),
  };
  const timeline: SectionUpdate = {
    path: homeOf(campaign, "timeline", "Timeline"),
    region: "timeline",
    title: "Add to the timeline",
    reason: "It lacks played sessions or events that players know of. No entry that it has will change.",
    update: (text, draft) => withTimeline(campaign, draft, timeline.path, text, entries),
  };
  return [...(view.party.length > 0 ? [roster] : []), ...(entries.length > 0 ? [timeline] : [])];
}

export interface SectionPlan {
  /** `isKept` marks a section that the note already has. */
  proposals: (Proposal & { isKept: boolean })[];
  warnings: string[];
}

export async function planSections(campaign: Campaign, view: PlayerView, pace: Pace): Promise<SectionPlan> {
  const plan: SectionPlan = { proposals: [], warnings: [] };
  const trial = createDraft(campaign.vault);
  for (const section of [...(await appearances(campaign, view, pace)), ...campaignNotes(campaign, view)]) {
    await pace();
    const { path, region, title, reason } = section;
    const note = campaign.vault.notes.get(path);
    if (note && !takesSection(note)) {
      plan.warnings.push(
        `${path} has unreadable properties or an open comment or code block, so its ${region} section waits.`,
      );
    } else if (note && region !== "timeline" && isEdited(note.text, region)) {
      plan.warnings.push(
        `${path}: you edited its ${region} section, so it is kept. Empty the marked part to renew it.`,
      );
    } else if (!note || section.update(note.text, trial) !== note.text) {
      const apply = (draft: Draft): void => {
        if (note) draft.edit(path, (text) => section.update(text, draft));
        else addFile(draft, path, section.update(composeNote({ type: "index", publish: false }), draft));
      };
      const isKept = hasSection(note?.text ?? "", region);
      plan.proposals.push({ title, reason, confidence: "explicit", path, apply, isKept });
    }
  }
  return plan;
}
