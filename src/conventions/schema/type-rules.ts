import { isRecord } from "../../basics/collections";
import { UserError } from "../../basics/errors";
import { escapeRegExp, lineEndingOf } from "../../text/strings";
import type { Note } from "../../vault/note";
import { textOf } from "../../vault/values";
import { toYaml } from "../../vault/yaml";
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

/** A rule as it is written in the note. */
export type WrittenRule = Omit<TypeRule, "name"> & { name?: string };

/** The note's text with these rules put first, one to a line. A remark becomes the line's comment. */
export function addRules(text: string, rules: readonly (WrittenRule & { remark?: string })[]): string {
  if (rules.length === 0) return text;
  const opening = /^rules:[ \t]*(\[\])?[ \t]*(?=\r?\n( *))/m.exec(text);
  if (!opening)
    throw new UserError(`${RULES_PATH} needs a line "rules:" with one rule to a line below it. Correct it.`);
  const isFlush = /^\r?\n-/.test(text.slice(opening.index + opening[0].length));
  const indent = isFlush ? "" : opening[2] || "  ";
  const lines = rules.map(({ remark, ...rule }) => {
    const entry = toYaml({ rule }, 1).trim().slice("rule: {".length, -1);
    return `${lineEndingOf(text)}${indent}- { ${entry} }${remark ? ` # ${remark}` : ""}`;
  });
  return `${text.slice(0, opening.index)}rules:${lines.join("")}${text.slice(opening.index + opening[0].length)}`;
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
