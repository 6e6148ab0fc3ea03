import { readable } from "./facts/details";

/** In order of preference: a numbered list, boxes to tick, numbered headings, any headings, bullets. */
const ITEM_STARTS = [/^\d+[.)] +/, /^[-*] \[.\] +/, /^#{2,4} +(\p{L}+ )?\d+[.):]? +/u, /^#{2,3} +/, /^[-*] +/];

/** The items of an outline in plain text, each with the lines that belong to it. */
export function outlineOf(markdown: string): string[] {
  const lines = markdown.split(/\r?\n/);
  const start = ITEM_STARTS.find((pattern) => lines.some((line) => pattern.test(line)));
  const items: string[][] = [];
  let open: string[] | undefined;
  for (const [i, line] of lines.entries()) {
    const endsList = line.startsWith("#") || (/^\S/.test(line) && !lines[i - 1]?.trim());
    if (start?.test(line)) items.push((open = [line.replace(start, "")]));
    else if (endsList && !start?.source.startsWith("^#")) open = undefined;
    else open?.push(line);
  }
  return items.map((item) => readable(item.join("\n"))).filter(Boolean);
}

/** What the GM typed: one beat, or "1. this 2. that" on one line or several. */
export function beatsIn(typed: string): string[] {
  if (!/^1[.)] /.test(typed)) return [typed];
  let next = 2;
  const lined = typed.replace(/\s+(\d+)[.)] /g, (whole, number: string) =>
    Number(number) === next ? `\n${next++}. ` : whole,
  );
  return outlineOf(lined);
}
