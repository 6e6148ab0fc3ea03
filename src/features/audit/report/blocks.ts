// A report is a run of blocks. Each opens with a comment that fingerprints the lines written for it, so that any other
// line is known to be the GM's, and is kept when the report is written again.
import { replaceLinks } from "../../../markdown/links";
import { hash } from "../../../text/bytes";

export interface Block {
  key: string;
  /** What became of a finding. */
  state?: string;
  text: string;
}

export interface EarlierBlock extends Block {
  /** What the GM wrote in it. */
  remarks: string;
}

const MARKER = /^<!-- qa (\S+)(?: \((\w+)\))?: ([\w ]*)-->$/gm;
const LEFT_OVER = "remarks";

/** A line's fingerprint ignores its links, since renaming a note rewrites them. */
const markOf = (line: string): string => hash(line.replace(/\[\[.*?\]\]/g, "").trim()).slice(-4);

const joined = (lines: string[]): string =>
  lines
    .join("\n")
    .replace(/\n{3,}/g, "\n\n")
    .replace(/^\n+|\s+$/g, "");

export function readBlocks(text: string): EarlierBlock[] {
  const markers = [...text.matchAll(MARKER)];
  const blocks = markers.map(({ 0: marker, 1: key = "", 2: state, 3: marks = "", index }, i): EarlierBlock => {
    const unseen = marks.trim().split(" ");
    const [ours, theirs]: [string[], string[]] = [[], []];
    for (const line of text.slice(index + marker.length, markers[i + 1]?.index).split("\n")) {
      const at = line.trim() ? unseen.indexOf(markOf(line)) : -1;
      if (at !== -1) unseen.splice(at, 1);
      if (at !== -1 || !line.trim()) ours.push(line);
      if (at === -1) theirs.push(line);
    }
    return { key, state, text: joined(ours), remarks: joined(theirs) };
  });
  return [{ key: "", text: "", remarks: joined([text.slice(0, markers[0]?.index)]) }, ...blocks];
}

/** The new blocks, each with the GM's remarks. Remarks on a block that is gone move to the end. */
export function writeBlocks(blocks: readonly Block[], earlier: readonly EarlierBlock[]): string {
  const kept = new Set(["", ...blocks.map(({ key }) => key)]);
  const remarksOn = new Map(earlier.map(({ key, remarks }) => [key, remarks]));
  const leftOver = earlier
    .filter(({ key, remarks }) => remarks && !kept.has(key))
    .map(({ key, text, remarks }) => (key === LEFT_OVER ? remarks : `On "${plainTitle(text)}":\n\n${remarks}`));
  remarksOn.set(LEFT_OVER, leftOver.join("\n\n"));

  const all =
    leftOver.length > 0 ? [...blocks, { key: LEFT_OVER, text: "## Your notes on findings that are gone" }] : blocks;
  const written = all.flatMap(({ key, state, text }) => {
    const marks = text.split("\n").flatMap((line) => (line.trim() ? markOf(line) : []));
    return [`<!-- qa ${key}${state ? ` (${state})` : ""}: ${marks.join(" ")} -->`, text, remarksOn.get(key)];
  });
  return [remarksOn.get(""), ...written].filter(Boolean).join("\n\n");
}

function plainTitle(text: string): string {
  return replaceLinks((text.split("\n")[0] ?? "").replace(/^[#-]+ /, ""));
}
