import { describe, expect, it } from "vitest";
import { viewOf } from "../../../tests/support/memory";

const note = (yaml, body = "") => `---\n${yaml}\n---\n${body}`;
const FILES = {
  "Session 1.md": note(
    "status: played",
    "## Plan\nMeet Vesna.\n## Recap\nRowan met Maud and [[Spy|a stranger]]. %% [[Odo]] %%",
  ),
  "Session 2.md": note("status: planned", "## Recap\n[[Odo]]"),
  "NPCs/Maud.md": note("aliases: [The Eel]\nmotive: greed", "Body"),
  "NPCs/Odo.md": "",
  "NPCs/Vesna.md": "",
  "NPCs/Spy.md": note("publish: true\ntags: [secret]"),
  "NPCs/Broken.md": note("publish: true\npublish: true"),
  "PCs/Pell.md": note("player: Rowan\nclass: Bard"),
  "Inn.md": note("dg-publish: true", "Warm. [[Maud]] ![[Odo]]\n## GM Notes\nA trap."),
};
const levels = (view) => Object.fromEntries([...view.pages.values()].map(({ name, level }) => [name, level]));

describe("the player view", () => {
  it("shows what has been met", async () => {
    const view = await viewOf(FILES);
    expect(levels(view)).toEqual({ "Session 1": "card", Maud: "card", Pell: "card", Inn: "full" });
    expect(view.sessions[0].record.markdown).toBe("Pell met Maud and a stranger.");
    expect(view.pages.get("Inn.md").body.markdown).toBe("Warm. [[NPCs/Maud.md\\|Maud]]");
    expect(JSON.stringify([...view.pages.values()])).not.toMatch(/Eel|greed|Body|trap|Rowan|Odo/);
  });

  it("shows only what opted in, or all that is not secret", async () => {
    expect(levels(await viewOf(FILES, "marked"))).toEqual({ Inn: "full" });
    expect(Object.keys(levels(await viewOf(FILES, "all"))).sort()).toEqual([
      "Inn",
      "Maud",
      "Odo",
      "Pell",
      "Session 1",
      "Vesna",
    ]);
  });
});
