import { expect, it } from "vitest";
import { campaignOf } from "../../../../tests/support/memory";
import { meantNote } from "./meant-note";

it.each([
  ["Gilded Eel Inn", "Places/Gilded Eel Inn and Brewery", true],
  ["Maud's Mission", "Places/Maud's Mission House", true],
  ["Old Saltmere", "Places/Old Saltmere (ruin)", true],
  ["Captain Tarrow", "NPCs/Captain Maud Tarrow", true],
  ["Admiral's Crown", "Items/Crown of the Admiral", true],
  ["South Gate", "Places/North Gate", false],
  ["Harbour cell 12C", "Places/Harbour cell 12B", false],
  ["Old Salt Road", "Places/Old Salt Road Map", false],
])("takes a link to %s for one to %s: %s", async (target, path, isMeant) => {
  const campaign = await campaignOf({ [`${path}.md`]: "", "Log.md": `[[${target}]] and [[${path}]]` });
  const uses = [{ source: campaign.byPath.get("Log.md"), target }];
  expect(meantNote(campaign, uses)?.entity.path).toBe(isMeant ? `${path}.md` : undefined);
});
