// What Ask searches: the GM's notes, or the pages of the player view, cut into passages.
import { everySession, type Page, type PlayerView } from "../../../audience/player-view";
import { memo } from "../../../basics/collections";
import type { Pace } from "../../../basics/pace";
import { hasType, ofType, storyNotes, type Campaign } from "../../../campaign/campaign";
import type { Entity } from "../../../campaign/entity";
import { linkedFrom } from "../../../campaign/read-ahead";
import { sessionNumberIn } from "../../../conventions/session-number";
import { isUnreleased } from "../drafts/drafts";
import { createLexicon, type Lexicon } from "./terms";

export interface Passage {
  /** A stretch of the document's text. */
  text: string;
  /** The headings above it, outermost first. */
  headings: string[];
  terms: Uint32Array;
  headingTerms: Uint32Array;
}

export interface Document {
  path: string;
  name: string;
  /** The terms of its name, then of each alias. */
  names: Uint32Array[];
  passages: Passage[];
  /** Multiplies its score. It is below 1 for notes that a question is less likely to be about. */
  weight: number;
}

export interface SearchIndex {
  documents: Document[];
  lexicon: Lexicon;
  /** The paths that a document links to. */
  linksOf(path: string): string[];
}

const PASSAGE_LENGTH = 600;
const SECONDARY = ["reference", "index", "kill"];
/** Lists that the plugin derives from other notes. */
const DERIVED_REGION = /^<!-- (\/?)campaign-vault:(appearances|roster|timeline|index) /;
/** The plugin's own bookkeeping, which answers no question. */
const NOISE =
  /^(---\s*$|<!-- \/?(campaign-vault:|gm-only -->\s*$)|(vault_id|canon_status|publish|portrait|cssclass(es)?|prose_by|refreshed_through_session):)/;

/** Cuts by lines, since a full parse of every note and rulebook would make the first question slow. */
function passagesOf(lexicon: Lexicon, text: string, bodyStart: number): Passage[] {
  const passages: Passage[] = [];
  const trail: string[] = [];
  let headings: string[] = [];
  let headingTerms = lexicon.encode("");
  let start = 0;
  let at = 0;
  let fence: string | undefined;
  let isDerived = false;
  function close(next: number): void {
    const stretch = text.slice(start, at).trim();
    const terms = lexicon.encode(stretch);
    if (terms.length > 0) passages.push({ text: stretch, headings, terms, headingTerms });
    start = next;
  }
  for (const line of text.split("\n")) {
    const next = at + line.length + 1;
    if (line.startsWith("```")) fence = fence === undefined ? line.slice(3) : undefined;
    const marker = DERIVED_REGION.exec(line);
    if (marker) isDerived = !marker[1];
    const heading = at >= bodyStart && fence === undefined ? /^(#{1,6}) +(.*)/.exec(line) : null;
    if (heading || isDerived || fence?.startsWith("dataview") || NOISE.test(line)) close(next);
    else if (next - start > PASSAGE_LENGTH) close(at);
    if (heading) {
      trail.length = (heading[1] as string).length;
      trail[trail.length - 1] = (heading[2] as string).trim();
      headings = trail.filter(Boolean);
      headingTerms = lexicon.encode(headings.join("\n"));
    }
    at = next;
  }
  close(at);
  return passages;
}

/** All snapshots of the campaign share one lexicon, so that an unchanged note is indexed only once. */
const vaultLexicon = createLexicon();

const documentOf = memo((entity: Entity): Document => {
  const { path, name, note, aliases, type, canon } = entity;
  const number = type?.startsWith("session") ? sessionNumberIn(note.name) : undefined;
  const numbered = number === undefined ? [] : [`Session ${number}`];
  return {
    path,
    name,
    names: [name, note.name, ...aliases, ...numbered].map((each) => vaultLexicon.encode(each)),
    passages: passagesOf(vaultLexicon, note.text, note.bodyStart),
    weight: canon === "SUPERSEDED" || SECONDARY.includes(type ?? "") ? 0.7 : 1,
  };
});

/** `withRules` adds the reference material, which a question about the rules needs and which may be most of the vault. */
export async function vaultIndex(campaign: Campaign, pace: Pace, { withRules = false } = {}): Promise<SearchIndex> {
  const rules = withRules ? campaign.entities.filter(({ type }) => type === "reference") : [];
  const rolls = new Set(ofType(campaign, "rolls"));
  const documents: Document[] = [];
  for (const entity of [...storyNotes(campaign), ...rules]) {
    await pace();
    // A transcript is a draft too, but it is what was really said.
    const isDerived = isUnreleased(entity) && !hasType(campaign, entity, "session-play-notes");
    if (!isDerived && !rolls.has(entity)) documents.push(documentOf(entity));
  }
  return {
    documents,
    lexicon: vaultLexicon,
    linksOf(path) {
      const entity = campaign.byPath.get(path);
      return entity ? linkedFrom(campaign, entity).map((linked) => linked.path) : [];
    },
  };
}

/** The player view writes each link with its page's path, which is not for players to read. */
function withoutPaths(markdown: string): string {
  return markdown.replace(/!\[\[[^\]\n]*\]\]/g, "").replace(/\[\[[^|\]\n]*\|([^\]\n]*)\]\]/g, "$1");
}

export function factLines({ facts }: Page): string[] {
  return Object.entries(facts).map(([field, values]) => `${field}: ${values.map(({ text }) => text).join(", ")}`);
}

export async function playerIndex(view: PlayerView, pace: Pace): Promise<SearchIndex> {
  const lexicon = createLexicon();
  const records = new Map(everySession(view).map(({ page, record }) => [page, record]));
  const documents: Document[] = [];
  for (const page of view.pages.values()) {
    await pace();
    if (page.lineage.includes("rolls")) continue;
    const [body, record] = [page.body?.markdown ?? "", records.get(page)?.markdown ?? ""];
    const text = [factLines(page).join("\n"), body, body.includes(record) ? "" : record].join("\n---\n");
    documents.push({
      path: page.id,
      name: page.name,
      names: [page.name, ...page.aliases].map((name) => lexicon.encode(name)),
      passages: passagesOf(lexicon, withoutPaths(text), 0),
      weight: 1,
    });
  }
  return {
    documents,
    lexicon,
    linksOf(path) {
      const page = view.pages.get(path);
      return page ? [...(page.body?.links ?? []), ...(records.get(page)?.links ?? [])] : [];
    },
  };
}
