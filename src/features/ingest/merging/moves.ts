// A note that the plugin named follows its entry: Session 03 becomes Session 04 when the log is renumbered.
import { UserError } from "../../../basics/errors";
import type { Campaign } from "../../../campaign/campaign";
import { moveNote } from "../../../campaign/editing/relink";
import type { Draft } from "../../../vault/draft";
import { markOf, remember } from "../../../vault/ledger";
import { joinPath, pathKey, safeFileName, stemOf } from "../../../vault/paths";

/**
 * The ledger slot with two fingerprints: of the path that the plugin chose, and of the name and anchor it chose it for.
 */
export const PLACE_SLOT = "@place";

export interface Move {
  id: string;
  from: string;
  folder: string;
  name: string;
  reason: string;
}

/** A change set in the making, with what is left to do or to say once it is applied. */
export interface PendingChanges {
  campaign: Campaign;
  draft: Draft;
  warnings: string[];
  moves: Move[];
}

function firstChoice({ folder, name }: Move): string {
  return pathKey(joinPath(folder, `${safeFileName(name)}.md`));
}

function move(
  { campaign, draft, warnings }: PendingChanges,
  { id, from, name }: Move,
  to: string,
  reason: string,
): boolean {
  try {
    moveNote(draft, from, to);
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    warnings.push(`${from} was not renamed. ${error.message}`);
    return false;
  }
  if (stemOf(to) !== name || campaign.byPath.get(from)?.note.data.name)
    draft.setProperties(to, { name: stemOf(to) === name ? undefined : name });
  remember(campaign.ledger, id, PLACE_SLOT, `${markOf(to)} ${reason}`);
  return true;
}

/** A note whose new name is still taken gets a temporary one, and is left in `filing.moves` for a second round. */
export function makeMoves(filing: PendingChanges, moves: readonly Move[]): void {
  const leaving = new Set(moves.map(({ from }) => pathKey(from)));
  for (const next of moves) {
    const { id, from, folder, name, reason } = next;
    const wanted = firstChoice(next);
    if (wanted === pathKey(from)) {
      remember(filing.campaign.ledger, id, PLACE_SLOT, `${markOf(from)} ${reason}`);
      continue;
    }
    const waits = leaving.has(wanted);
    const to = filing.draft.freePath(folder, waits ? `${name} (moving)` : name);
    if (move(filing, next, to, waits ? "waiting" : reason) && waits) filing.moves.push({ ...next, from: to });
  }
}

/** The moves, and with them the new notes that had to take second-choice names which those moves will free. */
export function withDisplaced(moves: readonly Move[], created: readonly Move[]): Move[] {
  const leaving = new Set(moves.map(({ from }) => pathKey(from)));
  return [...moves, ...created.filter((note) => leaving.has(firstChoice(note)))];
}
