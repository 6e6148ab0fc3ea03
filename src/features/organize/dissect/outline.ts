// Reads from a document's headings and lists which chapter, scene or entity each passage is about.
import { hasType, named, type Campaign } from "../../../campaign/campaign";
import { isCapitalized } from "../../../campaign/names/mentions";
import { isA } from "../../../conventions/schema/schema";
import { bareWords, typeOfWords } from "../../../conventions/schema/vocabulary";
import { replaceLinks } from "../../../markdown/links";
import { wordsOf } from "../../../text/fold";
import { isEverydayWord } from "../names/everyday-words";
import type { Passage } from "../note-text/passages";
import { impliedChapters } from "./implied-chapters";
import { isNarrative } from "./subjects";
import {
  BARE_LEVEL,
  chapterName,
  headingOf,
  isChapterTitle,
  isNumberedChapter,
  isStatBlock,
  isStockTitle,
  KEYED_AREA,
  SCENE,
  titleOf,
  type Heading,
} from "./titles";
import type { Topic } from "./topic";

export interface Placed {
  passage: Passage;
  topic?: Topic;
  /** The title of the heading above it. */
  under?: string;
}

/** "Two spell scrolls" and "A ring of warmth" are loot, and name no one thing. */
const ONE_OF_A_KIND = /^(an?|\d+|one|two|three|four|five|six|several|some)\s/i;

const GROUPS: Record<string, string> = {
  "dramatis personae": "npc",
  "cast of characters": "npc",
  gazetteer: "location",
};

/** The type of what a heading such as "Key NPCs" lists. */
function groupType({ schema }: Campaign, title: string): string | undefined {
  const words = bareWords(title).replace(
    /^(appendix( \w)? )?(the )?(key|main|major|minor|notable|important|other|new|weitere|wichtige|autres|otros|altri)? ?| (principal(?:es|i)|principaux|importante?s)$/g,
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
  /** Whether it lists them as items. Headings below those go on with the story. */
  hasItems?: boolean;
}

type Found = Pick<Topic, "name" | "type" | "declared">;

function topicOfHeading(
  campaign: Campaign,
  { title, level }: Heading,
  above: Level | undefined,
  kindOf: KindOf,
): Found | undefined {
  if (isChapterTitle(title)) return { name: chapterName(title), type: "chapter", declared: true };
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
  const isStock = isStockTitle(name) && name.split(" ").length < 3;
  if (above?.group && !above.hasItems) {
    // In "Tavern: The Goose" the first word only says what follows.
    const isLabel = /^\S+: \p{Lu}/u.test(title);
    const isPhrase = above.group === "npc" && !isCapitalized(name.split(" ").at(-1) ?? "");
    const isName = isCapitalized(name) && !isLabel && !isPhrase && !name.split(" ").every(isEverydayWord);
    // A heading that skips a rank may only follow the list, and be no part of it.
    const isListed = !above.loose && above.group !== "event" && level === above.level + 1;
    const declared = (isListed && isName) || (known ?? kindOf(name)) !== undefined;
    return isStock ? undefined : { name, type: above.group, declared };
  }
  const area = KEYED_AREA.exec(title);
  if (area && isNarrative(above?.topic?.type ?? "scene")) {
    const [, key = "", called = ""] = area;
    // A key alone says nothing outside its map, and after some keys the room's description runs on.
    const isNamed = called !== "" && called.split(" ").length <= 6;
    const name = isNamed ? `${key} ${called}` : [above?.title, key].filter(Boolean).join(" - ");
    return { name, type: "scene", declared: isNamed };
  }
  if (above?.topic && above.topic.type !== "chapter") return undefined;
  const kind = known?.type ?? kindOf(name);
  if (kind) return { name, type: kind, declared: true };
  const isScene = above?.topic !== undefined && above.topic.name !== title && !isStockTitle(title);
  return isScene ? { name: title.replace(/^[\d.]+\s+/, ""), type: "scene", declared: false } : undefined;
}

/** `- **Maud Tarrow**: runs the harbour`, or the same without bold. */
function topicOfItem({ open, secret, text: whole }: Passage, type: string): Found | undefined {
  const text = replaceLinks(secret ? whole : open);
  const [, bold, plain] =
    /^(?:(?:[-*+]|\d+\.) )?\*\*(.{2,60}?)\*\*|^(?:[-*+]|\d+\.) (.{2,60}?)(?=: | [-–—] |[–—(,]|$)/.exec(text) ?? [];
  const name = nameIn(titleOf(bold ?? plain ?? ""));
  const words = name.split(" ");
  const isName =
    isCapitalized(name) && (bold !== undefined || (words.length <= 5 && isCapitalized(words.at(-1) ?? "")));
  if (!isName || isEverydayWord(name) || isStockTitle(name) || name.endsWith(".")) return undefined;
  if (ONE_OF_A_KIND.test(name)) return undefined;
  // A label such as "Current state" has no capital on its last word.
  return { name, type, declared: isCapitalized(words.at(-1) ?? "") && !words.every(isEverydayWord) };
}

/** Gives the type that the document's running text suggests for a name. */
type KindOf = (name: string) => string | undefined;

export function outlineOf(campaign: Campaign, name: string, passages: Passage[], kindOf: KindOf): Placed[] {
  const listsThings = (title: string): boolean =>
    (groupType(campaign, title) ?? looseGroupType(campaign, title)) !== undefined ||
    campaign.schema.isSecretHeading(title);
  const { whole, byHeading } = impliedChapters(name, passages, listsThings);
  let open: Level[] = whole ? [{ level: 0, title: whole.name, topic: whole }] : [];
  const asTopic = (found: Found | undefined, opening: Passage): Topic | undefined =>
    found && { ...found, opening, chapter: open.findLast(({ topic }) => topic?.type === "chapter")?.topic };
  const hasChapters = passages.some((passage) => isNumberedChapter(headingOf(passage)?.title ?? ""));
  // An epilogue is a chapter only beside others, and a heading above a stat block names a creature and no scene.
  function isPart(found: Found | undefined, title: string, next: Passage | undefined): boolean {
    if (found?.type === "chapter") return hasChapters;
    return found?.type !== "scene" || found.declared || KEYED_AREA.test(title) || !isStatBlock(next);
  }
  return passages.map((passage, index) => {
    const heading = headingOf(passage);
    if (heading) open = open.filter(({ level }) => level < heading.level);
    const above = open.at(-1);
    let topic: Topic | undefined;
    if (heading) {
      const found = topicOfHeading(campaign, heading, above, kindOf);
      topic =
        byHeading.get(passage) ??
        asTopic(isPart(found, heading.title, passages[index + 1]) ? found : undefined, passage);
      // Under an entity, "Items" is a part of its description.
      const mayList = !topic && open.every((level) => !level.topic || isNarrative(level.topic.type));
      const exact = groupType(campaign, heading.title);
      const group = mayList ? (exact ?? looseGroupType(campaign, heading.title)) : undefined;
      open.push({ ...heading, topic: topic ?? above?.topic, group, loose: !exact });
    } else if (above?.group && !above.loose && above.group !== "event") {
      // A list of events is the story told beat by beat, and stays in one piece.
      topic = asTopic(topicOfItem(passage, above.group), passage);
      above.hasItems ||= topic !== undefined || /^(!\[\[|[-*+] )/.test(passage.text);
    }
    return {
      passage,
      topic: topic ?? above?.topic,
      under: open.findLast(({ level }) => level > 0 && level < BARE_LEVEL)?.title,
    };
  });
}
