// The discovery pass: a note for each person, place, faction and item that a session newly names.
import type { PlayerView, SessionView } from "../../audience/player-view";
import { hasRecord } from "../../audience/prose/sentences";
import { addTo } from "../../basics/collections";
import { named, ofType, type Campaign } from "../../campaign/campaign";
import { ledgerOf } from "../../campaign/editing/draft-ledger";
import { createNote } from "../../campaign/editing/new-note";
import { isShortFor, type NameKind } from "../../campaign/names/spotting";
import { realNamesIn, replaceRealNames } from "../../campaign/people/real-names";
import { escapeMarkdown, oneLine } from "../../markdown/writing";
import { listOf, objectOf } from "../../model/answer";
import type { ModelRequest } from "../../model/model";
import { hash } from "../../text/bytes";
import { withoutTitles } from "../../text/english";
import { wordsOf } from "../../text/fold";
import type { Draft } from "../../vault/draft";
import { ID_FIELD, markOf, recall, remember } from "../../vault/ledger";
import { idFor, inputsSlot } from "./ownership";
import { promptFor } from "./prompts";
import { recordExcerpt, rosterOf } from "./slices";
import { createNamer } from "./tasks";

export interface Found {
  name: string;
  kind: NameKind;
  aliases: string[];
  quote: string;
}

export interface Search {
  session: SessionView;
  request: ModelRequest<{ entities: Found[] }>;
}

const SLOT = inputsSlot("discovery");
const NAME = { type: "string", maxLength: 80 };
const KIND = { type: "string", enum: ["npc", "location", "faction", "item"] };
const SCHEMA = objectOf({
  entities: listOf(objectOf({ name: NAME, kind: KIND, aliases: listOf(NAME), quote: { type: "string" } })),
});

const inputsOf = (session: SessionView): string => markOf(recordExcerpt(session).record);

/** Whole words where the script has spaces, whatever the case and the punctuation. */
export function holds(text: string, part: string): boolean {
  const spaced = (some: string): string => ` ${wordsOf(some.replace(/['’]s\b/g, ""))} `;
  const isSpaceless = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}]/u.test(part);
  return wordsOf(part) !== "" && (isSpaceless ? text.includes(part) : spaced(text).includes(spaced(part)));
}

function faultsOf(campaign: Campaign, record: string, { name, aliases, quote }: Found): string[] {
  if ([name, ...aliases].some((each) => realNamesIn(campaign)(each).length > 0 && !holds(record, each)))
    return ["One of the names is that of a real person. Leave it out."];
  if (!holds(record, quote)) return [`The quote for ${name} is not in the record. Copy it word for word.`];
  if (!holds(quote, name)) return [`The quote for ${name} does not hold that name.`];
  return aliases.filter((alias) => !holds(record, alias)).map((alias) => `The alias ${alias} is not in the record.`);
}

/** One for each session that no model has searched since its record last changed. */
export function planSearches(campaign: Campaign, view: PlayerView): Search[] {
  const { text: prompt, tier } = promptFor(campaign, "discovery");
  const idOf = createNamer();
  return view.sessions.filter(hasRecord).flatMap((session): Search[] => {
    const id = idOf(`discovery/${session.page.name}`);
    if (recall(campaign.ledger, campaign.byPath.get(session.page.id)?.id ?? "", SLOT) === inputsOf(session)) return [];
    const { record } = recordExcerpt(session);
    const faults = (found: Found): string[] => faultsOf(campaign, record.join("\n"), found);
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

/** Files what is new. It knows the hidden notes too, which is why no model is told what it passed over. */
export function createFiler(draft: Draft, campaign: Campaign): (session: SessionView, found: Found) => boolean {
  const byWord = new Map<string, string[]>();
  const know = (name: string): void =>
    wordsOf(name)
      .split(" ")
      .forEach((word) => addTo(byWord, word, name));
  for (const { name, aliases } of ofType(campaign, "entity")) [name, ...aliases].forEach(know);

  function isKnown(name: string): boolean {
    const bare = wordsOf(withoutTitles(name));
    const near = bare.split(" ").flatMap((word) => byWord.get(word) ?? []);
    const isSame = (other: string): boolean => wordsOf(withoutTitles(other)) === bare || isShortFor(name, other);
    return named(campaign, name).length > 0 || near.some(isSame);
  }

  return (session, { name, kind, aliases, quote }) => {
    // The id is the one that ingesting would give, so a note that the GM deleted is not made again by either.
    const id = `named-${hash(wordsOf(name))}`;
    const ledger = ledgerOf(draft, campaign);
    if (ledger.notes.has(id) || isKnown(name) || realNamesIn(campaign)(name).length > 0) return false;
    const own = aliases.filter((alias) => wordsOf(alias) !== wordsOf(name) && !isKnown(alias));
    createNote(draft, campaign, {
      type: kind,
      name: oneLine(name),
      properties: {
        [ID_FIELD]: id,
        aliases: own,
        canon_status: "STUB",
        source: "play",
        createdSession: session.number,
      },
      sections: {
        Needs: "- A description. So far only a session names it.",
        // Kept from players, since the session's own words may yet be made secret.
        "GM Notes": `Named in session ${session.number}:\n\n> ${escapeMarkdown(oneLine(quote))}`,
      },
    });
    remember(ledger, id, "@made", "discovery");
    [name, ...own].forEach(know);
    return true;
  };
}

export function markSearched(draft: Draft, campaign: Campaign, session: SessionView): void {
  const { id: path } = session.page;
  const entity = campaign.byPath.get(path);
  if (!entity || entity.note.problem) return;
  const id = idFor(draft, campaign, path);
  if (!entity.id) draft.setProperties(path, { [ID_FIELD]: id });
  remember(ledgerOf(draft, campaign), id, SLOT, inputsOf(session));
}
