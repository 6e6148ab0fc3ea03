// A generated section is a region that the plugin keeps current for the GM. It is marked gm-only, so that no setting
// can show it to players. It ends with a fingerprint of its content, which shows whether the GM has edited it.
import { wordsOf } from "../../../text/fold";
import { lineEndingOf } from "../../../text/strings";
import { markOf } from "../../../vault/ledger";
import { Note } from "../../../vault/note";
import { appendBlock, findRegion, readRegion, regionBlock, writeRegion } from "../../../vault/regions";
import { gmOnly } from "../note-text/add-text";

const FINGERPRINT = /\n<!-- campaign-vault:written (\w*) -->$/;

/** The fingerprint ignores links, which Obsidian rewrites whenever a note is renamed. */
const fingerprintOf = (content: string): string =>
  markOf(content.replace(/\[\[.*?\]\]/g, "[[]]").replace(/[\s|-]+/g, " "));

export function hasSection(text: string, name: string): boolean {
  return findRegion(text, name) !== undefined;
}

/** Whether the GM has edited the section. Emptying it hands it back to the plugin. */
export function isEdited(text: string, name: string): boolean {
  const region = readRegion(text, name);
  return region ? FINGERPRINT.exec(region)?.[1] !== fingerprintOf(region.replace(FINGERPRINT, "")) : false;
}

/** Whether a section can be added. After an open comment or code fence it would land inside that. */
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
  const stamped = `${body}\n<!-- campaign-vault:written ${fingerprintOf(body)} -->`;
  if (region || !own || own.end === text.length) return writeRegion(text, name, stamped);
  return appendBlock(text.slice(0, own.end), regionBlock(name, stamped)) + lineEndingOf(text) + text.slice(own.end);
}
