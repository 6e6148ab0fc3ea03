// Makes the note for a person, place, faction or item that so far only a session names.
import { addTo } from "../../basics/collections";
import { named, ofType, type Campaign } from "../../campaign/campaign";
import { ledgerOf } from "../../campaign/editing/draft-ledger";
import { createNote } from "../../campaign/editing/new-note";
import { isShortFor, type NameKind } from "../../campaign/names/spotting";
import { realNamesIn } from "../../campaign/people/real-names";
import { escapeMarkdown, oneLine } from "../../markdown/writing";
import { hash } from "../../text/bytes";
import { withoutTitles } from "../../text/english";
import { wordsOf } from "../../text/fold";
import type { Draft } from "../../vault/draft";
import { ID_FIELD, remember } from "../../vault/ledger";
import type { SessionView } from "../player-view";
import { isOwnNumber } from "./lookups";

export interface NewName {
  name: string;
  kind: NameKind;
  aliases: string[];
  /** The sentence that names it. */
  quote: string;
}

/** Whether a text holds a part, ignoring case and punctuation. It must be whole words if the script has spaces. */
export function holds(text: string, part: string): boolean {
  const spaced = (some: string): string => ` ${wordsOf(some.replace(/['’]s\b/g, ""))} `;
  const isSpaceless = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}]/u.test(part);
  return wordsOf(part) !== "" && (isSpaceless ? text.includes(part) : spaced(text).includes(spaced(part)));
}

/** The id that ingesting would give, so that a note which the GM deleted is not made again by either. */
const idOf = (name: string): string => `named-${hash(wordsOf(name))}`;

/**
 * Returns a function that passes each name which still needs a note, once, with those aliases that no other note has.
 * It knows the hidden notes too, which is why no model is told what it turned down.
 */
export function createNameFilter(campaign: Campaign): (found: NewName) => NewName | undefined {
  const byWord = new Map<string, string[]>();
  function learn(name: string): void {
    for (const word of wordsOf(name).split(" ")) addTo(byWord, word, name);
  }
  for (const { name, aliases } of ofType(campaign, "entity")) [name, ...aliases].forEach(learn);

  function isKnown(name: string): boolean {
    const bare = wordsOf(withoutTitles(name));
    const near = bare.split(" ").flatMap((word) => byWord.get(word) ?? []);
    const isSame = (other: string): boolean => wordsOf(withoutTitles(other)) === bare || isShortFor(name, other);
    return named(campaign, name).length > 0 || near.some(isSame);
  }

  return (found) => {
    const { name } = found;
    if (campaign.ledger.notes.has(idOf(name)) || isKnown(name) || realNamesIn(campaign)(name).length > 0)
      return undefined;
    const aliases = found.aliases.filter((alias) => wordsOf(alias) !== wordsOf(name) && !isKnown(alias));
    [name, ...aliases].forEach(learn);
    return { ...found, aliases };
  };
}

export function draftNameNote(draft: Draft, campaign: Campaign, session: SessionView, found: NewName): void {
  const { name, kind, aliases, quote } = found;
  const isCounted = isOwnNumber(session);
  createNote(draft, campaign, {
    type: kind,
    name: oneLine(name),
    properties: {
      [ID_FIELD]: idOf(name),
      aliases,
      canon_status: "STUB",
      source: "play",
      createdSession: isCounted ? session.number : undefined,
    },
    sections: {
      Needs: "- A description. So far only a session names it.",
      // The quote is kept from players, since the session's own words may yet be made secret.
      "GM Notes": `Named in ${isCounted ? `session ${session.number}` : escapeMarkdown(session.page.name)}:\n\n> ${escapeMarkdown(oneLine(quote))}`,
    },
  });
  remember(ledgerOf(draft, campaign), idOf(name), "@made", "discovery");
}
