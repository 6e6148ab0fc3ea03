// Finds the player character that a note or an export means, through renames and short forms.
import { addTo, memo, unique } from "../../basics/collections";
import { asLink } from "../../markdown/links";
import { FUNCTION_WORDS, withoutTitles } from "../../text/english";
import { wordsOf } from "../../text/fold";
import { recall, remember, type Ledger } from "../../vault/ledger";
import { fileNameOf } from "../../vault/paths";
import { textOf } from "../../vault/values";
import { currentOfType, hasType, referredTo, type Campaign } from "../campaign";
import type { Entity } from "../entity";

const NAMES_SLOT = "@names";

/** What the exports have called a note, whatever it is called now. */
export function exportedNames(ledger: Ledger, id: string | undefined): string[] {
  return (id && recall(ledger, id, NAMES_SLOT)?.split("\n")) || [];
}

export function rememberName(ledger: Ledger, id: string, name: string): void {
  remember(ledger, id, NAMES_SLOT, unique([...exportedNames(ledger, id), name]).join("\n"));
}

export function namesOf({ ledger }: Campaign, { id, name, aliases }: Entity): string[] {
  return unique([name, ...aliases, ...exportedNames(ledger, id)]);
}

/** "Captain Howling Banjo" is also "Howling" and "Banjo". */
export function shortNamesOf(name: string): string[] {
  const words = withoutTitles(name.replace(/\(.*?\)/g, " ").trim())
    .split(/\s+/)
    .map(wordsOf);
  const end = words.includes("of") || words.includes("the") ? 1 : words.length;
  return words.slice(0, end).filter((word) => /\p{L}{2}/u.test(word) && !FUNCTION_WORDS.has(word));
}

export const currentPcs = memo((campaign: Campaign): Entity[] => currentOfType(campaign, "pc"));

const pcIndex = memo((campaign: Campaign) => {
  const [whole, short] = [new Map<string, Entity[]>(), new Map<string, Entity[]>()];
  for (const pc of currentPcs(campaign)) {
    const names = namesOf(campaign, pc);
    for (const name of unique(names.map(wordsOf))) addTo(whole, name, pc);
    for (const name of unique(names.flatMap(shortNamesOf))) addTo(short, name, pc);
  }
  return { whole, short };
});

/** The one PC that a link or a name means. */
export function pcMeant(campaign: Campaign, value: unknown, from = ""): Entity | undefined {
  const [direct] = referredTo(campaign, value, from);
  if (direct && hasType(campaign, direct, "pc")) return direct;
  const link = asLink(value);
  if (direct && link) return undefined;
  const name = wordsOf(link ? fileNameOf(link.target) : (textOf(value) ?? ""));
  const { whole, short } = pcIndex(campaign);
  const fitting = whole.get(name) ?? (direct ? undefined : short.get(name));
  return fitting?.length === 1 ? fitting[0] : undefined;
}
