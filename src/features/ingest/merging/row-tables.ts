// A region of tables whose rows end in an id. The plugin adds and moves whole rows, and leaves every other line, and
// every cell that the GM edited, as it is.
import { toTable } from "../../../markdown/writing";
import { compareText } from "../../../text/strings";

export interface Section {
  /** The text of its heading. Empty above the first. */
  heading: string;
  /** Its heading's line and all below it. */
  lines: string[];
}

const ROW_ID = /\|\s*`([\w-]+)`\s*\|\s*$/;

export function idOfRow(line: string): string | undefined {
  return ROW_ID.exec(line.slice(line.lastIndexOf("|", line.lastIndexOf("`"))))?.[1];
}

/** A table row that ends in an id. The cells must be Markdown already. */
export function toRow(cells: readonly string[], id: string): string {
  return `| ${cells.join(" | ")} | \`${id}\` |`;
}

export function firstCell(line: string): string {
  return line.slice(1, line.indexOf("|", 1)).trim();
}

export function readSections(region = ""): Section[] {
  const sections: Section[] = [{ heading: "", lines: [] }];
  for (const line of region ? region.split("\n") : []) {
    if (/^#+ /.test(line)) sections.push({ heading: line.replace(/^#+/, "").trim(), lines: [] });
    sections.at(-1)?.lines.push(line);
  }
  return sections;
}

const isRule = (line: string): boolean => /^\|[\s|:-]+$/.test(line) && line.includes("-");

/** Adds rows to the section's last table, in the order of their first cells. */
export function addRows(section: Section, header: readonly string[], rows: readonly string[]): void {
  if (rows.length === 0) return;
  const { lines } = section;
  if (!lines.some(isRule)) lines.push("", ...toTable([...header, "Id"], []).split("\n"));
  const start = lines.findLastIndex(isRule) + 1;
  let end = start;
  while (lines[end]?.startsWith("|")) end++;
  const keyed = [...lines.slice(start, end), ...rows].map((line) => ({ line, key: firstCell(line) }));
  const sorted = keyed.sort((a, b) => compareText(a.key, b.key)).map(({ line }) => line);
  section.lines = [...lines.slice(0, start), ...sorted, ...lines.slice(end)];
}

/** A section with nothing but its heading and an empty table is left out. */
export function writeSections(sections: readonly Section[]): string {
  const holdsSomething = ({ heading, lines }: Section): boolean => {
    const filled = lines.slice(heading ? 1 : 0).filter((line) => line.trim());
    return filled.length > (isRule(filled[1] ?? "") ? 2 : 0);
  };
  return sections
    .filter(holdsSomething)
    .map(({ lines }) => lines.join("\n").trim())
    .join("\n\n");
}
