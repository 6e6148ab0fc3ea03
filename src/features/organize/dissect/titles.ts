// What the wording of a title says: that it opens a chapter, a scene or a room, or none of them.
import { plainText } from "../../../audience/player-text";
import { headingKey, kindOfHeading } from "../../../conventions/sessions/headings";
import { wordsOf } from "../../../text/fold";
import type { Passage } from "../note-text/passages";

const NUMBER = String.raw`(\d+|(?=[ivx])x{0,3}(i[xv]|v?i{0,3})|one|two|three|four|five|six|seven|eight|nine|ten|eleven|twelve)`;
const CHAPTER_WORD =
  "chapter|act|part|episode|capitulo|capitolo|chapitre|kapitel|rozdzial|acto|acte|atto|akt|parte|partie|teil|czesc|episodio";
const NUMBERED_CHAPTER = new RegExp(`^(${CHAPTER_WORD}) ${NUMBER}( |$)`);
const PROLOGUE_OR_EPILOGUE = /^(prolog|epilog)(ue|o)?\b/;
export const SCENE =
  /^(?:scene|encounter|escena|scena|scène|szene|cena)(?: [\divx.]+[a-z]?\b\s*[:.–—-]?|\s*[:–—])\s*(.*)/i;
/** A room of a map, such as "K12. Hallway" or "Area 3: The Well". "D6 Rumours" is a table. */
export const KEYED_AREA =
  /^((?!D(?:4|6|8|10|12|20) )[A-Z]\d{1,2}[a-z]?|(?:Area|Room) [A-Z]?\d{1,2}[a-z]?)\b[\s.:–—-]*(.*?)[\s.–—-]*$/;
/** Headings that any chapter may have, and that are not scenes. */
const STOCK =
  /\b(overview|summary|synopsis|introduction|background|hooks?|goals?|rewards?|treasure|conclusion|aftermath|notes?|running|setup|appendix|advancement|developments?|timeline|rumou?rs|relat(ed|ions|ionships)|strategies|what|read aloud|credits|contents|mechanics|tactics)\b|^(description|images?|maps?|loot|results?|music|start|end|combat|todo)$|\brecap$/;
/** Headings that only hold the scenes, sum them up or divide a stat block. */
const FRAME =
  /^(areas( of .*)?|rooms|concept|history( info)?|inhabitants|phases|outline|storyline|stat ?blocks?|(re)?a[ck]tion(s|en)?|traits|merkmale|ablauf|uberblick|einleitung|hintergrund|raume|deroulement|contexte|trasfondo|introduccion|desenlace|introduzione|antefatto|inleiding|achtergrond|introducao|wstep)$/;

const STAT_BLOCK = /^\W*(statblock|armou?r class|AC\b|RK\b|r[üu]stungsklasse|clase de armadura|classe d.arm)/im;

export const isStatBlock = (passage: Passage | undefined): boolean => STAT_BLOCK.test(passage?.text ?? "");
export const titleOf = (markdown: string): string => plainText(markdown).replace(/^[^\p{L}\p{N}"“]+|[\s:]+$/gu, "");
export const isNumberedChapter = (title: string): boolean => NUMBERED_CHAPTER.test(wordsOf(title));
export const isChapterTitle = (title: string): boolean =>
  isNumberedChapter(title) || PROLOGUE_OR_EPILOGUE.test(wordsOf(title));
export const isStockTitle = (title: string): boolean => STOCK.test(wordsOf(title)) || isFrameTitle(title);

/** A short title such as "Summary", "Scenes" or "Loot", in any language. */
function isFrameTitle(title: string): boolean {
  const key = headingKey(title);
  return FRAME.test(key) || (key.split(" ").length <= 3 && kindOfHeading(key) !== undefined);
}

export const chapterName = (title: string): string => title.replace(/\s*[:–—]\s*|\. /, " - ");

/** A document without Markdown has its chapters and scenes on bare lines. */
export function isBareTitle(line: string): boolean {
  if (line.length > 80 || /\n|[.,]$|^[^:]*[!?]$|^([-*+>]|\d+\.) /.test(line)) return false;
  return isChapterTitle(line) || SCENE.test(titleOf(line));
}

/** The level of a title on a bare line, which ranks below every Markdown heading. */
export const BARE_LEVEL = 7;

export interface Heading {
  level: number;
  title: string;
}

export function headingOf({ heading, text }: Passage): Heading | undefined {
  if (heading) return { level: heading.level, title: titleOf(heading.title) };
  if (!isBareTitle(text)) return undefined;
  return { level: BARE_LEVEL + Number(SCENE.test(titleOf(text))), title: titleOf(text) };
}
