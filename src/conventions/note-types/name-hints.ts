// What a note's own name says about it: that it is a list, a template, a plan or a page that goes with a character.
import { wordsOf } from "../../text/fold";
import { inAnyLanguage } from "../languages/languages";
import { withoutDates } from "../real-dates";
import { bareWords } from "../schema/vocabulary";
import { SESSION, splitSessionName } from "../session-number";
import type { TypeWords } from "./type-words";

const TEMPLATE = /^(template|plantilla|vorlage|szablon)\b|\b(template|plantilla|vorlage|szablon)$/;
const INDEX =
  /^(overview|home|list|about)$|\b(readme|index|moc|tracker|roster|dashboard|ubersicht|overzicht|oversikt|sommaire)$/;
const LIST_WORDS =
  /\b(the|of|all|list|lista|liste|de|di|des|der|overview|directory|database|table|major|minor|main|other|misc|known|notable|important|key|random|story|active)\b/g;
/** These are prep wherever they stand. "Plan" alone may be part of a title. */
const PREP = /\b(prep|planning|preparacion|preparazione|vorbereitung|preparacao|przygotowanie)\b/;
const PREP_LABEL =
  /^((gm|dm|keeper|session) )?(plans?|(plan|notes|ideas) for|preparation|outline|ideas|draft|agenda|planung|plano|piano)( notes)?$|^(gm|dm|keeper)s?( notes)?$/;
const COMPANION =
  /\b(notes?|development|progression|backstory|background|history|lore|journals?|diary|inventory|equipment|loot|funds|treasury|prompts|motivations|relationships|goals|secrets|spells|spellbook|build|stats|ideas|notas|trasfondo|diario|inventario|notizen|hintergrund|inventar|inventaire|notatki|ekwipunek)$/;

export const SHEET = /\b(character )?(sheet|ficha|scheda|fiche|charakterbogen)$/;

export function namesTemplate(name: string): boolean {
  return TEMPLATE.test(bareWords(name));
}

/** "README", "NPC list" or "Major groups". `kind` is what the note would be otherwise. */
export function namesList(name: string, kind: string | undefined, words: TypeWords): boolean {
  const bare = bareWords(name);
  if (INDEX.test(bare)) return true;
  const subject = bare.replace(LIST_WORDS, "").trim();
  const type = words.hinted(bare) ?? words.hinted(subject);
  if (!type || ["lore", "reference", "session-plan"].includes(type)) return false;
  if (kind === undefined || type === "pc" || /\b(list[ae]?|directory|database)\b/.test(bare)) return true;
  // "The Guild" or "Town" may be all the name that a thing has.
  return subject.endsWith("s") && !bare.startsWith("the ");
}

export function namesCompanion(name: string): boolean {
  return COMPANION.test(wordsOf(name));
}

export function namesPrep(name: string): boolean {
  const labels = [splitSessionName(name)?.rest ?? "", ...name.split(/ [-–—] |[()[\]]/).map(wordsOf)];
  return PREP.test(wordsOf(name)) || labels.some((label) => PREP_LABEL.test(label));
}

/** Which of a session's documents a note is. */
export function sessionDocumentIn(name: string, words: TypeWords): string {
  const bare = wordsOf(name);
  if (namesPrep(name)) return "session-plan";
  if (/\bwrap ?up\b/.test(bare)) return "session_wrap";
  if (/\b(play notes|transcript)\b/.test(bare)) return "session-play-notes";
  return namesMaterial(name) || words.hinted(bare) === "session-plan" ? "session-plan" : "session";
}

/** "Session 3 NPCs" is made ready for the session, and is not its record. */
export function namesMaterial(name: string): boolean {
  return /^(npcs|maps?|loot|handouts?|encounters|scenes|monsters|stat ?blocks)$/.test(
    splitSessionName(name)?.rest ?? "",
  );
}

const ACCOUNT_WORDS = inAnyLanguage(({ headings }) => `${headings.notes}|${headings.account}|${headings.recap}`);
const BESIDE_DATE = new RegExp(`^(?:${SESSION})(?: (?:${ACCOUNT_WORDS}))?$`);

/** Outside a folder of sessions, "Loot from session 3" only mentions one, and "S3 Cellar" is a room on a map. */
export function namesSession(name: string): boolean {
  const rest = splitSessionName(name)?.rest;
  if (rest === undefined) return withoutDates(name) !== name && BESIDE_DATE.test(wordsOf(withoutDates(name)));
  if (/^s\d\b/i.test(name)) return false;
  return !/^(?!notes|recap|summary).*\b(from|for|in|of|after|before) session/.test(wordsOf(name));
}

/** The label in "NPC - Bob" or "Bob (NPC)", and the name without it. */
export function splitLabel(name: string): { label: string; rest: string } | undefined {
  const before = /^(\p{L}+) [-–—] (.+)$/u.exec(name);
  if (before) return { label: before[1] ?? "", rest: before[2] ?? "" };
  const after = /^(.+) \((\p{L}+)\)$/u.exec(name);
  return after ? { label: after[2] ?? "", rest: after[1] ?? "" } : undefined;
}
