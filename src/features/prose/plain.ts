// The plain writer. It costs nothing, so it simply writes all of its prose again each time.
import type { PlayerView } from "../../audience/player-view";
import { proseFieldsOf } from "../../audience/prose/fields";
import type { Pace } from "../../basics/pace";
import type { Campaign } from "../../campaign/campaign";
import type { Draft } from "../../vault/draft";
import { ensureNote, pathOf } from "./overview";
import { ownerOf, PLAIN, writePieces, type Piece } from "./ownership";
import { readMoments } from "./slices";
import type { Line } from "./transformer";
import { TRANSFORMERS } from "./transformers";

type Lines = Record<string, Line | undefined>;

async function linesByPath(
  draft: Draft,
  campaign: Campaign,
  view: PlayerView,
  pace: Pace,
): Promise<Map<string, Lines>> {
  const offered = new Map<string, Lines>();
  await readMoments(view, pace);
  for (const transformer of TRANSFORMERS) {
    for (const subject of transformer.subjects(view)) {
      await pace();
      const path = pathOf(campaign, subject);
      const lines = transformer.plain(subject, view);
      if (!path || !Object.values(lines).some(Boolean)) continue;
      ensureNote(draft, campaign, subject);
      offered.set(path, { ...offered.get(path), ...lines });
    }
  }
  return offered;
}

/** Fills what is empty, and unless `appendOnly` updates or removes its own. The GM's prose and a model's stay. */
export async function draftPlainProse(
  draft: Draft,
  campaign: Campaign,
  view: PlayerView,
  { pace, appendOnly }: { pace: Pace; appendOnly: boolean },
): Promise<void> {
  const offered = await linesByPath(draft, campaign, view, pace);
  for (const path of new Set([...offered.keys(), ...view.pages.keys()])) {
    await pace();
    const lines = offered.get(path) ?? {};
    const pieces = Object.keys(proseFieldsOf(view.pages.get(path)?.lineage ?? ["campaign"])).flatMap(
      (field): Piece[] => {
        const owner = ownerOf(campaign, campaign.byPath.get(path), field);
        const writes = owner === "plain" ? !appendOnly : owner === "nobody" && lines[field];
        return writes ? [{ field, value: lines[field]?.value, by: PLAIN, sources: lines[field]?.from ?? [] }] : [];
      },
    );
    writePieces(draft, campaign, path, pieces);
  }
}
