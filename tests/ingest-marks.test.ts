import { describe, expect, it } from "vitest";
import { FIRST, kill, log, party, tableVault } from "./support/table-exports";

const SESSION = "Chapters/Chapter 1/Sessions/Session 01.md";
const logOf = (text) => ({ "log.json": log({ ...FIRST, text }) });

async function siteOf(vault) {
  expect((await vault.run("build", { yes: true, reveal: "all" })).errors).toEqual([]);
  return Object.entries(await vault.snapshot("_site")).join("\n");
}

describe("a secret in an exported log", () => {
  const SECRET = "We know Lord Vexley sank the ferry.";
  it.each([
    `We rowed. %% ${SECRET} %% We slept.`,
    `We rowed. We slept. %% ${SECRET}`,
    `We rowed. <!-- ${SECRET} --> We slept.`,
    `We rowed. <section class="secret"><p>${SECRET}</p></section> We slept.`,
    `We rowed.\n\n## GM Notes\n\n${SECRET} <!-- /gm-only --> ${SECRET}\n\n## Later\n\nWe slept.`,
    `We rowed.\n\n> [!secret] Hush\n> ${SECRET}\n\nWe slept.`,
    `- We rowed.\n  - **Secret:** ${SECRET}\n- We slept.`,
    `We rowed.\n\n| Place | GM notes |\n| - | - |\n| Ford | ${SECRET} |\n\nWe slept.`,
  ])("stays secret, also once the export is gone: %j", async (text) => {
    const vault = tableVault();
    await vault.drop(logOf(text));
    const note = await vault.read(SESSION);
    expect(note).toContain(SECRET);
    await vault.drop({ "log.json": null });
    expect(await vault.read(SESSION)).toBe(note);
    const site = await siteOf(vault);
    expect(site).toMatch(/We rowed[^]*We slept/);
    expect(site).not.toMatch(/vexley|gm-only/i);
  });
});

it("leaves no template tag or inline query live, in a body or a property", async () => {
  const live = "It read <%* tR += 1 %> and `$= dv.current()` in red.";
  const vault = tableVault();
  await vault.drop({
    ...logOf(`${live} %% ${live} %%`),
    "party.json": party([kill("2026-03-15", "Rat", live)], { race: live }),
  });
  await siteOf(vault);
  expect((await vault.filesWith(/<%|[^\\]`\$=/)).filter((path) => path.endsWith(".md"))).toEqual([]);
  expect((await vault.drop({})).changes).toEqual([]);
});

it("takes a correction into a list whose marks a formatter has changed, in the new style", async () => {
  const lines = (who) => ["- We left", `  - Then ${who} attacked`, "- We swam"];
  const vault = tableVault();
  await vault.drop(logOf(lines("smugglers")));
  await vault.edit(SESSION, (text) =>
    text
      .replace(/^- /gm, "* ")
      .replace(/^ {2}- /gm, "  + ")
      .replace("swam", "sank"),
  );
  expect((await vault.drop(logOf([...lines("pirates"), "- We dried"]))).warnings).toEqual([]);
  expect(await vault.read(SESSION)).toContain("* We left\n  + Then pirates attacked\n* We sank\n* We dried");
});

it("reads neither a recording nor a file that is too large", async () => {
  const vault = tableVault({ "_raw/night.flac": "x", "_raw/huge.json": "x" });
  const { read } = vault.storage;
  vault.storage.size = async () => 2e9;
  vault.storage.read = (path) => (path.startsWith("_raw/") ? expect.unreachable(path) : read(path));
  const { warnings, errors } = await vault.run("ingest");
  expect([...warnings, ...errors]).toEqual([
    expect.stringMatching(/night.flac is a recording/),
    expect.stringMatching(/huge.json is over/),
  ]);
});
