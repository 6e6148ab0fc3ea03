import { META_FOLDER } from "../schema/meta-note";
import type { Schema } from "../schema/schema";
import type { TypeRule } from "../schema/type-rules";
import { bareWords, typeOfWords } from "../schema/vocabulary";
import type { Note } from "../vault/note";
import { folderOf, isInside, pathKey } from "../vault/paths";
import { wordsOf } from "../vault/text";
import { fieldOf, itemsOf, textOf } from "../vault/values";
import { sessionNumberIn } from "./session-number";

const TYPE_KEYS = ["noteType", "fileClass", "NoteIcon", "category", "tipo", "typ", "entity_type"];
/** `npc/major` says what a note is. `location/saltmere` only says where. */
const TYPING_TAG_PREFIXES = ["npc", "pc", "template"];
const PREP_WORDS = /\b(plan|plans|planning|prep|preparation|preparacion|preparazione|vorbereitung|preparacao)\b/;

/** Makes the function that says what a note is: by `type`, else by the vault's rules, else by the usual words. */
export function createClassifier(schema: Schema): (note: Note) => string | null {
  const { config, types, rules } = schema;
  const own = new Map<string, string>();
  for (const type of types.values()) for (const name of [type.plural, type.label]) own.set(wordsOf(name), type.name);
  for (const name of types.keys()) own.set(wordsOf(name), name);

  const known = new Map<string, string | undefined>();
  function typeNamed(text: string): string | undefined {
    if (!known.has(text)) known.set(text, own.get(bareWords(text)) ?? typeOfWords(bareWords(text)));
    return known.get(text);
  }
  /** For tags, folders and other keys, where "notes" or "reports" is just a word. */
  function typeHinted(text: string): string | undefined {
    const type = typeNamed(text);
    return type && !["note", "entity", "report", "campaign", "kill", "rolls", "experience"].includes(type)
      ? type
      : undefined;
  }
  const firstType = (value: unknown, read: typeof typeNamed): string | undefined =>
    itemsOf(value)
      .map((item) => read(textOf(item) ?? ""))
      .find(Boolean);

  const folderTypes = new Map<string, string | undefined>();
  for (const type of [...types.values()].reverse()) {
    if (type.folder && type.lineage.includes("entity")) folderTypes.set(pathKey(type.folder), type.name);
  }
  function typeOfFolder(folder: string): string | undefined {
    if (folder === "") return undefined;
    const key = pathKey(folder);
    if (!folderTypes.has(key)) {
      const above = typeOfFolder(folderOf(folder));
      const own = typeHinted(folder.slice(folder.lastIndexOf("/") + 1));
      // "Rules/Items" is reference, not the party's loot. Below "Characters" or "Chapters" a note may be anything.
      const passesDown = above !== "character" && above !== "chapter";
      // "NPCs/Town" sorts people by where they live.
      const prevails = above === "reference" || above === "template" || (above === "npc" && own !== "pc");
      folderTypes.set(key, prevails ? above : (own ?? (passesDown ? above : undefined)));
    }
    return folderTypes.get(key);
  }

  function guess(note: Note): string | undefined {
    const name = wordsOf(note.name);
    const byFolder = typeOfFolder(folderOf(note.path));
    if (
      /^(readme|index)$|\b(index|moc)$/.test(name) ||
      (byFolder && name === bareWords(folderOf(note.path).split("/").pop() ?? ""))
    )
      return "index";
    if (name === "campaign overview") return "campaign";
    const byTag = note.tags.map((tag) => {
      const [head = "", ...rest] = tag.split("/");
      if (rest.length === 0) return typeHinted(head);
      return head === "type"
        ? typeHinted(rest[0] ?? "")
        : TYPING_TAG_PREFIXES.find((type) => type === typeHinted(head));
    });
    const hinted =
      firstType(fieldOf(note.data, ...TYPE_KEYS), typeHinted) ??
      (byFolder === "character" ? undefined : byFolder) ??
      byTag.find(Boolean) ??
      byFolder;
    const numbered = sessionNumberIn(note.name) !== undefined || fieldOf(note.data, "session_number") !== undefined;
    if (hinted === "session" || (numbered && (!hinted || hinted === "chapter"))) {
      return PREP_WORDS.test(name) ? "session-plan" : /\bwrap ?up\b/.test(name) ? "session_wrap" : "session";
    }
    const amongCharacters = note.path
      .split("/")
      .slice(0, -1)
      .some((folder) => typeHinted(folder) === "character");
    if (hinted !== "npc" && amongCharacters && /\bsheet$/.test(name)) return "pc";
    if (hinted === "character") return fieldOf(note.data, "player") === undefined ? "npc" : "pc";
    return hinted ?? (PREP_WORDS.test(name) && /\bsession\b/.test(name) ? "session-plan" : undefined);
  }

  return (note) => {
    if (isInside(note.path, META_FOLDER)) return null;
    if (isInside(note.path, config.reports_folder)) return "report";
    if (isInside(note.path, config.templates_folder) || typeOfFolder(folderOf(note.path)) === "template")
      return "template";
    const written = fieldOf(note.data, "type");
    const declared = firstType(written, typeNamed);
    if (declared && declared !== "character") return declared;
    const rule = rules.find((candidate) => fits(candidate, note));
    if (rule) return rule.type === "none" ? null : rule.type;
    // A `type` that names none of ours may be a creature type, so folders and tags come before it.
    return guess(note) ?? (declared ? "npc" : (textOf(written)?.toLowerCase() ?? null));
  };
}

function fits({ folder, tag, key, value, name }: TypeRule, note: Note): boolean {
  const values = key ? itemsOf(fieldOf(note.data, key)).map((item) => wordsOf(textOf(item) ?? "")) : [];
  return (
    (!folder || isInside(note.path, folder)) &&
    (!name || name.test(note.name)) &&
    (!key || (value ? values.includes(wordsOf(value)) : values.length > 0)) &&
    (!tag || note.tags.some((own) => own === tag || own.startsWith(`${tag}/`)))
  );
}
