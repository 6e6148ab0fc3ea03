// Says what a note is: by its `type`, else by the vault's rules, else by the usual words in its keys, folder and tags.
import { cached } from "../../basics/collections";
import { wordsOf } from "../../text/fold";
import { ID_FIELD, DRAFT_ID_PREFIX } from "../../vault/ledger";
import type { Note } from "../../vault/note";
import { fileNameOf, folderOf, isInside } from "../../vault/paths";
import { fieldOf, itemsOf, textOf, textsOf } from "../../vault/values";
import { META_FOLDER } from "../schema/meta-note";
import type { Schema } from "../schema/schema";
import type { TypeRule } from "../schema/type-rules";
import { bareWords, PLAYER_KEYS, TYPE_KEYS } from "../schema/vocabulary";
import { chapterNumberIn, sessionNumberIn } from "../session-number";
import {
  namesCompanion,
  namesList,
  namesPrep,
  namesSession,
  namesTemplate,
  sessionDocumentIn,
  SHEET,
  splitLabel,
} from "./name-hints";
import { readTypeWords, type TypeWords } from "./type-words";

/** A sign of what a note is. With none of folder, tag and key, the sign is its name. */
export interface Hint {
  type: string;
  folder?: string;
  tag?: string;
  key?: string;
  value?: string;
}

export interface Typing {
  type: string | null;
  /** The sign that was followed, unless the note's own `type` spoke. */
  hint?: Hint;
}

const IMPORTED_RULES = /^(ttrpg-cli|compendium\/src)\b|^json5e-|^pf2e$/;
const RULEBOOK = /^(srd|phb|xphb|dmg|mm|players handbook|monster manual|dungeon masters guide|basic rules)\b/;
const STANDING = /^(active|current|inactive|retired|former|dead|deceased|guests?|pregens?)\b/;

const valuesOf = (note: Note, key: string): string[] =>
  itemsOf(fieldOf(note.data, key)).map((item) => textOf(item) ?? "");
const has = (note: Note, ...keys: string[]): boolean => fieldOf(note.data, ...keys) !== undefined;
const isFolderNote = (note: Note): boolean => bareWords(note.name) === bareWords(fileNameOf(folderOf(note.path)));

function fits({ tag, key, value, name }: TypeRule, note: Note, words: TypeWords): boolean {
  const values = key ? valuesOf(note, key).map(wordsOf) : [];
  // `location/saltmere` is no case of `location`.
  const isCase = (own: string): boolean =>
    own.startsWith(`${tag}/`) && (!words.hinted(tag ?? "") || words.ofTag(own) !== undefined);
  return (
    (!name || name.test(note.name)) &&
    (!key || (value ? values.includes(wordsOf(value)) : values.length > 0)) &&
    (!tag || labellingTags(note).some((own) => own === tag || isCase(own)))
  );
}

/** Tags that label the note. One in the middle of a sentence labels only that sentence. */
function labellingTags(note: Note): string[] {
  const inProse = note.bodyTags.filter(({ start }) => {
    const before = note.text.slice(note.text.lastIndexOf("\n", start) + 1, start);
    return !/^[\s*_>]*(\w+[*_]*::?[*_]*)?([\s,]*#\S+)*[\s,]*$/.test(before.slice(0, 200));
  });
  if (inProse.length === 0) return note.tags;
  const listed = textsOf(fieldOf(note.data, "tags", "tag")).flatMap((tags) => tags.split(/[,\s#]+/));
  const alone = note.bodyTags.filter((tag) => !inProse.includes(tag)).map(({ name }) => name);
  return [...listed, ...alone].map((tag) => tag.toLowerCase());
}

function isImportedRules(note: Note): boolean {
  const marks = [...textsOf(fieldOf(note.data, "cssclasses", "cssclass")), ...note.tags];
  return (
    marks.some((mark) => IMPORTED_RULES.test(mark)) ||
    RULEBOOK.test(wordsOf(textOf(note.data.source) ?? "")) ||
    (has(note, "school") && has(note, "casting_time", "components"))
  );
}

function byKey(note: Note, words: TypeWords): Hint | undefined {
  for (const key of TYPE_KEYS) {
    const value = valuesOf(note, key).find(words.hinted);
    if (value) return { type: words.hinted(value) ?? "", key, value };
  }
  return undefined;
}

function byTag(note: Note, words: TypeWords): Hint | undefined {
  const tags = labellingTags(note).filter(words.ofTag);
  const tag = tags.find((one) => words.ofTag(one) !== "character" && words.ofTag(one) !== "lore") ?? tags[0];
  return tag === undefined ? undefined : { type: words.ofTag(tag) ?? "", tag };
}

function byName(note: Note, words: TypeWords): Hint | undefined {
  const folder = fileNameOf(folderOf(note.path));
  const name = wordsOf(note.name);
  if (namesSession(note.name) || (has(note, "session_number") && !byTag(note, words))) return { type: "session" };
  if (sessionNumberIn(folder) !== undefined && /^(notes|recap|summary|log|prep|plan|wrap ?up)$/.test(name)) {
    return { type: "session" };
  }
  const isOverview = name === "overview" && chapterNumberIn(folder) !== undefined;
  const ownsChapterFolder = isFolderNote(note) && words.ofFolder(folderOf(folderOf(note.path)))?.type === "chapter";
  if (isOverview || ownsChapterFolder || chapterNumberIn(note.name) !== undefined) return { type: "chapter" };
  return undefined;
}

/** The first sign that speaks. A note's own folder outweighs its tags, and they outweigh a folder further up. */
function firstHint(note: Note, words: TypeWords): Hint | undefined {
  const folder = words.ofFolder(folderOf(note.path));
  if (folder?.type === "reference") return folder;
  if (isImportedRules(note)) return { type: "reference" };
  const isVague = folder === undefined || ["character", "chapter", "lore", "index"].includes(folder.type);
  const near =
    !isVague && (folder.folder === folderOf(note.path) || folder.type === "session-plan") ? folder : undefined;
  const label = words.hinted(splitLabel(note.name)?.label ?? "");
  return (
    byKey(note, words) ??
    near ??
    byName(note, words) ??
    byTag(note, words) ??
    folder ??
    (label ? { type: label } : undefined)
  );
}

/** The party is shown to players unasked, so a note among the characters is a PC only with good reason. */
function characterType(note: Note, hint: Hint, words: TypeWords): string | null {
  const name = wordsOf(note.name);
  if (/. story$/.test(name)) return "character-story";
  if (SHEET.test(name)) return "pc";
  if (namesCompanion(note.name)) return null;
  if (hint.type === "character") return has(note, ...PLAYER_KEYS) ? "pc" : "npc";
  const hasStats = has(note, "class", "level", ...PLAYER_KEYS);
  // A handout is tagged #player too.
  if (hint.folder === undefined)
    return hint.tag !== "player" || hasStats || words.ofFolder(folderOf(note.path)) ? "pc" : null;
  // A note that names its character is about the person who plays it.
  if (has(note, "character", "plays") && !has(note, "class", "level")) return null;
  const folder = folderOf(note.path);
  const isListed = hint.folder === folder || STANDING.test(bareWords(fileNameOf(folder))) || isFolderNote(note);
  return isListed || hasStats || byTag(note, words)?.type === "pc" ? "pc" : null;
}

function sessionType(note: Note, words: TypeWords): string {
  const folder = folderOf(note.path);
  const isPrep = words.ofFolder(folder)?.type === "session-plan" || namesPrep(fileNameOf(folder));
  return isPrep ? "session-plan" : sessionDocumentIn(note.name, words);
}

function withoutHint(note: Note, words: TypeWords): string | null {
  const name = bareWords(note.name);
  const amongCharacters = note.path.split("/").some((folder) => words.hinted(folder) === "character");
  if (amongCharacters && SHEET.test(name)) return "pc";
  if (namesPrep(note.name) || words.hinted(name) === "session-plan") return "session-plan";
  if (words.hinted(name) === "reference" || /\b(house|homebrew|table) rules$/.test(name)) return "reference";
  return words.hinted(name) === "lore" ? "lore" : null;
}

/** A folder or a tag speaks for many notes. The name tells the list, the plan and the diary from the thing itself. */
function refine(note: Note, hint: Hint | undefined, words: TypeWords): string | null {
  const kind = hint?.type;
  if (kind === "none") return null;
  if (kind === "reference" || kind === "template" || kind === "session-plan") return kind;
  if (namesTemplate(note.name)) return "template";
  if (bareWords(note.name) === "campaign overview") return "campaign";
  const namesItsFolder = hint?.folder === folderOf(note.path) && isFolderNote(note);
  if (namesItsFolder || (namesList(note.name, kind, words) && !byName(note, words))) return "index";
  if (!hint) return withoutHint(note, words);
  if (kind === "session") return sessionType(note, words);
  if (kind === "pc" || kind === "character") return characterType(note, hint, words);
  return kind === "chapter" && namesPrep(note.name) ? "session-plan" : hint.type;
}

/** A template shared with other notes often leaves a `type` that is not quite meant. */
function checkDeclared(note: Note, type: string, words: TypeWords): string {
  if (note.data[ID_FIELD] !== undefined) return type;
  if (/template/i.test(note.name) && namesTemplate(note.name)) return "template";
  if (type === "pc" && words.hinted(note.name) === "pc") return "index";
  if (type === "session" && !has(note, "status", "played", "documents")) return sessionType(note, words);
  const mayBeRules = type === "item" || type === "creature";
  return mayBeRules && words.ofFolder(folderOf(note.path))?.type === "reference" ? "reference" : type;
}

/** A folder's rule is as good as a folder's name, so it gives way to a folder inside it, such as "Sessions/Prep". */
function byRule({ type, tag, key, value }: TypeRule, note: Note, words: TypeWords): Hint | undefined {
  if (tag || key) return { type, tag, key, value };
  const hint = words.ofFolder(folderOf(note.path));
  return hint?.type === "none" || hint?.folder === folderOf(note.path) ? hint : undefined;
}

export function createTyper(schema: Schema): (note: Note) => Typing {
  const { config, rules } = schema;
  const words = readTypeWords(schema);
  // Thousands of notes share a few folders.
  const rulesFor = cached((folder) => rules.filter((rule) => !rule.folder || isInside(`${folder}/`, rule.folder)));
  return (note) => {
    if (isInside(note.path, META_FOLDER)) return { type: null };
    if (isInside(note.path, config.reports_folder)) return { type: "report" };
    if (isInside(note.path, config.templates_folder)) return { type: "template" };
    const folder = words.ofFolder(folderOf(note.path));
    if (folder?.type === "template") return { type: "template", hint: folder };

    const written = valuesOf(note, "type");
    const declared = written.map(words.named).find(Boolean);
    // A deck or an answer that the plugin filed is a plain note, though it be named after a session.
    const isPlain = declared === "note" && !textOf(note.data[ID_FIELD])?.startsWith(DRAFT_ID_PREFIX);
    const isVague = declared === undefined || declared === "character" || isPlain;
    if (!isVague) return { type: checkDeclared(note, declared, words) };

    const rule = rulesFor(folderOf(note.path)).find((candidate) => fits(candidate, note, words));
    if (rule?.name) return { type: rule.type === "none" ? null : rule.type };
    // A `type` that names none of ours may be a creature type, so folders and tags come before it.
    const hint =
      (rule && byRule(rule, note, words)) ??
      firstHint(note, words) ??
      (declared === "character" ? { type: declared } : undefined);
    return { type: refine(note, hint, words) ?? (hint ? null : (written[0]?.toLowerCase() ?? null)), hint };
  };
}

export function createClassifier(schema: Schema): (note: Note) => string | null {
  const typer = createTyper(schema);
  return (note) => typer(note).type;
}
