// Dice Roller's `dice: 2d6 + 1`, as plain notation.
import { findLinks, wikiLink } from "../../markdown/links";
import { escapeMarkdown } from "../../markdown/writing";
import { openScrap, type BlockContext } from "./context";

/** Numbers, dice and their modifiers. Any longer word is a property, a tag or a named formula. */
const NOTATION = /^(?=.*\d|d[%f])(?:[\d\s+*/^()[\],.!<>=%-]|[a-z]{1,3}(?![a-z]))+$/i;

export function readDice(source: string, context: BlockContext): string | undefined {
  const { scope, entity, omit } = context;
  const [link] = findLinks(source);
  if (link) {
    // A roll on a table leads to that table's page.
    const target = scope.audience.follow(link.target.replace(/\^.*/, "") || entity.note.path, entity.path);
    if (target && scope.audience.access.levelOf(target) === "full")
      return openScrap(context, wikiLink(target.note.path, target.name));
    return omit("It rolls on a table in a note that is not published.");
  }
  const notation = source.replace(/\\?\|.*/s, "").trim();
  return NOTATION.test(notation) ? escapeMarkdown(notation) : omit("It rolls something other than plain dice.");
}
