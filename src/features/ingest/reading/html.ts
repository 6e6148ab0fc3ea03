import { Parser } from "htmlparser2";
import { lineAt } from "../../../text/strings";
import type { ExportFile } from "../export";
import { MAX_DEPTH, mistake, tooDeep } from "./limits";

export interface Tag {
  classes: string[];
  attributes: Record<string, string | undefined>;
  children: (Tag | string)[];
  /** Its offset in the file. */
  start: number;
}

const CHUNK_LENGTH = 50_000;

/** Hands over each element of a class as it closes, so that a long page is never held as one tree. */
export async function eachTag(
  { path, text, pace }: ExportFile,
  className: string,
  visit: (tag: Tag) => void,
): Promise<void> {
  const open: (Tag | undefined)[] = [];
  let hasEnded = false;
  const parser: Parser = new Parser({
    onopentag(_, attributes) {
      if (open.length >= MAX_DEPTH) throw tooDeep(path, lineAt(text, parser.startIndex));
      const classes = attributes.class?.split(/\s+/) ?? [];
      const tag = { classes, attributes, children: [], start: parser.startIndex };
      const parent = open.at(-1);
      parent?.children.push(tag);
      open.push(parent || classes.includes(className) ? tag : undefined);
    },
    ontext: (content) => open.at(-1)?.children.push(content),
    onclosetag() {
      const tag = open.pop();
      if (!tag || open.at(-1)) return;
      if (hasEnded)
        throw mistake(
          path,
          `line ${lineAt(text, tag.start)}`,
          `expected the end of this ${className}, but the file ends first`,
        );
      visit(tag);
    },
  });
  for (let at = 0; at < text.length; at += CHUNK_LENGTH) {
    await pace();
    parser.write(text.slice(at, at + CHUNK_LENGTH));
  }
  hasEnded = true;
  parser.end();
}

/** The outermost elements of a class within an element. */
export function findAll(within: Tag, className: string): Tag[] {
  return within.children.flatMap((child) => {
    if (typeof child === "string") return [];
    return child.classes.includes(className) ? child : findAll(child, className);
  });
}

export function textIn(tag: Tag | undefined): string {
  const whole = (node: Tag | string): string => (typeof node === "string" ? node : node.children.map(whole).join(""));
  return tag ? whole(tag).replace(/\s+/g, " ").trim() : "";
}
