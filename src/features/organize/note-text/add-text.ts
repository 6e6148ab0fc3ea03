import { UserError } from "../../../basics/errors";
import type { Schema } from "../../../conventions/schema/schema";
import type { Section } from "../../../markdown/blocks";
import { wordsOf } from "../../../text/fold";
import { spanAt } from "../../../text/spans";
import { lineEndingOf } from "../../../text/strings";
import type { Draft } from "../../../vault/draft";
import { Note } from "../../../vault/note";
import { appendBlock } from "../../../vault/regions";
import { keyOf } from "../../../vault/values";
import type { Properties } from "../../../vault/yaml";
import { checkClosed } from "./passages";
import { regionsIn } from "./regions";

export const GM_NOTES = "GM Notes";
export const CANON_CONFLICTS = "Canon Conflicts";

/** Wraps Markdown in markers that hide it from players. The GM sees it as ordinary text. */
export function gmOnly(markdown: string): string {
  return `<!-- gm-only -->\n\n${markdown}\n\n<!-- /gm-only -->`;
}

/** Adds markers to secret text unless its heading hides it for certain. A heading inside it could end that section. */
export function secretUnder(schema: Schema, heading: string, markdown: string): string {
  const isSafe = schema.isSecretHeading(heading) && !/^ *(#|[=-]+$)/m.test(markdown);
  return markdown && !isSafe ? gmOnly(markdown) : markdown;
}

export interface Addition {
  /** Without one, the text goes above the note's first section. */
  heading?: string;
  markdown: string;
  secret?: boolean;
}

/** Where the addition goes, and whether its heading is there already. */
function placeFor(schema: Schema, note: Note, { heading, secret }: Addition): { at: number; headed: boolean } {
  const { text, blocks } = note;
  const regions = regionsIn(note);
  const sections = blocks.sections.filter(({ start }) => !spanAt(regions, start) && !/[\s>]/.test(text.charAt(start)));
  const parts = sections.filter((section, index) => index > 0 || section.level > 1);
  if (heading === undefined) return { at: parts[0]?.start ?? text.length, headed: true };
  const own = parts.find(({ title }) => wordsOf(title) === wordsOf(heading));
  const isBelow = ({ start }: Section): boolean => own !== undefined && start > own.start;
  if (own) return { at: parts.find(isBelow)?.start ?? text.length, headed: true };
  const firstSecret = parts.find(({ title, level }) => level <= 2 && schema.isSecretHeading(title));
  return { at: (secret ? undefined : firstSecret?.start) ?? text.length, headed: false };
}

/** Adds Markdown at the end of a section, which is made if need be. A secret is checked to be one where it lands. */
export function addText(draft: Draft, schema: Schema, path: string, addition: Addition): void {
  const { heading = "", markdown, secret } = addition;
  if (!markdown) return;
  draft.edit(path, (text) => {
    const note = new Note(path, text);
    checkClosed(schema, note);
    const { at, headed } = placeFor(schema, note, addition);
    const content = secret ? secretUnder(schema, heading, markdown) : markdown;
    const above = appendBlock(text.slice(0, at), headed ? content : `## ${heading}\n\n${content}`);
    const edited = above + (at < text.length ? lineEndingOf(text) : "") + text.slice(at);
    const hidden = spanAt(new Note(path, edited).secrets(schema.isSecretHeading).spans, above.trimEnd().length - 1);
    if (secret && (!hidden || /\S/.test(above.slice(at, Math.max(at, hidden.start)).replace(`## ${heading}`, "")))) {
      throw new UserError(`${path}: a secret would not stay hidden under "${heading}". Move the text by hand.`);
    }
    return edited;
  });
}

/** Sets properties, keeping the spelling that the note already has for each key. */
export function setPropertiesAsSpelled(draft: Draft, path: string, updates: Properties): void {
  const keys = new Map(Object.keys(draft.properties(path)).map((key) => [keyOf(key), key]));
  const entries = Object.entries(updates).map(([key, value]) => [keys.get(keyOf(key)) ?? key, value] as const);
  draft.setProperties(path, Object.fromEntries(entries));
}
