// Plain prose for the notes that a Build leaves alone. It is worked out at each export, and is never stored.
import { fullSpeed, type Pace } from "../../basics/pace";
import type { Campaign } from "../../campaign/campaign";
import { allowedFields, isHiddenField, excludesField } from "../open-fields";
import type { Page, View } from "../player-view";
import { proseFieldsOf } from "./fields";
import { sessionsById } from "./lookups";
import { readNamingSentences } from "./naming-sentences";
import { plainProse } from "./plain";
import { campaignProse } from "./plain/campaign";
import type { Lines } from "./plain/line";
import { plainSummary, titleInHeading } from "./plain/sessions";
import { uncheckedFields } from "./unchecked";

/**
 * Whether a Build writes prose into the note at a path. It always does for a note that has an id, which an export or
 * the GM's own use of Write gave it. A session that is only a heading has no note, so nothing is ever written for it.
 */
export function buildWritesTo({ config, byPath }: Campaign, path: string): boolean {
  const entity = byPath.get(path);
  return entity !== undefined && (config.prose_in_notes || entity.id !== undefined);
}

/** The prose properties that a page lacks, and that would be shown if its note had them. */
export function emptyProseFields(campaign: Campaign, page: Page): string[] {
  const entity = campaign.byPath.get(page.id);
  const isShown = (field: string): boolean =>
    entity
      ? allowedFields(campaign, entity, page.level).includes(field) && !excludesField(entity, field)
      : !isHiddenField(campaign, field);
  return Object.keys(proseFieldsOf(page.lineage)).filter((field) => !page.facts[field] && isShown(field));
}

/** Stands in for the campaign's own note in a vault that has none. */
function blankOverview({ title }: View): Page {
  const blank = { aliases: [], facts: {}, relationships: [], appearances: [] };
  return { id: "", name: title, type: "campaign", lineage: ["campaign"], level: "card", ...blank };
}

/** A title that the plain writer makes up is often a poor one, and here no note holds it for the GM to correct. */
function derivedLines(view: View, page: Page): Lines {
  const session = sessionsById(view).get(page.id);
  if (!session) return plainProse(view, page);
  return { title: titleInHeading(session), summary: plainSummary(view, session) };
}

/** Fills the gaps in a view's pages, and returns the same view. A property that the GM wrote is never replaced. */
export async function withDerivedProse<V extends View>(
  campaign: Campaign,
  view: V,
  pace: Pace = fullSpeed,
): Promise<V> {
  const pages = [...view.pages.values()].filter(
    (page) => !buildWritesTo(campaign, page.id) || uncheckedFields(campaign, page).length > 0,
  );
  if (!view.overview && !campaign.config.prose_in_notes && Object.values(campaignProse(view)).some(Boolean))
    pages.push((view.overview = blankOverview(view)));
  if (pages.length > 0) await readNamingSentences(view, pace);
  for (const page of pages) {
    const fields = emptyProseFields(campaign, page);
    if (fields.length === 0) continue;
    await pace();
    const lines = uncheckedFields(campaign, page).length > 0 ? plainProse(view, page) : derivedLines(view, page);
    for (const field of fields) if (lines[field]) page.facts[field] = [{ text: lines[field].value }];
  }
  return view;
}
