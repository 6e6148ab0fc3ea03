// The pages on which something has been revealed to a reader, for the site's "newly revealed" list.
import type { Campaign } from "../campaign/campaign";
import type { Entity } from "../campaign/entity";
import { spanAt } from "../text/spans";
import { reaches, type Reveal } from "./cues";
import { revealedSpans } from "./open-parts";
import { opened, revealOfNote } from "./revealed";
import type { Page, Revelation } from "./view";
import { everyEntity, type Access } from "./visibility";

function revealsIn(campaign: Campaign, entity: Entity): Reveal[] {
  const ofNote = revealOfNote(campaign, entity.note);
  const { callouts } = opened(campaign, entity.note);
  const shown = callouts.filter(({ mark }) => spanAt(revealedSpans(campaign, entity), mark.start));
  return [...(ofNote && reaches(campaign, ofNote) ? [ofNote] : []), ...shown.map(({ reveal }) => reveal)];
}

export function revelationsOf(campaign: Campaign, { records }: Access, pages: Map<string, Page>): Revelation[] {
  // A wrap-up has no page, but its record stands on its session's.
  const shownOn = new Map([...records].map(([session, { entity }]) => [entity, session.entity.path]));
  return everyEntity(campaign).flatMap((entity) => {
    const page = pages.get(entity.path) ?? pages.get(shownOn.get(entity) ?? "");
    if (!page) return [];
    return revealsIn(campaign, entity).map(({ pcs, session }) => ({
      page,
      session: pages.get(session?.entity.path ?? "")?.id,
      isConfided: pcs.length > 0,
    }));
  });
}
