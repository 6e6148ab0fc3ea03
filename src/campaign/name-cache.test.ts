import { expect, it } from "vitest";
import { memoryStorage } from "../vault/memory-storage";
import { loadCampaign, ofType } from "./campaign";
import { untilNamesChange } from "./name-cache";

it("outlives edits and new reports, but not a new name or a report that a note links to", async () => {
  const storage = memoryStorage({ "A/Maud.md": "---\ntype: npc\n---\n" });
  let computed = 0;
  const counter = untilNamesChange(() => ++computed);
  let campaign;
  const after = async (path, text) => {
    await storage.write(path, text);
    campaign = await loadCampaign(storage, { today: "2026-01-01", previous: campaign });
    return counter(campaign);
  };
  expect(await after("people/Osk.md", "---\ntype: npc\n---\n")).toBe(1);
  expect(await after("people/Osk.md", "---\ntype: npc\n---\nSee [[QA_b]].")).toBe(1);
  expect(await after("_QA/QA_a.md", "")).toBe(1);
  expect(ofType(campaign, "npc").at(-1)).toBe(campaign.byPath.get("people/Osk.md"));
  expect(await after("_QA/QA_b.md", "")).toBe(2);
  expect(await after("people/Osk.md", "---\naliases: [Inky]\n---\n")).toBe(3);
});
