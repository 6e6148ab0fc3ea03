// A formatter may change a list's marks from "-" to "*" or "+". That is no edit of the GM's.

const BULLET = /^([ \t]*)([-*+])(?= )/gm;

/** Runs a merge with the note's bullets marked as the export's are, and gives the result in the note's own style. */
export function inStyleOf(mine: string, theirs: string, merge: (mine: string) => string): string {
  const marksIn = (text: string): Map<string, string> =>
    new Map([...text.matchAll(BULLET)].map(([, indent = "", mark = ""]) => [indent, mark]));
  const restyled = (text: string, marks: Map<string, string>): string =>
    text.replace(BULLET, (whole, indent: string) => {
      const mark = marks.get(indent) ?? marks.get("");
      return mark ? indent + mark : whole;
    });

  const [own, offered] = [marksIn(mine), marksIn(theirs)];
  if (restyled(theirs, offered) !== theirs || restyled(mine, offered) === mine) return merge(mine);
  const asWritten = new Map(mine.split("\n").map((line) => [restyled(line, offered), line]));
  const lines = merge(restyled(mine, offered)).split("\n");
  return lines.map((line) => asWritten.get(line) ?? restyled(line, own)).join("\n");
}
