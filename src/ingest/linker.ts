import { hasType, ofType } from "../campaign/campaign";
import { WORD_NAMES } from "../campaign/english";
import type { Entity } from "../campaign/entity";
import { createMatcher } from "../campaign/mentions";
import { isInLowerCase } from "../campaign/name-sightings";
import { currentPcs, exportedNames, shortNamesOf } from "../campaign/party";
import { openNames } from "../campaign/view/visibility";
import { unique } from "../vault/collections";
import { escapeMarkdown } from "../vault/markdown";
import { capitalize, fold } from "../vault/text";
import type { Filing } from "./merging/filing";
import { isMadeStub } from "./stubs";

/** Turns the passages of one log into Markdown, with the first mention of each note linked. */
export type Linker = (text: string) => string;

/** Makes the function that gives the linker for a log. */
export function createLinkers(filing: Filing): (log: string) => Linker {
  const { campaign } = filing;
  const current = ofType(campaign, "entity").filter(({ canon }) => canon !== "SUPERSEDED");
  const names = [
    ...current.flatMap((entity) =>
      unique([...openNames(entity), ...exportedNames(campaign.ledger, entity.id)]).map(
        (name) => [name, entity] as const,
      ),
    ),
    ...currentPcs(campaign).map((pc) => [capitalize(shortNamesOf(pc.name)[0] ?? ""), pc] as const),
  ];
  // A link reveals its note, so in a log with no capitals only those that players know already are matched in any case.
  const isOpen = (name: string, entity: Entity): boolean =>
    (hasType(campaign, entity, "pc") || isMadeStub(campaign, entity)) && !WORD_NAMES.has(fold(name));
  const matchAsWritten = createMatcher(names);
  let matchInAnyCase: typeof matchAsWritten | undefined;

  return (log) => {
    const match = isInLowerCase(log)
      ? (matchInAnyCase ??= createMatcher(
          names.map(([name, entity]) => [isOpen(name, entity) ? name.toLowerCase() : name, entity]),
        ))
      : matchAsWritten;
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
