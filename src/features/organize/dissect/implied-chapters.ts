// Finds the chapters of an adventure that has no heading such as "Chapter 2".
import type { Passage } from "../note-text/passages";
import { chapterName, headingOf, isChapterTitle, isStockTitle, KEYED_AREA, SCENE, type Heading } from "./titles";
import type { Topic } from "./topic";

export interface ImpliedChapters {
  /** The document, if it is one chapter and has no title of its own. */
  whole?: Topic;
  /** The chapters that headings open. */
  byHeading: Map<Passage, Topic>;
}

/** Words that speak to a GM about play, as lore and lists of people do not. */
const OF_PLAY = /\b(DC|CD|SG|DD) ?\d|\b\d+d\d+\b|\bthe (characters|party|players|PCs|adventurers|heroes)\b/gi;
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
  if (parts.some(({ title }) => isChapterTitle(title))) return openedBy([]);

  const [first, ...rest] = parts;
  const mayOpen = ({ title }: Part): boolean =>
    title !== "" && !isNoChapter(title) && !isStockTitle(title) && !SCENE.test(title) && !KEYED_AREA.test(title);
  const title = first && mayOpen(first) && rest.every(({ level }) => level > first.level) ? first : undefined;
  if (isChapterTitle(fileName))
    return title
      ? { byHeading: new Map([[title.passage, chapter(fileName, title.passage)]]) }
      : { ...openedBy([]), whole: chapter(fileName) };

  const signs = passages.flatMap(({ text }) => text.match(OF_PLAY) ?? []);
  if (signs.length < FEWEST_SIGNS_OF_PLAY || rest.length === 0) return openedBy([]);
  const below = title ? rest : parts;
  const top = below.reduce((highest, { level }) => Math.min(highest, level), Infinity);
  const sections = below.filter((part) => part.level === top && mayOpen(part));
  const divided = sections.filter((part) => (below[below.indexOf(part) + 1]?.level ?? 0) > top);
  // Sections that have sections of their own are chapters. Otherwise they are the scenes of one.
  if (divided.length >= 2 && divided.length * 2 > sections.length) return openedBy(sections);
  return title ? openedBy([title]) : { ...openedBy([]), whole: chapter(fileName) };
}
