import { describe, expect, it } from "vitest";
import { stuckReveals } from "../src/audience/stuck-reveals";
import { campaignOf, testVault } from "./support/memory";
import { note, siteOf } from "./support/site";

const played = (text) => note("type: session\nstatus: played", `## Summary\n\n${text}`);
const secret = (cue, text) => `> [!secret|${cue}]\n> ${text}\n\n`;
const TABLE = {
  "_meta/site.md": "```yaml\nlanguage: en\n```",
  "PCs/Wren Ashby.md": note("type: pc"),
  "PCs/Osk.md": note("type: pc"),
  "Sessions/Session 6.md": played("We met [[Maud]]."),
  "Sessions/Session 7-8.md": played("We rested."),
  "Sessions/Session 9.md": note("type: session\nstatus: planned"),
};
const withMaud = (body, yaml = "") => ({ ...TABLE, "NPCs/Maud.md": note(`type: npc\n${yaml}`, body) });
const previewOf = async (files, input) => (await testVault(files).run("preview", { note: "Maud", ...input })).text;

describe("a reveal", () => {
  it("shows once the GM's own session of that number is played, even on a card", async () => {
    const body = ["from session 6", "from 8", "from [[Session 6]]"].map((cue, i) => secret(cue, `SHOW${i}`));
    const later = ["from session 9", "from session 12", "from session 2", "from soon", "from", "to Wren"];
    const site = await siteOf({
      ...withMaud(["HIDE\n\n", ...body, ...later.map((cue) => secret(cue, "HIDE"))].join("")),
      "Map.md": note("reveal_from: 7", "SHOW3 %% HIDE %%"),
      "Will.md": note("reveal_from: 9\npublish: true", "HIDE"),
    });
    expect(site["maud.html"].match(/SHOW\d(?=<)/g)).toEqual(["SHOW0", "SHOW1", "SHOW2"]);
    expect(JSON.stringify(site)).not.toMatch(/HIDE|@all/);
    const news = /Newly revealed.*?<\/section>/.exec(site["index.html"])[0];
    expect(news).toContain('href="maud.html"');
    expect(Object.values(site).join()).toContain("SHOW3");
  });

  it("stands in a session's record, though the prep around it stays hidden", async () => {
    const text = played(`We met [[Maud]].\n\n## Prep\n\nHIDE\n\n${secret("from session 7", "SHOW")}HIDE`);
    const site = await siteOf({ ...withMaud(""), "Sessions/Session 6.md": text });
    expect(site["session-6.html"]).toContain("SHOW");
    expect(JSON.stringify(site)).not.toContain("HIDE");
  });

  it("reaches only the players that it names", async () => {
    const nested = `> [!gm|to Wren] Wren's secret\n> ONE %% HIDE %%\n> > [!secret]\n> > HIDE\n\n`;
    const cues = secret("to [[Wren Ashby|her]] and Osk, from session 6", "BOTH") + secret("to Wren|from 9", "HIDE");
    const files = withMaud(`${nested}${cues}${secret("to Osk, Wern", "HIDE")}## GM Notes\n${secret("to Osk", "HIDE")}`);
    const read = async (as) => (await previewOf(files, { as })).match(/ONE|BOTH|HIDE/g);
    expect(await read("Wren")).toEqual(["ONE", "BOTH"]);
    expect(await read("Osk")).toEqual(["BOTH"]);
    expect(await read(undefined)).toBeNull();

    const campaign = await campaignOf(files);
    expect(stuckReveals(campaign, campaign.byPath.get("NPCs/Maud.md")).map(({ reason }) => reason)).toEqual([
      '"Wern" is not one player character',
      "it stands within another secret: move it out",
    ]);
  });

  it("is not opened by a session number that two chapters share", async () => {
    const site = await siteOf({
      "Chapter 1/Session 1.md": played("We met [[Maud]]."),
      "Chapter 2/Session 1.md": note("type: session\nstatus: planned"),
      "Maud.md": note("type: npc", secret("from session 1", "HIDE")),
    });
    expect(site["maud.html"]).not.toContain("HIDE");
  });
});

describe("the Reveal command", () => {
  async function revealed(body, line, input = {}) {
    const vault = testVault(withMaud(body, "publish: true"));
    const { errors } = await vault.run("reveal", { note: "Maud", line: String(line + 4), ...input });
    return (
      errors[0] ??
      (await vault.read("NPCs/Maud.md"))
        .split("---\n")[2]
        .replace(/\n{3,}/g, "\n\n")
        .trim()
    );
  }

  it.each([
    ["> [!gm]- Aunt\n> She is.", 2, { to: "Wren", from: "9" }, "> [!secret|to Wren|from session 9]- Aunt\n> She is."],
    ["A clerk. %% She lies. %% Tall.", 1, {}, "A clerk.  Tall.\n\n> [!secret|from session 7–8]\n> She lies."],
    ["**Secret:** She lies.\n\nTall.", 1, { to: "Osk" }, "> [!secret|to Osk]\n> She lies.\n\nTall."],
    [
      "Tall.\n## Secrets\n\nOne.\n\nTwo.",
      4,
      { to: "Osk" },
      "Tall.\n\n> [!secret|to Osk]\n> One.\n\n## Secrets\n\nTwo.",
    ],
  ])("sets the mark in %j", async (body, line, input, expected) => {
    expect(await revealed(body, line, input)).toBe(expected);
  });

  it("refuses what would show more, a line without a secret, and a stranger", async () => {
    expect(await revealed("## Secrets\n\nOne.", 1)).toContain("cannot be revealed by itself");
    expect(await revealed("Tall.", 1)).toContain("there is no secret here");
    expect(await revealed("%% One. %%", 1, { to: "Wern" })).toContain('"Wern" is not one player character');
  });

  it("reveals a whole note", async () => {
    const vault = testVault({ ...TABLE, "Letter.md": "Come at dusk." });
    await vault.run("reveal", { note: "Letter", to: "Wren" });
    expect((await vault.run("preview", { note: "Letter", as: "Wren" })).text).toContain("Come at dusk.");
    expect((await vault.run("preview", { note: "Letter", as: "Osk" })).summary[0]).toContain("only for Wren Ashby");
  });
});
