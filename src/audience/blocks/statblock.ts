// A Fantasy Statblocks block, as lines of figures and sections of named entries.
import { isRecord } from "../../basics/collections";
import { findLinks } from "../../markdown/links";
import { capitalize } from "../../text/phrasing";
import { isSecretKind } from "../../text/secret-words";
import { isEmpty, itemsOf, keyOf, textOf, textsOf } from "../../vault/values";
import type { Properties } from "../../vault/yaml";
import type { StatBlock } from "./block";
import { openScrap, type BlockContext } from "./context";
import { baseOf, creatureNamed, extended, parseStatBlock, shownByLayout } from "./statblock-source";

type Entry = StatBlock["sections"][number]["entries"][number];

const ABILITIES = 6;
const IN_THE_HEAD = /^(name|image|size|type|subtype|alignment|acclass|hitdice)$/;
const BONUSES = /^(saves|skillsaves|skills)$/;

/** A GM may write `name: Bite` with `desc`, or `[Bite, …]`, or `Bite: …`, or only the text. */
function entriesOf(value: unknown): Entry[] {
  const textIn = (part: unknown): string => textsOf(part).join(", ");
  return (Array.isArray(value) ? (value as unknown[]) : itemsOf(value)).flatMap((item): Entry[] => {
    if (Array.isArray(item)) return [{ name: textIn(item[0]), text: textIn(item.slice(1)) }];
    if (!isRecord(item)) return [{ name: "", text: textIn(item) }];
    if ("name" in item || "desc" in item) return [{ name: textIn(item.name), text: textIn(item.desc ?? item.text) }];
    return Object.entries(item).map(([name, text]) => ({ name, text: textIn(text) }));
  });
}

/** "Dexterity +7, Wisdom -1". */
function bonusesIn(entries: Entry[]): string {
  const signed = (text: string): string => (/^\d/.test(text) ? `+${text}` : text);
  return entries.map(({ name, text }) => `${capitalize(name)} ${signed(text)}`.trim()).join(", ");
}

function withDetail(main: string, detail: string): string {
  return main && detail && !detail.startsWith(main)
    ? `${main} (${detail.replace(/^\((.*)\)$/, "$1")})`
    : detail || main;
}

function toStatBlock(creature: Properties, context: BlockContext): StatBlock {
  const { scope, entity, uses } = context;
  const { audience, campaign, isGm } = scope;
  const isShown = shownByLayout(scope, textOf(creature.layout));
  const isSecret = (title: string): boolean => !isGm && campaign.schema.isSecretHeading(title.replaceAll("_", " "));
  const isOpen = (key: string): boolean => isShown(key) && !audience.withholds(key) && (isGm || !isSecretKind(key));
  const fields = Object.entries(creature).filter(([key, value]) => isOpen(key) && !isSecret(key) && !isEmpty(value));
  const valueOf = (wanted: string): unknown => fields.find(([key]) => keyOf(key) === wanted)?.[1];
  const open = (text: string): string => openScrap(context, text);
  const written = (wanted: string): string => open(textsOf(valueOf(wanted)).join(", "));

  const [picture = ""] = textsOf(valueOf("image"));
  const image = picture ? audience.image(findLinks(picture)[0]?.target ?? picture, entity.path) : undefined;
  if (image) uses.images.push(image);
  const kind = `${written("size")} ${withDetail(written("type"), written("subtype"))}`.trim();
  const summary = [kind, written("alignment")].filter(Boolean).join(", ");
  const scores = textsOf(valueOf("stats"));
  const abilities = scores.length === ABILITIES ? scores.map(open) : [];
  const block: StatBlock = {
    kind: "statblock",
    name: written("name"),
    summary,
    image,
    abilities,
    lines: [],
    sections: [],
  };

  const addLine = (field: string, text: string): void => void (text && block.lines.push({ field, text }));
  addLine("ac", withDetail(written("ac"), written("acclass")));
  addLine("hp", withDetail(written("hp"), written("hitdice")));
  for (const [field, value] of fields) {
    const key = keyOf(field);
    if (IN_THE_HEAD.test(key) || key === "ac" || key === "hp" || (key === "stats" && abilities.length > 0)) continue;
    const entries = entriesOf(value).filter(({ name, text }) => (name || text) && !isSecret(name));
    const label = audience.rename(field);
    if (BONUSES.test(key)) addLine(label, open(bonusesIn(entries)));
    else if (key !== "spells" && entries.every(({ name }) => !name))
      addLine(label, open(entries.map(({ text }) => text).join(", ")));
    else if (entries.length > 0)
      block.sections.push({
        field: label,
        entries: entries.map(({ name, text }) => ({ name: open(name), text: open(text) })),
      });
  }
  return block;
}

export function readStatBlock(source: string, context: BlockContext): StatBlock | undefined {
  const own = parseStatBlock(source);
  if (!own) return context.omit("It is not valid YAML. Check its brackets, quotes and indentation.");
  const baseName = baseOf(own);
  const base = baseName === undefined ? {} : creatureNamed(context, baseName);
  if (!base)
    return context.omit(
      "It names a creature that is in no published note and not among those you saved in the plugin's bestiary.",
    );
  const block = toStatBlock(extended(base, own), context);
  const hasFigures = block.abilities.length + block.lines.length + block.sections.length > 0;
  return hasFigures ? block : context.omit("It holds no figures of its own.");
}
