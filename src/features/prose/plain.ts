// Puts the plain writer's prose into notes. That costs nothing, so all of it is written again each time.
import type { PlayerView } from "../../audience/player-view";
import { proseFieldsOf } from "../../audience/prose/fields";
import { readNamingSentences } from "../../audience/prose/naming-sentences";
import { plainProse } from "../../audience/prose/plain";
import { campaignProse } from "../../audience/prose/plain/campaign";
import type { Lines } from "../../audience/prose/plain/line";
import { isUnchecked } from "../../audience/prose/unchecked";
import { fullSpeed } from "../../basics/pace";
import type { Campaign } from "../../campaign/campaign";
import type { Draft } from "../../vault/draft";
import { ensureOverview, newOverviewPath } from "./overview";
import { ownerOf, PLAIN, writeProseValues, type ProseValue } from "./ownership";
import { mayWriteTo, type Scope } from "./scope";

/**
 * Fills what is empty, and updates or removes what it wrote before unless the scope skips refreshing. The GM's prose
 * and a model's stay.
 */
export async function draftPlainProse(draft: Draft, campaign: Campaign, view: PlayerView, scope: Scope): Promise<void> {
  const { pace = fullSpeed } = scope;
  /** Prose that the ledger has lost is the plain writer's again if it would write the same today. */
  function isRecovered(path: string, field: string, lines: Lines): boolean {
    const { id = "", note } = campaign.byPath.get(path) ?? {};
    return !!note && isUnchecked(campaign.ledger, id, note.data, field) && note.data[field] === lines[field]?.value;
  }

  function write(path: string, lineage: string[], lines: Lines): void {
    const values = Object.keys(proseFieldsOf(lineage)).flatMap((field): ProseValue[] => {
      const owner = ownerOf(campaign, campaign.byPath.get(path), field);
      const writes = owner === "plain" ? scope.refresh !== "skip" : owner === "nobody" && lines[field];
      return writes || isRecovered(path, field, lines)
        ? [{ field, value: lines[field]?.value, by: PLAIN, sources: lines[field]?.from ?? [] }]
        : [];
    });
    writeProseValues(draft, campaign, path, values);
  }

  await readNamingSentences(view, pace);
  for (const page of view.pages.values()) {
    await pace();
    if (mayWriteTo(campaign, page.id, scope)) write(page.id, page.lineage, plainProse(view, page));
  }
  const path = newOverviewPath(campaign, scope);
  const lines = campaignProse(view);
  if (!path || !Object.values(lines).some(Boolean)) return;
  ensureOverview(draft, campaign);
  write(path, ["campaign"], lines);
}
