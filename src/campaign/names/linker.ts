import { escapeMarkdown } from "../../markdown/writing";
import type { Entity } from "../entity";
import type { Mention } from "./mentions";

/** Turns outside text into Markdown that reads literally. Of all that it is given, each note's first mention is linked. */
export type Linker = (text: string) => string;

export function linkerOf(
  match: (text: string) => Mention<Entity>[],
  link: (entity: Entity, label: string) => string,
): Linker {
  const linked = new Set<Entity>();
  return (text) => {
    let markdown = "";
    let from = 0;
    for (const { start, end, matches } of match(text)) {
      const [entity] = matches;
      // After a "!" a link would be an embed.
      if (!entity || matches.length > 1 || linked.has(entity) || text[start - 1] === "!") continue;
      linked.add(entity);
      markdown += escapeMarkdown(text.slice(from, start)) + link(entity, text.slice(start, end));
      from = end;
    }
    return markdown + escapeMarkdown(text.slice(from));
  };
}
