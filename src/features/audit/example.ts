// Each rule's file exports `docs`, a function that only the tests call, so the bundler leaves it out of the plugin.
import { composeNote } from "../../vault/properties";
import type { Properties } from "../../vault/yaml";

/** Notes by path, without `.md`. */
export type Notes = Record<string, string>;

export interface Example {
  /** Completes "It fires when …". */
  when: string;
  notes: Notes;
  /**
   * Variants in which the rule must not fire: the notes that differ, under the words that complete "It is quiet when
   * …".
   */
  quiet: Record<string, Notes>;
  /** What to give a fix that asks. */
  answer?: string;
}

export interface RuleDocs {
  finds: string;
  examples: Example[];
}

export const note = composeNote;

export function played(body = "", properties: Properties = {}): string {
  return note({ status: "played", ...properties }, body);
}

/** Sessions `from` to `to`, played, in which nothing of note happens. */
export function quietSessions(from: number, to: number): Notes {
  const numbers = Array.from({ length: to - from + 1 }, (_, index) => from + index);
  return Object.fromEntries(numbers.map((number) => [`Session ${number}`, played()]));
}

export function clue(leadsTo: string, foundAt: string): string {
  return note({ leads_to: [`[[${leadsTo}]]`], found_at: `[[${foundAt}]]` });
}

export function related(...entries: [type: string, target: string][]): string {
  return note({ relationships: entries.map(([type, target]) => ({ target: `[[${target}]]`, type })) });
}
