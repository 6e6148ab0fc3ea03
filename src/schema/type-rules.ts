import { isRecord } from "../vault/collections";
import type { Note } from "../vault/note";
import { escapeRegExp } from "../vault/text";
import { textOf } from "../vault/values";
import { tidyFolder } from "./config";
import { META_FOLDER, readMetaBlock } from "./meta-note";
import type { NoteType } from "./types";

export const RULES_PATH = `${META_FOLDER}/type-rules.md`;

/** A note is of `type` if it meets every condition given. */
export interface TypeRule {
  /** Or "none". */
  type: string;
  folder?: string;
  tag?: string;
  key?: string;
  value?: string;
  name?: RegExp;
}

export function readTypeRules(note: Note | undefined, types: Map<string, NoteType>): TypeRule[] {
  const block = readMetaBlock(note, /^rules:/m);
  if (!block) return [];
  const rules = block.data.rules ?? [];
  if (!Array.isArray(rules)) throw block.mistake(["rules"], "rules must be a list, each line starting with a dash.");
  return rules.map((entry: unknown, index) => {
    const fail = (message: string): Error => block.mistake(["rules"], `rule ${index + 1} ${message}`);
    if (!isRecord(entry)) throw fail("must look like { type: npc, folder: People }.");
    const [type, folder, tag, key, value, name] = ["type", "folder", "tag", "key", "value", "name"].map((k) =>
      textOf(entry[k]),
    );
    if (!type || (type !== "none" && !types.has(type))) throw fail("needs a type from entity-types.md, or none.");
    if (!folder && !tag && !key && !name) throw fail("needs a folder, a tag, a key or a name.");
    const pattern = name ? new RegExp(`^${name.split("*").map(escapeRegExp).join(".*")}$`, "i") : undefined;
    return {
      type,
      folder: folder && tidyFolder(folder),
      tag: tag?.replace(/^#/, "").toLowerCase(),
      key,
      value,
      name: pattern,
    };
  });
}
