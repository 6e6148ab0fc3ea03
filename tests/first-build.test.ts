import { describe, expect, it } from "vitest";
import { testVault } from "./support/memory";
import { ACCOUNTS, JOTTINGS, PLANS, series, WORLD } from "./support/strangers-vault";

const siteText = async (vault, folder = "_site") => Object.values(await vault.snapshot(folder)).join();

describe("the first Build of a vault with notes", () => {
  const FILES = {
    ...WORLD,
    ...series((n) => `Sessions/Session ${n}`, [...ACCOUNTS.slice(0, 2), PLANS[0]]),
    ".gitignore": "dist\n",
  };

  it("adds only _meta, the report and the site, now and the next time", async () => {
    const vault = testVault(FILES);
    const { text, errors } = await vault.run("build");
    await vault.run("build");
    const after = await vault.snapshot();
    expect(errors).toEqual([]);
    expect(await vault.read(".gitignore")).toBe("dist\n");
    expect(
      Object.entries(after).filter(([path, now]) => now !== FILES[path] && !/^_(meta|QA|site)\//.test(path)),
    ).toEqual([]);
    expect(text).toMatch(
      /Your sessions:\n.*Sessions: 2 of 3, because[^]*Not Session 3, because[^]*Your party:\n.*Corvin Ash/,
    );
  });

  it("keeps exports out of git once there are some", async () => {
    const vault = testVault(FILES);
    await vault.run("build");
    await vault.storage.write(
      "_raw/party.json",
      JSON.stringify({ members: [{ name: "Ysmay Tull", class: "Ranger", level: 2, kills: [] }] }),
    );
    await vault.run("build");
    expect(await vault.read(".gitignore")).toContain("_raw/");
  });

  it("asks about a doubtful series until it is answered, and says why the site has no session", async () => {
    const vault = testVault({ ...WORLD, ...series((n) => `Sessions/Session ${n}`, JOTTINGS) });
    await vault.run("build");
    const asked = await vault.run("build");
    expect(asked.text).toContain('--answer "Sessions=record"');
    expect(asked.summary.join()).toMatch(/No session is on the site/);

    expect((await vault.run("build", { answer: ["Nowhere=record"] })).errors[0]).toMatch(/no note or folder/);
    await vault.run("build", { answer: ["Sessions=record"] });
    expect(await siteText(vault)).toContain("two lanterns");
    expect((await vault.run("build")).text).toBeUndefined();
  });
});

describe("a vault with two campaigns", () => {
  const table = (name, pc, text) => ({ [`${name}/Sessions/Session 1.md`]: text, [`${name}/Party/${pc}.md`]: "" });
  const FILES = {
    ...table("Low Tide", "Ysmay", ACCOUNTS[0]),
    ...table("High Moor", "Corvin", `---\ndate: 2026-02-01\n---\n${ACCOUNTS[1]}`),
  };

  it("gives each its own site, party and figures", async () => {
    const vault = testVault(FILES);
    expect((await vault.run("build")).errors).toEqual([]);
    expect(await vault.read("_site/index.html")).toMatch(/high-moor\/index\.html.*low-tide\/index\.html/);
    expect(await siteText(vault, "_site/low-tide")).toContain("copper kettle");
    expect(await siteText(vault, "_site/low-tide")).not.toMatch(/Corvin|salt barn|High Moor/);
    const { data } = await vault.run("stats");
    expect([data, ...data.otherCampaigns].map(({ sessions, characters }) => [sessions, characters[0].name])).toEqual([
      [1, "Corvin"],
      [1, "Ysmay"],
    ]);
  });

  it("takes a campaign's site away once nothing of it is shown", async () => {
    const vault = testVault(FILES);
    await vault.run("build");
    await vault.storage.remove("Low Tide/Sessions/Session 1.md");
    expect((await vault.run("build")).errors).toEqual([]);
    expect(await siteText(vault)).not.toContain("copper kettle");
    expect(await vault.read("_site/session-1.html")).toContain("salt barn");
  });
});
