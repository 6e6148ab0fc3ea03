// Reads from a document's headings and lists which chapter, scene or entity each passage is about.
import { plainText } from "../../../audience/player-text";
import { hasType, named, type Campaign } from "../../../campaign/campaign";
import { isCapitalized } from "../../../campaign/names/mentions";
import { isA } from "../../../conventions/schema/schema";
import { bareWords, typeOfWords } from "../../../conventions/schema/vocabulary";
import { wordsOf } from "../../../text/fold";
import { isEverydayWord } from "../names/everyday-words";
import type { Passage } from "../note-text/passages";
import { isNarrative } from "./subjects";

/** Something that the document gives a part of its own. */
export interface Topic {
  name: string;
  type: string;
  /** The words that open its part. */
  opening: Passage;
  /** Whether the document says what it is. */
  declared: boolean;
  chapter?: Topic;
}

export interface Placed {
  passage: Passage;
  topic?: Topic;
  /** The title of the heading above it. */
  under?: string;
}

const NUMBER = String.raw`(\d+|[ivxlc]+|one|two|three|four|five|six|seven|eight|nine|ten)`;
const CHAPTER = new RegExp(
  `^(chapter|act|part|capitulo|capitolo|chapitre|kapitel|rozdzial) ${NUMBER}\\b|^(prologue|epilogue)\\b`,
);
const SCENE = /^(?:scene|encounter|escena|scena|scène|szene|cena)(?: [\divx.]+[a-z]?\b\s*[:.–—-]?|\s*[:–—])\s*(.*)/i;
const GROUPS: Record<string, string> = {
  "dramatis personae": "npc",
  "cast of characters": "npc",
  gazetteer: "location",
};
/** Headings that any chapter may have, and that are not scenes. */
const STOCK_HEADING =
  /\b(overview|summary|synopsis|introduction|background|hooks?|goals?|rewards?|treasure|conclusion|aftermath|notes?|running|setup|appendix|advancement|developments?|timeline|rumou?rs|relat(ed|ions|ionships)|strategies|what|read aloud)\b/;

const titleOf = (markdown: string): string => plainText(markdown).replace(/^[^\p{L}\p{N}"“]+|[\s:]+$/gu, "");

/** The type of what a heading such as "Key NPCs" lists. */
function groupType({ schema }: Campaign, title: string): string | undefined {
  const words = bareWords(title).replace(
    /^(appendix( \w)? )?(the )?(key|main|major|minor|notable|important|other|new)? ?/,
    "",
  );
  const own = [...schema.types.values()].find(({ label, plural }) => [label, plural].map(wordsOf).includes(words));
  const type = GROUPS[words] ?? own?.name ?? typeOfWords(words);
  if (type === "character") return "npc";
  const isListed =
    type === "scene" || (isA(schema, type ?? null, "entity") && !["lore", "conclusion"].includes(type ?? ""));
  return isListed ? type : undefined;
}

/** The type in a looser title, such as "Major Factions of the North". */
function looseGroupType(campaign: Campaign, title: string): string | undefined {
  const plurals = wordsOf(title)
    .split(" ")
    .slice(0, 3)
    .filter((word) => word.endsWith("s"));
  return plurals.map((word) => groupType(campaign, word)).find(Boolean);
}

/** "Maud Tarrow" from "3. Maud Tarrow, harbourmistress" or "Maud Tarrow (she/her)". */
function nameIn(title: string): string {
  return (
    title
      .replace(/^[A-Z]?\d+[a-z]?[.):]\s*/, "")
      .split(/\s*[,(]|: | [-–—] |[–—]/)[0]
      ?.trim() ?? ""
  );
}

interface Level {
  level: number;
  title: string;
  topic?: Topic;
  group?: string;
  /** Whether its title only hints that it lists such things. */
  loose?: boolean;
}

type Found = Pick<Topic, "name" | "type" | "declared">;

function topicOfHeading(
  campaign: Campaign,
  title: string,
  above: Level | undefined,
  kindOf: KindOf,
): Found | undefined {
  if (CHAPTER.test(wordsOf(title)))
    return { name: title.replace(/\s*[:–—]\s*|\. /, " - "), type: "chapter", declared: true };
  const scene = SCENE.exec(title);
  if (scene)
    return { name: scene[1] || [above?.topic?.name, title].filter(Boolean).join(" - "), type: "scene", declared: true };
  const [, label = "", rest = ""] = /^([^:]{2,20}): (.+)/.exec(title) ?? [];
  const labelled = groupType(campaign, label);
  if (labelled) return { name: nameIn(rest), type: labelled, declared: true };

  const name = nameIn(title);
  if (
    !name ||
    groupType(campaign, title) ||
    (!/^the /i.test(name) && looseGroupType(campaign, title)) ||
    campaign.schema.isSecretHeading(title)
  )
    return undefined;
  const known = named(campaign, name).find((entity) => hasType(campaign, entity, "entity"));
  const isStock = STOCK_HEADING.test(wordsOf(name)) && name.split(" ").length < 3;
  if (above?.group) {
    const declared = !above.loose || /^the /i.test(name) || (known ?? kindOf(name)) !== undefined;
    return isStock ? undefined : { name, type: above.group, declared };
  }
  if (above?.topic && above.topic.type !== "chapter") return undefined;
  const kind = known?.type ?? kindOf(name);
  if (kind) return { name, type: kind, declared: true };
  const isScene = above?.topic !== undefined && !STOCK_HEADING.test(wordsOf(title));
  return isScene ? { name: title.replace(/^[\d.]+\s+/, ""), type: "scene", declared: false } : undefined;
}

/** `- **Maud Tarrow**: runs the harbour`, or the same without bold. */
function topicOfItem({ open, secret, text: whole }: Passage, type: string): Found | undefined {
  const text = secret ? whole : open;
  const [, bold, plain] =
    /^(?:(?:[-*+]|\d+\.) )?\*\*(.{2,60}?)\*\*|^(?:[-*+]|\d+\.) (.{2,60}?)(?=: | [-–—] |[–—(,]|$)/.exec(text) ?? [];
  const name = nameIn(titleOf(bold ?? plain ?? ""));
  const words = name.split(" ");
  const isName =
    isCapitalized(name) && (bold !== undefined || (words.length <= 5 && isCapitalized(words.at(-1) ?? "")));
  return isName && !isEverydayWord(name) && !name.endsWith(".") ? { name, type, declared: true } : undefined;
}

/** Gives the type that the document's running text suggests for a name. */
type KindOf = (name: string) => string | undefined;

/** A document without Markdown has its chapters and scenes on bare lines. */
export function isBareTitle(line: string): boolean {
  if (line.length > 80 || /\n|[.!?,]$|^([-*+>]|\d+\.) /.test(line)) return false;
  return CHAPTER.test(wordsOf(line)) || SCENE.test(titleOf(line));
}

/** The level of a title on a bare line, which ranks below every Markdown heading. */
const BARE_LEVEL = 7;

function headingOf({ heading, text }: Passage): { level: number; title: string } | undefined {
  if (heading) return { level: heading.level, title: titleOf(heading.title) };
  if (!isBareTitle(text)) return undefined;
  return { level: BARE_LEVEL + Number(SCENE.test(titleOf(text))), title: titleOf(text) };
}

export function outlineOf(campaign: Campaign, passages: Passage[], kindOf: KindOf): Placed[] {
  let open: Level[] = [];
  const asTopic = (found: Found | undefined, opening: Passage): Topic | undefined =>
    found && { ...found, opening, chapter: open.findLast(({ topic }) => topic?.type === "chapter")?.topic };
  return passages.map((passage) => {
    const heading = headingOf(passage);
    if (heading) open = open.filter(({ level }) => level < heading.level);
    const above = open.at(-1);
    let topic: Topic | undefined;
    if (heading) {
      topic = asTopic(topicOfHeading(campaign, heading.title, above, kindOf), passage);
      // Under an entity, "Items" is a part of its description.
      const mayList = !topic && open.every((level) => !level.topic || isNarrative(level.topic.type));
      const exact = groupType(campaign, heading.title);
      const group = mayList ? (exact ?? looseGroupType(campaign, heading.title)) : undefined;
      open.push({ ...heading, topic: topic ?? above?.topic, group, loose: !exact });
    } else if (above?.group && !above.loose) {
      topic = asTopic(topicOfItem(passage, above.group), passage);
    }
    return { passage, topic: topic ?? above?.topic, under: open.findLast(({ level }) => level < BARE_LEVEL)?.title };
  });
}
