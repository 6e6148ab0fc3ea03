// What is wrong with the prose that players would see, for the audit and the site.
import { fullSpeed } from "../../basics/pace";
import { flatMapPaced } from "../../basics/paced";
import { ofType, type Campaign } from "../../campaign/campaign";
import type { Entity } from "../../campaign/entity";
import { recall } from "../../vault/ledger";
import { fieldOf, isEmpty, itemsOf, keyOf } from "../../vault/values";
import type { Page, PlayerView, SessionView } from "../player-view";
import { killerOf } from "../visibility";
import { ALLEGIANCES, proseFieldsOf, type ProseField } from "./fields";
import { hasRecord } from "./sentences";
import { staleFields } from "./sources";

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

/** The ids of the pages that the record gives something to write about. */
function subjectsOf(view: PlayerView, told: SessionView[]): Set<string> {
  return new Set([
    ...told.flatMap(({ page, chapter = "", cast }) => [page.id, chapter, ...cast.map(({ id }) => id)]),
    ...view.kills.filter(({ creature }) => creature).map(({ id }) => id),
    ...view.party.map(({ id }) => id),
  ]);
}

function problemsOf(campaign: Campaign, { note, id, path }: Entity, page: Page, isSubject: boolean): ProseProblem[] {
  const withheld = campaign.config.hidden_fields.map(keyOf);
  return Object.entries(proseFieldsOf(page.lineage)).flatMap(([field, spec]): ProseProblem[] => {
    if (withheld.includes(keyOf(field))) return [];
    const value = fieldOf(note.data, field);
    if (isEmpty(value)) {
      const detail = "It has not been written. Run Write missing prose, or fill it in.";
      return spec.expected && isSubject ? [{ kind: "MISSING", path, field, detail }] : [];
    }
    // A property that the plugin never wrote is the GM's own, in whatever shape they like.
    const wanted = id && recall(campaign.ledger, id, field) && wantedShape(spec, value);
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
  const subjects = subjectsOf(view, await flatMapPaced(view.sessions, pace, (told) => (hasRecord(told) ? told : [])));
  const shown = await flatMapPaced(view.pages.values(), pace, (page) => {
    const entity = campaign.byPath.get(page.id);
    const problems = entity ? problemsOf(campaign, entity, page, subjects.has(page.id)) : [];
    return [...problems, ...staleProse(campaign, view, page)];
  });
  return [...shown, ...versesWithoutKiller(campaign, view)];
}
