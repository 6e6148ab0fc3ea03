// When the table plays next. The date is the one thing that a reader learns of a session that is still to come.
import { ofType, type Campaign } from "../campaign/campaign";
import type { Entity } from "../campaign/entity";
import { sessionsOf } from "../campaign/sessions/sessions";
import { fieldOf, textOf } from "../vault/values";
import type { Audience } from "./audience";
import { isMarkedHidden } from "./publish-choice";

function dateIn({ note }: Entity, field: string): string | undefined {
  const [date] = /^\d{4}-\d\d-\d\d/.exec(textOf(fieldOf(note.data, field)) ?? "") ?? [];
  return date && !Number.isNaN(Date.parse(date)) ? date : undefined;
}

/** The `next_session` of the campaign's own note, or the soonest date of a planned session. As YYYY-MM-DD. */
export function nextPlayDate(campaign: Campaign, audience: Audience): string | undefined {
  if (audience.withholds("play_date") || audience.withholds("next_session")) return undefined;
  const isUsable = (entity: Entity): boolean => !isMarkedHidden(entity);
  const announced = ofType(campaign, "campaign")
    .filter(audience.sees)
    .map((overview) => dateIn(overview, "next_session"));
  const planned = [
    ...sessionsOf(campaign).map(({ played, entity, date }) => (!played && isUsable(entity) ? date : undefined)),
    ...ofType(campaign, "session-plan")
      .filter(isUsable)
      .map((plan) => dateIn(plan, "play_date")),
  ];
  const lastPlayed =
    [...audience.access.records.keys()]
      .flatMap(({ date }) => date ?? [])
      .sort()
      .at(-1) ?? "";
  return [...announced, ...planned.sort()].find((date) => date && date >= campaign.today && date > lastPlayed);
}
