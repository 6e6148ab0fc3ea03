import { sentenceStarts } from "../text/sentences";

/** Makes outside text read literally in a note: it can open no link, comment, tag, code or HTML. */
export function escapeMarkdown(text: string): string {
  return text
    .replace(/[\\`*[\]|]|\b_|_\b|~(?=~)|=(?==)/g, "\\$&")
    .replace(/(^|\s)#/g, "$1\\#")
    .replace(/&(?=#?\w+;)/g, "&amp;")
    .replace(/</g, "&lt;")
    .replace(/%(?=%)/g, "%\\");
}

/** Undoes `escapeMarkdown`. */
export function unescapeMarkdown(text: string): string {
  return text
    .replace(/\\([!-/:-@[-`{-~])/g, "$1")
    .replace(/&lt;/g, "<")
    .replace(/&amp;/g, "&");
}

/** Whatever is empty is left out. */
export function paragraphs(...parts: (string | false | undefined)[]): string {
  return parts.filter(Boolean).join("\n\n");
}

/** Nothing, if there is nothing to say. */
export function section(title: string, content: string | undefined, level = 2): string {
  return content ? `${"#".repeat(level)} ${title}\n\n${content}` : "";
}

export function oneLine(text: string): string {
  return text.replace(/\s+/g, " ").trim();
}

export function bullets(items: readonly string[]): string {
  return items.map((item) => `- ${oneLine(item)}`).join("\n");
}

/** Cuts at a sentence's end where it can, and else between words. */
export function shorten(text: string, most: number): string {
  if (text.length <= most) return text;
  const head = text.slice(0, most);
  const sentences = head.slice(0, sentenceStarts(head, { anyCase: true }).at(-1) ?? 0).trimEnd();
  return sentences.length > most / 3 ? sentences : `${head.replace(/\s+\S*$/, "")}…`;
}

/** Cells are Markdown already. */
export function toTable(header: readonly string[], rows: readonly (readonly string[])[]): string {
  const cell = (text: string): string => text.replace(/\\?\|/g, "\\|").replace(/\r?\n/g, " ");
  const line = (cells: readonly string[]): string => `| ${cells.map(cell).join(" | ")} |`;
  return [line(header), line(header.map(() => "---")), ...rows.map(line)].join("\n");
}

export function tableCells(line: string): string[] {
  const inner = line
    .trim()
    .replace(/^\|/, "")
    .replace(/([^\\])\|$/, "$1");
  if (!inner.includes("\\|")) return inner.split("|").map((cell) => cell.trim());
  const cells = inner.replaceAll("\\|", "\0").split("|");
  return cells.map((cell) => cell.replaceAll("\0", "|").trim());
}

export interface Table {
  start: number;
  end: number;
  /** In lower case. */
  header: string[];
  rows: string[][];
  /** Rows further down that have no header of their own, because a blank line or a remark cut them off. */
  strayRows: { start: number; cells: string[] }[];
}

const isRule = (line: string): boolean => line.includes("|") && line.includes("-") && /^[\s|:-]+$/.test(line);

export function findTables(text: string): Table[] {
  const tables: Table[] = [];
  const lines = text.split("\n");
  let table: Table | undefined;
  let start = 0;
  for (const [i, line] of lines.entries()) {
    const end = Math.min(start + line.length + 1, text.length);
    const above = lines[i - 1] ?? "";
    if (!line.includes("|")) {
      table = undefined;
    } else if (table) {
      table.rows.push(tableCells(line));
      table.end = end;
    } else if (above.includes("|") && isRule(line)) {
      const header = tableCells(above).map((cell) => cell.toLowerCase());
      tables.push((table = { start: start - above.length - 1, end, header, rows: [], strayRows: [] }));
    } else if (/^\s*\|/.test(line) && !isRule(lines[i + 1] ?? "")) {
      const [cells, last] = [tableCells(line), tables.at(-1)];
      if (last && cells.length > 1 && cells.length <= last.header.length) last.strayRows.push({ start, cells });
    }
    start = end;
  }
  return tables;
}
