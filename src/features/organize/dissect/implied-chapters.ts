// Finds the chapters of an adventure that has no heading such as "Chapter 2".
import type { Passage } from "../note-text/passages";
import {
  chapterName,
  headingOf,
  isChapterTitle,
  isNumberedChapter,
  isStatBlock,
  isStockTitle,
  KEYED_AREA,
  SCENE,
  type Heading,
} from "./titles";
import type { Topic } from "./topic";

export interface ImpliedChapters {
  /** The document, if it is one chapter and has no title of its own. */
  whole?: Topic;
  /** The chapters that headings open. */
  byHeading: Map<Passage, Topic>;
}

/** Words that speak to a GM about play, as lore and lists of people do not. */
const OF_PLAY = new RegExp(
  String.raw`\b(DC|CD|SG|DD) ?\d|\b\d+[dwk]\d+\b|\b(the (characters|party|players|PCs|adventurers|heroes|investigators)` +
    "|die (Spieler|Gruppe|Charaktere|Helden)|(les|aux|des) (joueurs|PJs?|personnages|aventuriers)|los (personajes|jugadores)" +
    "|a?i (giocatori|personaggi|PG)|de spelers|os (jogadores|personagens)|gracze)\\b",
  "gi",
);
const TITLE_OF_PLAY = /\b(combat|encounter|skill challenge|clues|hooks?|countdown|phases|ablauf|déroulement)\b/i;
const FEWEST_SIGNS_OF_PLAY = 3;

type Part = Heading & { passage: Passage };

/** `isNoChapter` knows the titles that head a list of things or a secret. */
export function impliedChapters(
  fileName: string,
  passages: Passage[],
  isNoChapter: (title: string) => boolean,
): ImpliedChapters {
  const parts = passages.flatMap((passage): Part[] => {
    const heading = headingOf(passage);
    return heading ? [{ ...heading, passage }] : [];
  });
  const chapter = (title: string, opening?: Passage): Topic => ({
    name: chapterName(title),
    type: "chapter",
    declared: isChapterTitle(title),
    opening,
  });
  const openedBy = (some: Part[]): ImpliedChapters => ({
    byHeading: new Map(some.map(({ title, passage }) => [passage, chapter(title, passage)])),
  });
  if (parts.some(({ title }) => isNumberedChapter(title))) return openedBy([]);

  const [first, ...rest] = parts;
  const mayOpen = ({ title }: Part): boolean =>
    title !== "" && !isNoChapter(title) && !isStockTitle(title) && !SCENE.test(title) && !KEYED_AREA.test(title);
  const title = first && mayOpen(first) && rest.every(({ level }) => level > first.level) ? first : undefined;
  if (isChapterTitle(fileName))
    return title
      ? { byHeading: new Map([[title.passage, chapter(fileName, title.passage)]]) }
      : { ...openedBy([]), whole: chapter(fileName) };

  const signs = [
    ...passages.flatMap(({ text }) => text.match(OF_PLAY) ?? []),
    ...parts.filter((part) => TITLE_OF_PLAY.test(part.title) || KEYED_AREA.test(part.title)),
  ];
  const isAdventure = signs.length >= FEWEST_SIGNS_OF_PLAY || parts.some((part) => isChapterTitle(part.title));
  if (!isAdventure || rest.length === 0) return openedBy([]);
  const below = title ? rest : parts;
  const top = below.reduce((highest, { level }) => Math.min(highest, level), Infinity);
  const textUnder = (part: Part): Passage[] => {
    const next = below[below.indexOf(part) + 1];
    return passages.slice(passages.indexOf(part.passage) + 1, next && passages.indexOf(next.passage));
  };
  const sections = below.filter((part) => part.level === top && mayOpen(part) && !isStatBlock(textUnder(part)[0]));
  const divided = sections.filter((part) => (below[below.indexOf(part) + 1]?.level ?? 0) > top);
  const isPlayed = (part: Part): boolean => textUnder(part).some(({ text }) => text.search(OF_PLAY) !== -1);
  // Sections that have sections of their own are chapters. Otherwise they are the scenes of one.
  if (divided.length >= 2 && divided.length * 2 > sections.length)
    return openedBy(sections.filter((part) => divided.includes(part) || isPlayed(part)));
  return title ? openedBy([title]) : { ...openedBy([]), whole: chapter(fileName) };
}
