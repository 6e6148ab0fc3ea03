// Where the findings stand in a note that may have been edited since the audit.
import { addTo } from "../../basics/collections";
import type { Finding } from "./finding";

export function findingsByNote(findings: readonly Finding[]): Map<string, Finding[]> {
  const byNote = new Map<string, Finding[]>();
  for (const finding of findings)
    for (const path of new Set(finding.evidence.map((place) => place.path))) addTo(byNote, path, finding);
  return byNote;
}

/**
 * The findings of one note by their line in `text`, counted from 1. A mark follows a line that has moved, and leaves one
 * that has been rewritten, since the finding may no longer hold.
 */
export function findingsByLine(
  findings: readonly Finding[],
  path: string,
  audited: string,
  text: string,
): Map<number, Finding[]> {
  const byLine = new Map<number, Finding[]>();
  if (findings.length === 0) return byLine;
  const linesOf = (whole: string): string[] => whole.replace(/^\ufeff/, "").split(/\r?\n/);
  const [then, now] = [linesOf(audited), linesOf(text)];
  function whereNow(line: number): number {
    const words = then[line - 1];
    if (words === undefined) return 0;
    if (now[line - 1] === words) return line;
    return now.indexOf(words) === now.lastIndexOf(words) ? now.indexOf(words) + 1 : 0;
  }
  for (const finding of findings) {
    const lines = finding.evidence.map((place) => (place.path === path && place.line ? whereNow(place.line) : 0));
    for (const line of new Set(lines)) if (line > 0) addTo(byLine, line, finding);
  }
  return byLine;
}
