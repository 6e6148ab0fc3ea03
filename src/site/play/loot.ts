// What the party has found, by the records' own lists, and the notable things that its members carry.
import { plainText, type PlayerText } from "../../audience/player-text";
import { everySession, type Page, type SessionView, type View } from "../../audience/player-view";
import { isA, isRare } from "../../audience/prose/lookups";
import { memo } from "../../basics/collections";
import { parseBlocks } from "../../markdown/blocks";
import { wordsOf } from "../../text/fold";
import { mergeSpans, type Span } from "../../text/spans";

export interface Find {
  session: SessionView;
  text: PlayerText;
}

export interface Holding {
  holder: Page;
  things: { name: string; page?: Page }[];
}

const LOOT =
  "loot|treasures?|rewards?|spoils|(magic )?items|beute|schatze?|belohnung(en)?|butin|tresors?|recompenses?|botin|" +
  "tesor[io]s?|recompensas?|bottino|ricompens[ae]|saque|espolio|tesouros?|buit|schatten|beloning(en)?|lupy?|skarby?|nagrod[ay]";
const GOT = String.raw`obtained|found|gained|acquired|received|earned|obtenidos?|obtenus?|ottenut[io]|obtidos?`;
/** "Loot obtained" is a list of finds, and "The treasure of the abbey" is a scene. */
const LOOT_TITLE = new RegExp(
  `^(the |party |new )?(${LOOT})( (and |und |et |[yei] |en )?(${LOOT}|xp|gold))?( (${GOT}))?$`,
);
const MAY_HAVE_LOOT = new RegExp(LOOT);
const LABEL = /^[^\p{L}]*([\p{L} &]{3,30}?)(?:[*_]*:[*_]*|[*_]*\s*$)/u;
const NOTHING = /^(|none|nothing|n a|nichts|keine|rien|nada|niente|nessuno|niets|geen|nic|brak)$/;
const HOLDS = /^(owns|holds)$/;

/** The text under a heading such as "Loot", after such a label, or in the list below one. */
export const lootSpansIn = memo(({ record: { markdown } }: SessionView): Span[] => {
  if (!MAY_HAVE_LOOT.test(wordsOf(markdown))) return [];
  const { sections, leaves } = parseBlocks(markdown);
  const spans = sections
    .filter(({ title }) => LOOT_TITLE.test(wordsOf(plainText(title))))
    .map(({ contentStart, end }) => ({ start: contentStart, end }));
  for (const [at, { kind, start, end, listDepth }] of leaves.entries()) {
    const [line = ""] = markdown.slice(start, end).split("\n");
    const [label = "", title = ""] = (kind === "paragraph" && LABEL.exec(line)) || [];
    if (!LOOT_TITLE.test(wordsOf(title))) continue;
    const after = leaves.slice(at + 1).find((leaf) => leaf.listDepth <= listDepth);
    const isAlone = label.length === line.length;
    spans.push({ start: start + label.length, end: start + line.length + (isAlone ? 0 : 1) });
    if (isAlone) spans.push({ start: start + line.length, end: after?.start ?? markdown.length });
  }
  return mergeSpans(spans);
});

/** A box that is not ticked is something that the party left behind. */
function foundIn(markdown: string): string {
  const lines = markdown
    .split("\n")
    .filter((line) => !/^\W*\[ \]/.test(line) && (/^\s*\||!\[\[|^\s*$/.test(line) || !NOTHING.test(wordsOf(line))))
    .map((line) => line.replace(/^(\W*?)\[[xX]\] /, "$1"));
  const [indent = ""] = /^\s*/.exec(lines.find((line) => line.trim()) ?? "") ?? [];
  return lines
    .map((line) => (line.startsWith(indent) ? line.slice(indent.length) : line))
    .join("\n")
    .trim();
}

/** In order of play. */
export const findsOf = memo((view: View): Find[] =>
  everySession(view).flatMap((session) => {
    const { record } = session;
    const parts = lootSpansIn(session).map(({ start, end }) => foundIn(record.markdown.slice(start, end)));
    const markdown = parts.filter(Boolean).join("\n\n");
    return markdown ? { session, text: { ...record, markdown } } : [];
  }),
);

/** Everyday gear stays on its owner's page. */
export const holdingsOf = memo((view: View): Holding[] => {
  const items = new Map([...view.pages.values()].filter((page) => isA(page, "item")).map((page) => [page.name, page]));
  return view.party.flatMap((holder) => {
    const pack = view.stats.characters.find(({ id }) => id === holder.id)?.pack ?? [];
    const held = holder.relationships.flatMap(({ type, page }) => (HOLDS.test(type) && view.pages.get(page)) || []);
    const names = new Set([
      ...held.filter((page) => isA(page, "item")).map(({ name }) => name),
      ...pack.filter((item) => isRare(item) || items.has(item.name)).map(({ name }) => name),
    ]);
    return names.size > 0 ? { holder, things: [...names].map((name) => ({ name, page: items.get(name) })) } : [];
  });
});

export function hasLoot(view: View): boolean {
  return findsOf(view).length + holdingsOf(view).length > 0;
}
