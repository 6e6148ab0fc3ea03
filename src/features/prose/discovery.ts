// The discovery pass: a note for each person, place, faction and item that a session newly names.
import type { PlayerView, SessionView } from "../../audience/player-view";
import { ALLEGIANCES } from "../../audience/prose/fields";
import { holds, type NewName } from "../../audience/prose/name-notes";
import { isIngested } from "../../audience/prose/new-names";
import { hasRecord } from "../../audience/prose/sentences";
import type { Campaign } from "../../campaign/campaign";
import { ledgerOf } from "../../campaign/editing/draft-ledger";
import { realNamesIn, replaceRealNames } from "../../campaign/people/real-names";
import type { ModelRequest } from "../../model/model";
import { listOf, objectOf, oneOf, TEXT } from "../../model/schemas";
import type { Draft } from "../../vault/draft";
import { ID_FIELD, markOf, recall, remember } from "../../vault/ledger";
import { idFor, inputsSlot } from "./ownership";
import { promptFor } from "./prompts";
import type { Scope } from "./scope";
import { recordExcerpt, rosterOf } from "./slices";
import { createUniqueNamer } from "./tasks";

/** A new person's first lines come with the name, which saves a request, and in a chat a whole round. */
export interface Discovered extends NewName {
  person?: { epithet: string; allegiance: string };
}

export interface Search {
  session: SessionView;
  request: ModelRequest<{ entities: Discovered[] }>;
}

const SLOT = inputsSlot("discovery");
const NAME = { type: "string", maxLength: 80 };
const KIND = { type: "string", enum: ["npc", "location", "faction", "item"] };
const NAMED = { name: NAME, kind: KIND, aliases: listOf(NAME), quote: TEXT };
const PERSON = objectOf({ epithet: TEXT, allegiance: oneOf(ALLEGIANCES) });
const SCHEMA = objectOf({
  entities: listOf({ ...objectOf({ ...NAMED, person: PERSON }), required: Object.keys(NAMED) }),
});

const inputsOf = (session: SessionView): string => markOf(recordExcerpt(session).record);

function faultsOf(campaign: Campaign, record: string, { name, aliases, quote }: NewName): string[] {
  if ([name, ...aliases].some((each) => realNamesIn(campaign)(each).length > 0 && !holds(record, each)))
    return ["One of the names is that of a real person. Leave it out."];
  if (!holds(record, quote)) return [`The quote for ${name} is not in the record. Copy it word for word.`];
  if (!holds(quote, name)) return [`The quote for ${name} does not hold that name.`];
  return aliases.filter((alias) => !holds(record, alias)).map((alias) => `The alias ${alias} is not in the record.`);
}

/** One for each session that no model has searched since its record last changed. */
export function planSearches(campaign: Campaign, view: PlayerView, scope: Scope): Search[] {
  const { text: prompt, tier } = promptFor(campaign, "discovery");
  const idOf = createUniqueNamer();
  const maySearch = (session: SessionView): boolean =>
    scope.sparesOwnNotes ? isIngested(campaign, session) : campaign.byPath.has(session.page.id);
  return view.sessions
    .filter((session) => maySearch(session) && hasRecord(session))
    .flatMap((session): Search[] => {
      const id = idOf(`discovery/${session.page.name}`);
      if (recall(campaign.ledger, campaign.byPath.get(session.page.id)?.id ?? "", SLOT) === inputsOf(session))
        return [];
      const { record } = recordExcerpt(session);
      const faults = (found: NewName): string[] => faultsOf(campaign, record.join("\n"), found);
      const request: Search["request"] = {
        id,
        tier,
        prompt,
        context: { party: rosterOf(view) },
        slice: { record, known: session.cast.map(({ name }) => name) },
        schema: SCHEMA,
        expectedTokens: 300,
        identity: inputsOf(session),
        check: ({ entities }) => entities.flatMap(faults),
        salvage: ({ entities }) => ({ entities: entities.filter((found) => faults(found).length === 0) }),
        redact: (said) => replaceRealNames(said, realNamesIn(campaign)),
      };
      return [{ session, request }];
    });
}

export function markSearched(draft: Draft, campaign: Campaign, session: SessionView): void {
  const { id: path } = session.page;
  const entity = campaign.byPath.get(path);
  if (!entity || entity.note.problem) return;
  const id = idFor(draft, campaign, path);
  if (!entity.id) draft.setProperties(path, { [ID_FIELD]: id });
  remember(ledgerOf(draft, campaign), id, SLOT, inputsOf(session));
}
