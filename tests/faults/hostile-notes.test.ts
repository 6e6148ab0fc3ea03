import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { cli, readFolder, tempFolder } from "../support/disk";
import { testVault } from "../support/memory";
import { SMALL_TABLE } from "../support/small-table";

const MAUD = "Characters/NPCs/Maud Tarrow.md";
const published = (body) => `---\ntype: npc\npublish: true\n---\n${body}`;
const repeat = (count, make) => Array.from({ length: count }, (_, i) => make(i)).join("");

describe("an extreme note is built, with its body untouched", () => {
  it.each([
    ["5 MB of prose", "The tide came in over the long grey stair.\n\n".repeat(115_000)],
    ["5 MB on one line", "tide ".repeat(1_000_000)],
    ["10,000 links", repeat(10_000, (i) => `[[Saltmere]] [[Nowhere ${i}]]\n`)],
    ["deep quotes", `${"> ".repeat(5000)}deep`],
    ["deep lists", repeat(1000, (i) => `${"  ".repeat(i)}- deep\n`)],
    ["deep HTML", "<div>".repeat(20_000)],
    [
      "marks that never close",
      ["[[", "[a](", "*a ", "<a ", "`` ` "].map((mark) => `${mark.repeat(20_000)}\n\n`).join(""),
    ],
    ["fences that never close", repeat(3000, (i) => `\`\`\`x${i}\n`)],
  ])("%s", async (_, body) => {
    const vault = testVault({ ...SMALL_TABLE, [MAUD]: published(body) });
    expect((await vault.run("build")).errors).toEqual([]);
    expect((await vault.read(MAUD)).endsWith(`---\n${body}`)).toBe(true);
  });
});

describe("a note that cannot be trusted is reported, hidden and never rewritten", () => {
  const bomb = repeat(
    12,
    (i) =>
      `a${i}: &a${i} [${Array(9)
        .fill(i ? `*a${i - 1}` : "x")
        .join(", ")}]\n`,
  );
  it.each([
    ["a YAML alias bomb", `---\npublish: true\n${bomb}---\nCANARY`, /more than 100000 values/],
    ["YAML that contains itself", "---\npublish: true\na: &a [*a]\n---\nCANARY", /levels deep/],
    ["deeply nested YAML", `---\na: ${"[".repeat(5000)}${"]".repeat(5000)}\n---\nCANARY`, /not valid YAML/],
    ["JavaScript properties", "---js\n(globalThis.ran = true, { publish: true })\n---\nCANARY", /language name/],
    ["Latin-1", Buffer.from(published("CANARY café"), "latin1"), /not UTF-8/],
    ["UTF-16", Buffer.from(published("CANARY"), "utf16le"), /not UTF-8/],
    ["over the size limit", published("CANARY ".repeat(3_000_000)), /over 20 MB/],
  ])("%s", async (_, content, reason) => {
    const vault = testVault({ ...SMALL_TABLE, [MAUD]: content });
    expect((await vault.run("build", { reveal: "all" })).errors).toEqual([]);
    expect(Buffer.from(await vault.storage.read(MAUD)).equals(Buffer.from(content))).toBe(true);
    expect((await vault.run("list")).warnings.join()).toMatch(reason);
    expect(Object.values(await vault.snapshot("_site")).join()).not.toContain("CANARY");
    expect(globalThis.ran).toBeUndefined();
  });
});

describe("a path that points outside", () => {
  const OUTSIDE = { "outside.svg": "<svg>OUTSIDE</svg>", "outside.md": "OUTSIDE" };
  const inVault = (files) => Object.fromEntries(Object.entries(files).map(([path, text]) => [`vault/${path}`, text]));
  const beside = (root) => Object.keys(readFolder(root)).filter((path) => !path.startsWith("vault/"));

  it("in a name or a portrait reads and writes nothing there", async () => {
    const member = {
      name: "../../../Pell",
      class: "Bard",
      image: "../../outside.svg",
      kills: [{ date: "2026-03-15", creature: "/tmp/../Wolf" }],
    };
    const root = tempFolder({
      ...OUTSIDE,
      ...inVault({
        "_raw/party.json": JSON.stringify([member]),
        "Inn.md":
          "---\npublish: true\nportrait: ../outside.svg\n---\n![[../outside.svg]] ![](/../outside.svg) ![[../outside]]",
      }),
    });
    expect((await cli(["build", "--vault", join(root, "vault")])).status).toBe(0);
    expect(beside(root)).toEqual(["outside.md", "outside.svg"]);
    expect(Object.values(readFolder(join(root, "vault"))).join()).not.toContain("OUTSIDE");
  });

  it.each([
    ["vault-config", "site_folder: ../site"],
    ["vault-config", "raw_folder: .."],
    ["vault-config", "reports_folder: /tmp"],
    ["entity-types", "types:\n  npc: { folder: ../npcs }"],
  ])("in _meta/%s is refused: %j", async (name, yaml) => {
    const root = tempFolder(inVault({ ...SMALL_TABLE, [`_meta/${name}.md`]: `\`\`\`yaml\n${yaml}\n\`\`\`\n` }));
    const { status, stderr } = await cli(["build", "--vault", join(root, "vault")]);
    expect([status, stderr, beside(root)]).toEqual([
      1,
      expect.stringMatching(/_meta\/\S+, line \d.*inside the vault/),
      [],
    ]);
  });
});
