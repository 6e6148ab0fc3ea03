// A region that the plugin keeps current for the GM alone. It is marked gm-only, so that no setting and no later
// change of mind can show it to players. It ends with a fingerprint of itself, which tells a GM's edit from ours
// without giving every note an id.
import { wordsOf } from "../../text/fold";
import { lineEndingOf } from "../../text/strings";
import { markOf } from "../../vault/ledger";
import { Note } from "../../vault/note";
import { appendBlock, findRegion, readRegion, regionBlock, writeRegion } from "../../vault/regions";
import { gmOnly } from "./tidy/add-text";

const SEAL = /\n<!-- campaign-vault:written (\w*) -->$/;

/** Blind to links, which Obsidian respells whenever a note is renamed. */
const sealOf = (content: string): string => markOf(content.replace(/\[\[.*?\]\]/g, "[[]]").replace(/[\s|-]+/g, " "));

export function hasSection(text: string, name: string): boolean {
  return findRegion(text, name) !== undefined;
}

/** An emptied region is ours again. */
export function isEdited(text: string, name: string): boolean {
  const region = readRegion(text, name);
  return region ? SEAL.exec(region)?.[1] !== sealOf(region.replace(SEAL, "")) : false;
}

/** Text added to a note with an open comment or code fence would land inside it. */
export function takesSection({ problem, blocks }: Note): boolean {
  return !problem && [...blocks.comments, ...blocks.fences].every(({ closed }) => closed);
}

function ownHeading(text: string, heading: string | undefined): { start: number; end: number } | undefined {
  if (!heading || !text.toLowerCase().includes(heading.toLowerCase())) return undefined;
  return new Note("", text).blocks.sections.find(({ title }) => wordsOf(title) === wordsOf(heading));
}

/** The note with the section as it should be. A new one goes under the GM's own `heading`, or brings it along. */
export function withSection(text: string, name: string, content: string, heading?: string): string {
  if (isEdited(text, name)) return text;
  const region = findRegion(text, name);
  const own = ownHeading(region ? text.slice(0, region.start) : text, heading);
  const body = gmOnly(heading && !own ? `## ${heading}\n\n${content}` : content);
  const sealed = `${body}\n<!-- campaign-vault:written ${sealOf(body)} -->`;
  if (region || !own || own.end === text.length) return writeRegion(text, name, sealed);
  return appendBlock(text.slice(0, own.end), regionBlock(name, sealed)) + lineEndingOf(text) + text.slice(own.end);
}
