// What is wrong with the prose that players would see, for the audit and the site.
import { fullSpeed } from "../../basics/pace";
import { flatMapPaced } from "../../basics/paced";
import { ofType, type Campaign } from "../../campaign/campaign";
import type { Entity } from "../../campaign/entity";
import { recall } from "../../vault/ledger";
import { fieldOf, isEmpty, itemsOf } from "../../vault/values";
import { isHiddenField } from "../open-fields";
import type { Page, PlayerView } from "../player-view";
import { killerOf } from "../visibility";
import { buildWritesTo, emptyProseFields } from "./derived";
import { ALLEGIANCES, proseFieldsOf, type ProseField } from "./fields";
import { readNamingSentences } from "./naming-sentences";
import { plainProse } from "./plain";
import { staleFields } from "./sources";
import { uncheckedFields } from "./unchecked";

export interface ProseProblem {
  /** MISSING: not written yet. MALFORMED: in a shape that cannot be shown. ORPHAN: what it was about is gone. */
  kind: "MISSING" | "MALFORMED" | "ORPHAN";
  path: string;
  field: string;
  /** The cause and the remedy. */
  detail: string;
}

/** "MISSING Sessions/Session 3.md, summary: …" */
export function describeProblem({ kind, path, field, detail }: ProseProblem): string {
  return `${kind} ${path}, ${field}: ${detail}`;
}

const isText = (value: unknown): boolean => typeof value === "string" || typeof value === "number";

/** What the value should be, if it is not. */
function wantedShape({ shape }: ProseField, value: unknown): string | undefined {
  if (shape === "list") return itemsOf(value).every(isText) ? undefined : "a list of lines of text";
  if (shape === "text") return isText(value) ? undefined : "text";
  return typeof value === "string" && ALLEGIANCES.includes(value) ? undefined : "with, against or unknown";
}

/** A line that the plain writer would leave out is not missing, and neither is one that the export derives. */
function missingProse(campaign: Campaign, view: PlayerView, { note, path }: Entity, page: Page): ProseProblem[] {
  if (!buildWritesTo(campaign, path)) return [];
  const empty = emptyProseFields(campaign, page).filter(
    (field) => proseFieldsOf(page.lineage)[field]?.expected && isEmpty(fieldOf(note.data, field)),
  );
  const lines = empty.length > 0 ? plainProse(view, page) : {};
  const detail = "It has not been written. Run Write missing prose, or fill it in.";
  return empty.filter((field) => lines[field]).map((field) => ({ kind: "MISSING", path, field, detail }));
}

function malformedProse(campaign: Campaign, { note, id, path }: Entity, page: Page): ProseProblem[] {
  return Object.entries(proseFieldsOf(page.lineage)).flatMap(([field, spec]): ProseProblem[] => {
    // A property that the plugin never wrote is the GM's own, in whatever shape they like.
    if (!id || !recall(campaign.ledger, id, field) || isHiddenField(campaign, field)) return [];
    const value = fieldOf(note.data, field);
    const wanted = !isEmpty(value) && wantedShape(spec, value);
    const detail = `It must be ${wanted}. Correct it, or clear it to have it written again.`;
    return wanted ? [{ kind: "MALFORMED", path, field, detail }] : [];
  });
}

function staleProse(campaign: Campaign, view: PlayerView, page: Page): ProseProblem[] {
  const detail =
    "It was written from text or figures that players no longer see, so it is not shown. " +
    "Run Write missing prose with the writer that wrote it, or edit or clear it.";
  return staleFields(campaign, view, page).map((field) => ({ kind: "ORPHAN", path: page.id, field, detail }));
}

/** What the plain writer would write today is shown all the same, so that is no problem. */
function uncheckedProse(campaign: Campaign, view: PlayerView, { note, path }: Entity, page: Page): ProseProblem[] {
  const detail =
    "The note says that it was generated, but _meta/ledger.json does not say from what, so it is not shown. " +
    "Restore the ledger, or clear it to have it written again, or delete the note's prose_by to show it as your own.";
  return uncheckedFields(campaign, page)
    .filter((field) => plainProse(view, page)[field]?.value !== note.data[field])
    .map((field) => ({ kind: "ORPHAN", path, field, detail }));
}

function versesWithoutKiller(campaign: Campaign, view: PlayerView): ProseProblem[] {
  const detail =
    "The kill's `killer` is no note in this vault, so it is not shown. Correct the link, or delete the note.";
  const shown = new Set(view.kills.map(({ id }) => id));
  return ofType(campaign, "kill")
    .filter((kill) => {
      const { note, path } = kill;
      return !shown.has(path) && !isEmpty(note.data.verse) && !killerOf(campaign, kill);
    })
    .map(({ path }) => ({ kind: "ORPHAN", path, field: "verse", detail }));
}

export async function proseHealth(campaign: Campaign, view: PlayerView, pace = fullSpeed): Promise<ProseProblem[]> {
  await readNamingSentences(view, pace);
  const shown = await flatMapPaced(view.pages.values(), pace, (page) => {
    const entity = campaign.byPath.get(page.id);
    if (!entity) return [];
    return [
      ...missingProse(campaign, view, entity, page),
      ...malformedProse(campaign, entity, page),
      ...staleProse(campaign, view, page),
      ...uncheckedProse(campaign, view, entity, page),
    ];
  });
  return [...shown, ...versesWithoutKiller(campaign, view)];
}
