import { ofType } from "../campaign/campaign";
import type { Entity } from "../campaign/entity";
import { createMatcher } from "../campaign/mentions";
import { currentPcs, exportedNames, shortNamesOf } from "../campaign/party";
import { openNames } from "../campaign/view/visibility";
import { unique } from "../vault/collections";
import { escapeMarkdown } from "../vault/markdown";
import { capitalize } from "../vault/text";
import type { Filing } from "./merging/filing";

/** Turns the passages of one log into Markdown, with the first mention of each note linked. */
export type Linker = (text: string) => string;

/** Makes a linker for each log. */
export function createLinkers(filing: Filing): () => Linker {
  const { campaign } = filing;
  const current = ofType(campaign, "entity").filter(({ canon }) => canon !== "SUPERSEDED");
  const match = createMatcher([
    ...current.flatMap((entity) =>
      unique([...openNames(entity), ...exportedNames(campaign.ledger, entity.id)]).map(
        (name) => [name, entity] as const,
      ),
    ),
    ...currentPcs(campaign).map((pc) => [capitalize(shortNamesOf(pc.name)[0] ?? ""), pc] as const),
  ]);
  return () => {
    const linked = new Set<Entity>();
    return (text) => {
      let markdown = "";
      let from = 0;
      for (const { start, end, matches } of match(text)) {
        const [entity] = matches;
        // After a "!" a link would be an embed.
        if (!entity || matches.length > 1 || linked.has(entity) || text[start - 1] === "!") continue;
        linked.add(entity);
        markdown += escapeMarkdown(text.slice(from, start)) + filing.link(entity.path, text.slice(start, end));
        from = end;
      }
      return markdown + escapeMarkdown(text.slice(from));
    };
  };
}
