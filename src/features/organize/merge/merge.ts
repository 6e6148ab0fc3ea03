import { isPrivate, isShownField, levelOf, openness } from "../../../audience/questions";
import { addTo, memo, unique } from "../../../basics/collections";
import type { Campaign } from "../../../campaign/campaign";
import { addFile, carryText, moveNote, redirectLinks } from "../../../campaign/editing/relink";
import type { Entity } from "../../../campaign/entity";
import { asLink } from "../../../markdown/links";
import { bullets, escapeMarkdown } from "../../../markdown/writing";
import { wordsOf } from "../../../text/fold";
import { listed } from "../../../text/phrasing";
import type { Draft, Proposal } from "../../../vault/draft";
import { ID_FIELD } from "../../../vault/ledger";
import { Note } from "../../../vault/note";
import { setProperties } from "../../../vault/properties";
import { fieldOf, itemsOf, textsOf } from "../../../vault/values";
import { agree, factsInText } from "../dissect/facts";
import { addText, CANON_CONFLICTS, GM_NOTES, setPropertiesAsSpelled } from "../note-text/add-text";
import { joinPassages, passagesOf, type Passage } from "../note-text/passages";
import { regionsIn } from "../note-text/regions";
import { isCopy, type Duplicates } from "./likeness";
import { mergeValues } from "./properties";

const current = (draft: Draft, path: string): Note => new Note(path, draft.read(path) ?? "");

/** The passages of `other` that `kept` lacks, by the heading that they stand under. */
function uniquePassages({ schema }: Campaign, kept: Note, other: Note): Map<Passage | undefined, Passage[]> {
  const wording = ({ text }: Passage): string => text.replace(/\s+/g, " ");
  const known = new Set(passagesOf(schema, kept).map(wording));
  const keptRegions = new Set(regionsIn(kept).map(({ name }) => name));
  const twice = regionsIn(other).filter(({ name }) => keptRegions.has(name));
  const sections = new Map<Passage | undefined, Passage[]>();
  let under: Passage | undefined;
  for (const [index, passage] of passagesOf(schema, other).entries()) {
    const isGenerated = twice.some(({ start, end }) => start < passage.end && passage.start < end);
    if (passage.heading) under = index === 0 && passage.heading.level === 1 && !passage.hasSecret ? undefined : passage;
    else if (!known.has(wording(passage)) && !isGenerated) addTo(sections, under, passage);
  }
  return sections;
}

function mergeText(campaign: Campaign, draft: Draft, path: string, other: Note, guarded: boolean): void {
  const { schema } = campaign;
  const carried = (passages: Passage[]): string => carryText(draft, joinPassages(passages, 3), other.path, path);
  const secrets: Passage[] = [];
  for (const [under, passages] of uniquePassages(campaign, current(draft, path), other)) {
    const heading = under?.heading?.title;
    const hidden = passages.filter(({ secret }) => secret || guarded || under?.secret);
    addText(draft, schema, path, { heading, markdown: carried(passages.filter((one) => !hidden.includes(one))) });
    const needsHeading = under && hidden.length > 0 && wordsOf(heading ?? "") !== wordsOf(GM_NOTES);
    if (needsHeading) secrets.push(under, ...hidden);
    else secrets.unshift(...hidden);
  }
  addText(draft, schema, path, { heading: GM_NOTES, markdown: carried(secrets), secret: true });
}

function shown(value: unknown): string {
  const show = (item: unknown): string => {
    const [text = JSON.stringify(item)] = textsOf(item);
    return asLink(text) ? text : `"${escapeMarkdown(text.replace(/\s+/g, " "))}"`;
  };
  return itemsOf(value).map(show).join(", ");
}

/** Facts such as `**Age:** 62` on which the two texts differ. */
function clashesInText(kept: Entity, other: Entity): { field: string; says: string; said: string }[] {
  const [own = [], theirs = []] = [kept, other].map(({ note }) => factsInText(note.body));
  return unique(theirs.map(({ field }) => field)).flatMap((field) => {
    const [says, said] = [own, theirs].map((facts) => facts.find((fact) => fact.field === field)?.value);
    return says && said && !agree(says, said) ? [{ field, says, said }] : [];
  });
}

function mergeProperties(campaign: Campaign, draft: Draft, kept: Entity, other: Entity, guarded: boolean): void {
  const { schema } = campaign;
  const { path } = kept;
  const [own = {}, theirs = {}] = [path, other.path].map((one) => draft.properties(one));
  const mayTake = (field: string): boolean => !guarded || !isShownField(campaign, kept.type ?? other.type, field);
  const { updates, disputed, withheld } = mergeValues(own, theirs, mayTake);

  const aliases = textsOf(fieldOf(own, "aliases", "alias"));
  const known = new Set([kept.name, ...aliases].map(wordsOf));
  const names = [...(isCopy(other) ? [] : [other.name]), ...other.aliases];
  const added = names.filter((name) => !known.has(wordsOf(name)) && known.add(wordsOf(name)));
  if (added.length > 0) (mayTake("aliases") ? updates : withheld).aliases = [...aliases, ...added];
  if (isPrivate(campaign, other) && !isPrivate(campaign, kept)) updates.publish = false;
  const clashes = clashesInText(kept, other).filter(({ field }) => fieldOf(disputed, field) === undefined);
  if (Object.keys(disputed).length + clashes.length > 0) updates.canon_status = "DRAFT";
  else if (kept.canon === "STUB" && other.canon !== "STUB") updates.canon_status = other.canon ?? "DRAFT";
  setPropertiesAsSpelled(draft, path, updates);

  const source = escapeMarkdown(other.note.name);
  const unshown = Object.entries(withheld).map(
    ([field, value]) => `${source} had ${escapeMarkdown(field)}: ${shown(value)}.`,
  );
  const disputes = [
    ...Object.entries(disputed).map(([field, said]) => ({ field, says: fieldOf(own, field), said })),
    ...clashes,
  ].map(
    ({ field, says, said }) => `DRAFT, on \`${field}\`: this note says ${shown(says)}; ${source} said ${shown(said)}.`,
  );
  addText(draft, schema, path, { heading: GM_NOTES, markdown: bullets(unshown), secret: true });
  addText(draft, schema, path, { heading: CANON_CONFLICTS, markdown: bullets(disputes), secret: true });
}

/** The archive is private. Its notes get other names and no id, so that no link or export finds them in the living note's place. */
function archivePath({ config }: Campaign, draft: Draft, { note }: Entity): string {
  return draft.freePath(config.archive_folder, `${note.name} (before merge)`);
}

const archivedIn = memo<Draft, Set<Entity>>(() => new Set());

function applyMerge(campaign: Campaign, draft: Draft, kept: Entity, others: Entity[]): void {
  const withoutId = { [ID_FIELD]: undefined };
  const original = setProperties(kept.path, kept.note.text, withoutId);
  if (!archivedIn(draft).has(kept)) addFile(draft, archivePath(campaign, draft, kept), original);
  archivedIn(draft).add(kept);
  for (const other of others) {
    const guarded = openness(campaign, other) < openness(campaign, kept);
    const hidesText = guarded && (levelOf(campaign, kept) === "full" || isPrivate(campaign, other));
    mergeText(campaign, draft, kept.path, current(draft, other.path), hidesText);
    mergeProperties(campaign, draft, kept, other, guarded);
    redirectLinks(draft, other.path, kept.path);
    const archived = archivePath(campaign, draft, other);
    moveNote(draft, other.path, archived);
    draft.edit(archived, () => setProperties(other.path, other.note.text, withoutId));
  }
}

/** What merging would change for players, if anything. */
function warningOf(campaign: Campaign, kept: Entity, others: Entity[]): string | undefined {
  const unlike = others.find((other) => openness(campaign, other) !== openness(campaign, kept));
  const withheld = [kept, ...others].find((one) => isPrivate(campaign, one));
  if (!unlike) return undefined;
  if (withheld) return `${withheld.path} is not for players, so the merged note is hidden from them.`;
  return `Players see these differently: ${kept.path} is ${levelOf(campaign, kept)} and ${unlike.path} is ${levelOf(campaign, unlike)}. Links to either will lead to one page.`;
}

/** The first of the notes is kept. A merge that changes what players see is explicit only if the GM asked for it by name. */
export function mergeProposal(campaign: Campaign, { notes, confidence, reason }: Duplicates, asked = false): Proposal {
  const [kept, ...others] = notes as [Entity, ...Entity[]];
  const warning = warningOf(campaign, kept, others);
  const called = (one: Entity): string => (one.note.name === kept.note.name ? one.path : one.note.name);
  return {
    title: `Merge ${listed(others.map(called))} into ${kept.note.name}`,
    reason: warning ? `${reason} ${warning}` : reason,
    confidence: warning && !asked && confidence === "explicit" ? "inferred" : confidence,
    path: kept.path,
    apply: (draft) => applyMerge(campaign, draft, kept, others),
  };
}
