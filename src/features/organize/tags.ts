// Finds tags that are one tag spelled in several ways, and tags that belong under another.
import { isSecretAt } from "../../audience/questions";
import { addTo, groupBy, memo, unique } from "../../basics/collections";
import { type Pace } from "../../basics/pace";
import { flatMapPaced } from "../../basics/paced";
import { storyNotes, type Campaign } from "../../campaign/campaign";
import type { Entity } from "../../campaign/entity";
import { createClassifier } from "../../conventions/note-types/classify";
import { typeOfWords } from "../../conventions/schema/vocabulary";
import { FUNCTION_WORDS } from "../../text/english";
import { fold } from "../../text/fold";
import { count, listed } from "../../text/phrasing";
import { pairsOneEditApart } from "../../text/spelling";
import { compareText } from "../../text/strings";
import type { Draft, Proposal } from "../../vault/draft";
import { readFrontmatter } from "../../vault/frontmatter";
import { Note } from "../../vault/note";
import { setProperties } from "../../vault/properties";
import { itemsOf, textsOf } from "../../vault/values";
import { toYaml, type Properties } from "../../vault/yaml";
import { singularOf } from "./names/everyday-words";

const tagsKey = (data: Properties): string => Object.keys(data).find((key) => /^tags$/i.test(key)) ?? "tags";

function listedTags(data: Properties): string[] {
  const keys = Object.keys(data).filter((key) => /^tags?$/i.test(key));
  const tags = keys.flatMap((key) => textsOf(data[key])).flatMap((text) => text.split(/[,\s]+/));
  return tags.map((tag) => tag.replace(/^#/, "")).filter((tag) => /^[\p{L}\p{M}\p{N}_/-]+$/u.test(tag));
}

/** A tag in a secret passage is left where it is. */
function writtenTags(campaign: Campaign, entity: Entity): string[] {
  const inBody = entity.note.bodyTags.filter(({ start }) => !isSecretAt(campaign, entity, start));
  return unique([...listedTags(entity.note.data), ...inBody.map(({ name }) => name)]);
}

/** The same for "NPCs", "npc" and "n-p-c". */
export function tagKey(tag: string): string {
  const segment = (text: string): string => singularOf(fold(text).replace(/([^\d])[_-]+|[_-]+(?!\d)/g, "$1"));
  return tag.split("/").map(segment).join("/");
}

/** All the spellings of one tag. */
interface Family {
  normal: string;
  spellings: string[];
  notes: Entity[];
}

function familiesOf(users: Map<string, Entity[]>): Map<string, Family> {
  const families = new Map<string, Family>();
  for (const [key, spellings] of groupBy(users.keys(), tagKey)) {
    const notesOf = (some: string[]): Entity[] => unique(some.flatMap((tag) => users.get(tag) ?? []));
    const ranked = [...groupBy(spellings, (tag) => tag.toLowerCase())]
      .map(([tag, cased]) => ({ tag, uses: notesOf(cased).length }))
      .sort((a, b) => b.uses - a.uses || a.tag.length - b.tag.length || compareText(a.tag, b.tag));
    // A tag with only one spelling keeps it, capitals included.
    const normal = (spellings.length === 1 ? spellings[0] : ranked[0]?.tag) ?? key;
    families.set(key, { normal, spellings, notes: notesOf(spellings) });
  }
  return families;
}

interface Retagging extends Pick<Proposal, "confidence" | "reason"> {
  family: Family;
  tag: string;
}

/** For each tag that looks like a slip, the commoner one that was meant. */
async function misspellings(families: Map<string, Family>, pace: Pace): Promise<Map<Family, Family>> {
  const leaf = (key: string): string => key.slice(key.lastIndexOf("/") + 1);
  const depth = (key: string): number => key.split("/").length;
  const meant = new Map<Family, Family>();
  for (const [a, b] of await pairsOneEditApart(families.keys(), 5, pace)) {
    if (depth(a) !== depth(b) || Math.min(leaf(a).length, leaf(b).length) < 5) continue;
    const [first, second] = [families.get(a), families.get(b)] as [Family, Family];
    if (first.notes.length < second.notes.length) meant.set(first, second);
    else meant.set(second, first);
  }
  return meant;
}

const firstWord = ({ normal }: Family): string => normal.split(/[/_-]/)[0]?.toLowerCase() ?? "";
const lastPart = ({ normal }: Family): string => tagKey(normal.slice(normal.lastIndexOf("/") + 1));

/** Makes the function that says where a flat tag belongs, if anywhere. */
function createPlacer(families: Map<string, Family>): (family: Family) => Omit<Retagging, "family"> | undefined {
  const nested = [...families.values()].filter(({ normal }) => normal.includes("/"));
  const homes = groupBy(nested, lastPart);
  const parents = new Set(nested.flatMap(({ normal }) => tagKey(normal).split("/").slice(0, -1)));
  const byFirstWord = groupBy(families.values(), firstWord);
  const siblings = (head: string): number =>
    unique(byFirstWord.get(head)?.map(({ normal }) => tagKey(normal.slice(head.length + 1))) ?? []).length;
  const spelled = (tag: string): string => families.get(tagKey(tag))?.normal ?? tag;

  return (family) => {
    const { normal, notes } = family;
    if (normal.includes("/") || parents.has(tagKey(normal))) return undefined;
    const head = firstWord(family);
    const rest = normal.slice(head.length + 1);
    const isPhrase = [head, rest.split(/[_-]/)[0] ?? ""].some((word) => FUNCTION_WORDS.has(word));
    if (rest && !isPhrase && siblings(head) > (typeOfWords(head) ? 1 : 2)) {
      return { tag: spelled(`${head}/${rest}`), confidence: "inferred", reason: `Several tags begin with "${head}".` };
    }
    const [home, rival] = homes.get(tagKey(normal)) ?? [];
    if (rival) return undefined;
    if (home)
      return { tag: home.normal, confidence: "inferred", reason: `#${normal} is also used as #${home.normal}.` };
    const [type, otherType] = unique(notes.map((note) => note.type));
    if (!type || otherType !== undefined || notes.length < 3 || /[^\w-]/.test(type) || typeOfWords(normal) === type)
      return undefined;
    const reason = `Every note with #${normal} is of type ${type}.`;
    return tagKey(type) === tagKey(normal)
      ? undefined
      : { tag: spelled(`${type}/${normal}`), confidence: "possible", reason };
  };
}

function retaggings(families: Map<string, Family>, meant: Map<Family, Family>): Retagging[] {
  const place = createPlacer(families);
  return [...families.values()].flatMap((family) => {
    const { normal, spellings, notes } = family;
    const found: Omit<Retagging, "family">[] = [];
    if (spellings.length > 1) {
      const reason = `${listed(spellings.map((tag) => `#${tag}`))} are one tag.`;
      found.push({ tag: normal, confidence: "explicit", reason });
    }
    const right = meant.get(family);
    const placed = place(right ?? family);
    if (right) {
      // Propose the final, nested tag at once, or a second run would have more to propose.
      const tag = placed?.tag ?? right.normal;
      const reason = `#${normal} is one letter away from #${right.normal}.`;
      found.push({ tag, reason, confidence: notes.length * 2 <= right.notes.length ? "inferred" : "possible" });
    } else if (placed) found.push(placed);
    return found.map((one) => ({ ...one, family }));
  });
}

function withTag(path: string, text: string, tag: string): string {
  const { data } = readFrontmatter(text);
  if (listedTags(data).includes(tag)) return text;
  const old = data[tagsKey(data)];
  const tags = typeof old === "string" ? old.split(/[,\s]+/).filter(Boolean) : itemsOf(old);
  return setProperties(path, text, { [tagsKey(data)]: [...tags, tag] });
}

const classifierOf = memo(createClassifier);

async function toProposal(
  campaign: Campaign,
  { family, tag, confidence, reason }: Retagging,
  pace: Pace,
): Promise<Proposal[]> {
  const notes = await flatMapPaced(family.notes, pace, (entity) =>
    entity.note.problem || writtenTags(campaign, entity).includes(tag) ? [] : entity,
  );
  const [first] = notes;
  if (!first) return [];
  // A tag may decide what a note is, and so what players see of it.
  const retypes = ({ note, path, type }: Entity): boolean =>
    classifierOf(campaign.schema)(
      new Note(path, `---\n${toYaml({ ...note.data, tags: [...note.tags, tag] })}---\n`),
    ) !== type;
  const [retyped] = await flatMapPaced(notes, pace, (one) =>
    one.note.data.type === undefined && retypes(one) ? one : [],
  );
  const apply = (draft: Draft): void => {
    for (const { path } of notes) draft.edit(path, (text) => withTag(path, text, tag));
  };
  return [
    {
      title: `Add #${tag} to ${count(notes.length, "note")}`,
      reason: retyped ? `${reason} It would change the type of ${retyped.name}.` : reason,
      confidence: retyped ? "possible" : confidence,
      path: first.path,
      apply,
    },
  ];
}

export async function tagProposals(campaign: Campaign, pace: Pace): Promise<Proposal[]> {
  const users = new Map<string, Entity[]>();
  for (const entity of storyNotes(campaign)) {
    await pace();
    for (const tag of writtenTags(campaign, entity)) addTo(users, tag, entity);
  }
  const families = familiesOf(users);
  const proposals: Proposal[] = [];
  for (const one of retaggings(families, await misspellings(families, pace)))
    proposals.push(...(await toProposal(campaign, one, pace)));
  return proposals;
}
