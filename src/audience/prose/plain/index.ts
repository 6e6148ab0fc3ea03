// The plain writer. It needs no model, reads nothing but a view, and writes a line only where that tells something.
import type { Page, View } from "../../player-view";
import { isA, sessionsById } from "../lookups";
import { hasRecord } from "../sentences";
import { campaignProse } from "./campaign";
import { chapterProse } from "./chapters";
import { killProse } from "./kills";
import type { Lines } from "./line";
import { npcProse, pcProse } from "./people";
import { sessionProse } from "./sessions";

export function plainProse(view: View, page: Page): Lines {
  const session = sessionsById(view).get(page.id);
  if (session) return hasRecord(session) ? sessionProse(view, session) : {};
  if (page === view.overview) return campaignProse(view);
  if (isA(page, "kill")) return killProse(view, page);
  if (isA(page, "npc")) return page.appearances.length > 0 ? npcProse(view, page) : {};
  if (view.party.includes(page)) return pcProse(view, page);
  const chapter = view.chapters.find((each) => each.page === page);
  return chapter ? chapterProse(view, chapter) : {};
}
