import { describe, expect, it } from "vitest";
import { campaignOf, viewOf } from "../../tests/support/memory";
import { readRecords } from "../campaign/stats/records";
import { computeStats } from "../campaign/stats/stats";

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

  it.each(["**Secrets**", "## Secrets", "Secret: x", "> [!secret]"])(
    "hides %s after a byte-order mark",
    async (mark) => {
      const view = await viewOf({ "Inn.md": `\ufeff${mark}\nA trap.\n\n# Rooms\nThree.` }, "all");
      expect(view.pages.get("Inn.md").body.markdown).toBe("# Rooms\nThree.");
    },
  );

  it.each(["The Eel", '"[[The Eel]]"'])("keeps the disguise of a victim named as %s", async (creature) => {
    const files = { ...FILES, "Kill.md": note(`type: kill\nkiller: Pell\nsession: 1\ncreature: ${creature}`) };
    expect((await viewOf(files)).kills).toMatchObject([{ creature: "The Eel", creatureId: undefined }]);
    const unmet = await viewOf({ ...files, "Session 1.md": note("status: played", "Rain.") });
    expect(unmet.kills).toMatchObject([{ creature: "The Eel" }]);
    expect(JSON.stringify([[...unmet.pages.keys()], unmet.kills, unmet.stats])).not.toContain("Maud");
  });

  it("guesses the calendar without hidden notes", async () => {
    const event = (date, publish = true) => note(`type: event\npublish: ${publish}\nin_game_date: ${date}`);
    const files = { "A.md": event("1492-02-30"), "B.md": event("1492-03-05") };
    const order = async (all) => (await viewOf(all)).timeline.map(({ page }) => page.name);
    expect(await order({ ...files, "C.md": event("3 Mirtul 1492 DR") })).toEqual(["A", "B", "C"]);
    expect(await order({ ...files, "C.md": event("3 Mirtul 1492 DR", false) })).toEqual(await order(files));
  });

  it.each(["Pell", '"[[Pell]]"', "Rowan"])("counts what %s did as the statistics do", async (who) => {
    const files = {
      "Session 1.md": note("status: played", "Rain."),
      "Pell Marsh.md": note("type: pc\nplayer: Rowan"),
      "Kill.md": note(`type: kill\nkiller: ${who}\nsession: 1\ncreature: Ogre`),
      "Rolls.md": note("type: rolls\nsession: 1", `| Who | d20 |\n|---|---|\n| ${who.replaceAll('"', "")} | 20 |`),
    };
    const { stats, kills } = await viewOf(files);
    expect([kills.length, Boolean(stats.characters[0].rolls)]).toEqual([1, true]);
    expect(stats).toEqual(computeStats(readRecords(await campaignOf(files))));
  });

  it("joins the records of two notes for one night, but never its prep or a hidden note", async () => {
    const night = (yaml, body) => note(`type: session\nsession_number: 1\n${yaml}`, body);
    const view = await viewOf({
      ...FILES,
      "Second half.md": night("status: played", "Then Odo came."),
      "Copy.md": night("status: played", "Odo came."),
      "Notes.md": night("play_date: 2026-01-01", "Vesna strikes."),
      "Aside.md": night("status: played\npublish: false", "Vesna hid."),
    });
    expect(view.sessions.map(({ record }) => record.markdown)).toEqual([
      "Pell met Maud and a stranger.\n\nThen Odo came.",
    ]);
    expect(view.sessions[0].cast.map(({ name }) => name)).toEqual(["Maud", "Odo"]);
  });

  it("knows the GM's titles and prep headings in other languages", async () => {
    const headings = ["Notas del director de juego", "Notes du maître du jeu", "Escenas posibles", "Mögliche Szenen"];
    const body = `Llovió.\n${headings.map((heading) => `## ${heading}\nUna trampa.\n`).join("")}`;
    expect((await viewOf({ "Session 1.md": note("status: played", body) })).sessions[0].record.markdown).toBe(
      "Llovió.",
    );
  });

  it("reveals no note that is called secret, or that holds a plugin's data", async () => {
    const files = {
      "A.md": note("tags: [secreto]"),
      "B.md": note("tags: [privé]"),
      "Notas del DM.md": "x",
      "Secretos/Plan.md": "x",
      "Dibujo.md": note("excalidraw-plugin: parsed"),
      "GM Notes/Handout.md": note("publish: true"),
      "Keeper.md": note("type: npc", "x"),
      "Session 1.md": note("status: played", "[[Keeper]]"),
    };
    expect(levels(await viewOf(files, "all"))).toEqual({ Handout: "full", Keeper: "card", "Session 1": "full" });
  });

  it("ends a secret callout in a list at the next item", async () => {
    const view = await viewOf({ "Inn.md": "- one\n  > [!gm]\n  > A trap\n  runs on.\n- two\n" }, "all");
    expect(view.pages.get("Inn.md").body.markdown).toBe("- one\n- two");
  });
});

it("takes the same of two notes for one night, however long their secrets", async () => {
  const night = (secret) =>
    viewOf({
      "Sessions/Session 1 a.md": note("status: played", `## Recap\nShort.\n## GM Notes\n${secret}`),
      "Sessions/Session 1 b.md": note("status: played", "## Recap\nA much longer account of it."),
    });
  for (const secret of ["", "A plot. ".repeat(50)]) {
    expect((await night(secret)).sessions.map(({ page }) => page.id)).toEqual(["Sessions/Session 1 b.md"]);
  }
});
