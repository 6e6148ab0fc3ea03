// Which notes one run of the writer may change, and how much of their prose.
import { buildWritesTo } from "../../audience/prose/derived";
import type { Pace } from "../../basics/pace";
import type { Campaign } from "../../campaign/campaign";

export interface Scope {
  /** By default, prose is refreshed where what it was written from has changed. */
  refresh?: "force" | "skip";
  /** One note, all of whose prose is written again. With `edited`, that includes what the GM wrote. */
  rewrite?: { path: string; edited: boolean };
  /** Set for a Build while `prose_in_notes` is false. The GM's own notes are then left as they are. */
  sparesOwnNotes?: boolean;
  pace?: Pace;
}

/** A session that is a heading within a note has no path of its own, and is never written to. */
export function mayWriteTo(campaign: Campaign, path: string, { sparesOwnNotes }: Scope): boolean {
  return sparesOwnNotes ? buildWritesTo(campaign, path) : campaign.byPath.has(path);
}
