// The real people whom a sentence gives away: "Joe's character", "Sam (playing Wren)", "a tall ranger (Nick)".
import { memo } from "../../basics/collections";
import type { Note } from "../../vault/note";
import { hasGivenName } from "./vocabulary";

const NAME = String.raw`\p{Lu}\p{Ll}+`;
/** What is said only of someone at the table. It is searched for first, since few notes hold any of it. */
const AT_THE_TABLE = new RegExp(
  String.raw`['’]s (?:characters?|PCs?)\b(?! (?:is|was|flaws?|traits?|witness))| (?:meta-?gam|[DG]M['’]?e?d\b|\(playing \p{Lu}|` +
    String.raw`(?:was (?:absent|away|out)|couldn['’]t make it|could not make it) (?:this|for this|for the|to the) session|missed (?:this|the|last) session)`,
  "gu",
);
const NAMES_BEFORE = new RegExp(String.raw`(?:^|[^\p{L}])(?:(${NAME}) (?:and|&) )?(${NAME})$`, "u");
const PLAYED_BY = new RegExp(String.raw`\([Pp]layed by (${NAME})[ )]`, "gu");
const OPENING = new RegExp(String.raw`^\s*An? (?:[\p{L}-]+ ){1,3}\((${NAME})\)`, "u");

/** A character in the story may be "played" for a fool or have a "character" too, so the name must be a common one. */
export const namesInSentences = memo(({ body }: Note): string[] => {
  const before = [...body.matchAll(AT_THE_TABLE)].flatMap(({ index }) => {
    const names = NAMES_BEFORE.exec(body.slice(Math.max(0, index - 40), index))?.slice(1) ?? [];
    return names.filter((name) => name && hasGivenName(name));
  });
  return [...before, ...Array.from(body.matchAll(PLAYED_BY), ([, name = ""]) => name)];
});

/** The player, in a character's note that opens with "A halfling bard (Sam)". */
export function playerInOpening({ body }: Note): string | undefined {
  const name = OPENING.exec(body.slice(0, 100))?.[1];
  return name && hasGivenName(name) ? name : undefined;
}
