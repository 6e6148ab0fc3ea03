import { openNames } from "../../audience/open-fields";
import { unique } from "../../basics/collections";
import { currentOfType, hasType } from "../../campaign/campaign";
import type { Entity } from "../../campaign/entity";
import { linkerOf, type Linker } from "../../campaign/names/linker";
import { createMatcher } from "../../campaign/names/mentions";
import { isInLowerCase } from "../../campaign/names/sightings";
import { currentPcs, exportedNames, shortNamesOf } from "../../campaign/people/party";
import { WORD_NAMES } from "../../text/english";
import { fold } from "../../text/fold";
import { capitalize } from "../../text/phrasing";
import type { Filing } from "./merging/filing";
import { isMadeStub } from "./stubs";

/** Makes the function that gives the linker for a log. */
export function createLinkers(filing: Filing): (log: string) => Linker {
  const { campaign } = filing;
  const current = currentOfType(campaign, "entity");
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
    return linkerOf(match, ({ path }, label) => filing.link(path, label));
  };
}
