// What a word says about a note, in its type, in a tag or as the name of its folder.
import { cached } from "../../basics/collections";
import { wordsOf } from "../../text/fold";
import { fileNameOf, folderOf, pathKey } from "../../vault/paths";
import type { Schema } from "../schema/schema";
import { bareWords, typeOfWords } from "../schema/vocabulary";
import { chapterNumberIn, sessionNumberIn } from "../session-number";

/** What a folder says its notes are. */
export interface FolderType {
  type: string;
  /** The folder that says so: this one, or one above it. */
  folder: string;
}

export interface TypeWords {
  /** For `type`, where every type's name counts. */
  named: (text: string) => string | undefined;
  /** For tags, folders and other keys, where "notes" or "reports" is just a word. */
  hinted: (text: string) => string | undefined;
  ofTag: (tag: string) => string | undefined;
  ofFolder: (folder: string) => FolderType | undefined;
}

const JUST_WORDS = ["note", "entity", "report", "campaign", "kill", "rolls", "experience"];
/** Those who merely have to do with the party are tagged so too. */
const THE_PARTY =
  /^(the )?(party|players|heroes|adventurers|helden|druzyna|gracze|jugadores|giocatori|joueurs|jogadores)$/;
const JOINING_WORD = / (of|in|and|de|del|di|della|du|des|der|und|do|da|y|e|et|i|z) /;
/** Some GMs keep their whole world in a "Compendium". */
const MAY_HOLD_A_WORLD = /^([ck]ompendi(um|o)|references?)$/;
const TYPE_TAG = /^(type|tipo|typ|category|categoria|kind)$/;
const RULES_MATTER = ["item", "creature", "reference", "character", "index"];

/** "Important NPCs", "Notas de sesión" and "Places of Interest" name a type. "Heroes of the Lance" is a title. */
function typeOfPhrase(text: string, hinted: TypeWords["hinted"]): string | undefined {
  const phrase = bareWords(text.replace(/[&+]/g, " and "));
  const words = phrase.split(" ");
  if (words.length > 4 || sessionNumberIn(text) !== undefined || chapterNumberIn(text) !== undefined) return undefined;
  const types = words.map(hinted);
  if (types.at(-1) === "template") return "template";
  if (/\b(prep|planning)\b/.test(phrase)) return "session-plan";
  if (types.includes("session") && !/\b(maps?|images?|audio|assets)\b/.test(phrase)) {
    return types.includes("session-plan") ? "session-plan" : (types.findLast(Boolean) ?? "session");
  }
  const head = (JOINING_WORD.test(phrase) ? words[0] : words.at(-1)) ?? "";
  const type = hinted(head);
  if (type === "pc") return head === "pcs" ? type : undefined;
  return head.endsWith("s") || head === "srd" || type === "npc" ? type : undefined;
}

/** Whether a folder's own word gives way to the folder above it. */
function yields(above: FolderType, own: string): boolean {
  if (above.type === "reference") {
    return !MAY_HOLD_A_WORLD.test(bareWords(fileNameOf(above.folder))) || RULES_MATTER.includes(own);
  }
  // "NPCs/Town" sorts people by where they live, and "Prep/Sessions" is still prep.
  if (above.type === "npc") return own === "location" || own === "faction" || own === "character";
  return above.type === "template" || (above.type === "session-plan" && own === "session");
}

/** Below "Chapters", "Session 4" or "jules-character" a note may be anything. */
function passesDown({ type }: FolderType, name: string): boolean {
  if (type === "session") return sessionNumberIn(name) === undefined;
  if (type === "character")
    return !wordsOf(name)
      .split(" ")
      .some((word) => typeOfWords(word) === "character");
  return type !== "chapter" && type !== "index";
}

export function readTypeWords({ types, rules }: Schema): TypeWords {
  const own = new Map<string, string>();
  for (const type of types.values()) for (const name of [type.plural, type.label]) own.set(wordsOf(name), type.name);
  for (const name of types.keys()) own.set(wordsOf(name), name);
  const named = cached((text) => own.get(wordsOf(text)) ?? own.get(bareWords(text)) ?? typeOfWords(bareWords(text)));
  const hinted = cached((text) => (JUST_WORDS.includes(named(text) ?? "") ? undefined : named(text)));

  // `npc/major` and `dnd/location` say what a note is. `location/saltmere` only says where.
  const ofTag = cached((tag) => {
    const parts = tag.split("/");
    const [head = "", last = ""] = [parts[0], parts.at(-1)];
    const [outer, inner] = [hinted(head), THE_PARTY.test(last) ? undefined : hinted(last)];
    if (parts.length === 1 || TYPE_TAG.test(head))
      return inner ?? (parts.length > 2 ? hinted(parts[1] ?? "") : undefined);
    if (outer === "character") return inner === "pc" || inner === "npc" ? inner : undefined;
    if (outer === "npc" || outer === "template" || outer === "session-plan" || head === "pc") return outer;
    if (outer) return outer === inner || head === "rules" || head === "spell" ? outer : undefined;
    return inner !== "session" &&
      inner !== "reference" &&
      (last === inner || /^(person|place|monster|quest)$/.test(last))
      ? inner
      : undefined;
  });

  const given = new Map<string, string>();
  for (const { name, folder, lineage } of [...types.values()].reverse()) {
    if (folder && lineage.includes("entity")) given.set(pathKey(folder), name);
  }
  for (const { type, folder, tag, key, name } of [...rules].reverse()) {
    if (folder && !tag && !key && !name) given.set(pathKey(folder), type);
  }
  const ofFolder: TypeWords["ofFolder"] = cached((folder) => {
    if (folder === "") return undefined;
    const name = fileNameOf(folder);
    const set = given.get(pathKey(folder));
    if (set) return { type: set, folder };
    const above = ofFolder(folderOf(folder));
    const type = hinted(name) ?? typeOfPhrase(name, hinted);
    if (above?.type === "none") return above;
    // Once a compendium has turned out to hold rules, all that lies deeper is rules too.
    if (type && above && yields(above, type)) return above.type === "reference" ? { ...above, folder } : above;
    if (type) return { type, folder };
    return above && passesDown(above, name) ? above : undefined;
  });
  return { named, hinted, ofTag, ofFolder };
}
