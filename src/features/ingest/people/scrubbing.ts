// A log may be filed before the party or dice exports show who is a real person and who is a PC. This corrects what was
// written then, but only where it is still as the plugin wrote it.
import type { Pace } from "../../../basics/pace";
import { hasType, type Campaign } from "../../../campaign/campaign";
import type { Entity } from "../../../campaign/entity";
import { isShortFor } from "../../../campaign/names/spotting";
import { playersOf } from "../../../campaign/people/players";
import {
  createRealNameFinder,
  realNamesIn,
  replaceRealNames,
  storyEntities,
} from "../../../campaign/people/real-names";
import { rememberedPeople } from "../../../campaign/people/remembered-people";
import { sessionsOf } from "../../../campaign/sessions/sessions";
import { asLink } from "../../../markdown/links";
import { wordsOf } from "../../../text/fold";
import { count } from "../../../text/phrasing";
import { isOurs, markOf, remember } from "../../../vault/ledger";
import type { Filing } from "../merging/filing";
import { loggedText } from "../sessions";
import { isUntouchedStub } from "../stubs";

function untouchedStubs(campaign: Campaign): Entity[] {
  return storyEntities(campaign).filter(
    (entity) => !hasType(campaign, entity, "pc") && isUntouchedStub(campaign, entity),
  );
}

function removeStubs({ campaign, draft }: Filing, stubs: readonly Entity[]): void {
  for (const { path, id = "" } of stubs) {
    draft.remove(path);
    campaign.ledger.notes.delete(id);
  }
}

/** Makes way for the notes of PCs whom the log's stubs took for strangers. */
export function removeStubsOfPcs(filing: Filing, names: readonly string[]): void {
  const isPc = (stub: Entity): boolean =>
    names.some((name) => wordsOf(name) === wordsOf(stub.name) || isShortFor(stub.name, name));
  if (names.length > 0) removeStubs(filing, untouchedStubs(filing.campaign).filter(isPc));
}

/** Removes the stubs that turn out to be players. */
export function removeStubsOfPlayers(filing: Filing): void {
  const { campaign } = filing;
  const stubs = new Set(untouchedStubs(campaign));
  if (stubs.size === 0) return;
  const characters = storyEntities(campaign).flatMap((entity) => (stubs.has(entity) ? [] : entity.name));
  const find = createRealNameFinder(playersOf(campaign), characters, [...rememberedPeople(campaign.ledger).values()]);
  const logs = (): string[] => sessionsOf(campaign).map(({ entity }) => loggedText(entity));

  function isPlayer({ name }: Entity): boolean {
    const [alone] = find(`${name} rolled.`);
    if (!alone || alone.doubtful || alone.start > 0 || alone.end < name.length) return false;
    return !logs().some((log) =>
      find(log).some(({ start, doubtful }) => doubtful && name.includes(" ") && log.startsWith(name, start)),
    );
  }
  const players = [...stubs].filter(isPlayer);
  removeStubs(filing, players);
  if (players.length > 0)
    filing.warnings.push(
      `Removed ${count(players.length, "stub")} that an earlier log gave to a player's real name. Undo brings them back.`,
    );
}

/** Takes real names out of the properties that the plugin wrote, prose among them. */
export async function scrubProperties({ campaign, draft }: Filing, pace: Pace): Promise<void> {
  const { ledger, entities } = campaign;
  const find = realNamesIn(campaign);
  const scrub = (value: unknown): unknown => {
    if (Array.isArray(value)) return value.map(scrub);
    return typeof value === "string" && !asLink(value) ? replaceRealNames(value, find) : value;
  };
  for (const { id, path, note } of entities) {
    if (!id) continue;
    await pace();
    for (const [slot, value] of Object.entries(note.data)) {
      const scrubbed = isOurs(ledger, id, slot, value) ? scrub(value) : value;
      if (scrubbed === value || markOf(scrubbed) === markOf(value)) continue;
      draft.setProperties(path, { [slot]: scrubbed });
      remember(ledger, id, slot, markOf(scrubbed));
    }
  }
}
