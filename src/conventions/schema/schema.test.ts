import { describe, expect, it } from "vitest";
import { campaignOf, testVault } from "../../../tests/support/memory";
import { createDraft } from "../../vault/draft";
import { migrate } from "./migrations";

const block = (yaml) => `Prose.\n\n\`\`\`yaml\n${yaml}\n\`\`\`\n`;

describe("the vault's schema", () => {
  it("gives a type that the GM adds its folder, template and validation", async () => {
    const vault = testVault({ "Ships/Gull.md": "A sloop. [[Gull]]" });
    await vault.run("init");
    await vault.edit("_meta/entity-types.md", (text) =>
      text.replace("types:\n", "types:\n  ship:\n    parent: item\n    folder: Ships\n    required: [captain]\n"),
    );
    await vault.run("init");
    expect(await vault.read("_Templates/_Template_Ship.md")).toMatch(/^type: ship$[^]*^captain:$/m);
    const { data } = await vault.run("audit", { "no-report": true });
    expect(
      data.findings.some(({ evidence }) =>
        evidence.some(({ path, field }) => path === "Ships/Gull.md" && field === "captain"),
      ),
    ).toBe(true);
  });

  it("is set up without touching what exists, and only once", async () => {
    const files = {
      "Note.md": "Mine",
      "_meta/entity-types.md": "| Type | Folder |\n|--|--|\n| npc | `Folk/` |\n| vehicle | Garage |",
      ".gitignore": "*.tmp",
    };
    const vault = testVault(files);
    await vault.run("init");
    expect(await vault.snapshot()).toMatchObject({
      "Note.md": "Mine",
      "_meta/entity-types.md": files["_meta/entity-types.md"],
    });
    expect(await vault.read(".gitignore")).toBe("*.tmp\n_raw/\n.campaign-vault/\n_site-gm/\n");
    const { types } = (await vault.campaign()).schema;
    expect(["npc", "vehicle"].map((type) => types.get(type).folder)).toEqual(["Folk", "Garage"]);
    expect((await vault.run("init")).changes).toEqual([]);
  });

  it.each([
    ["entity-types", "types:\n  ship:\n    parent: boat", /entity-types\.md, line 6: ship: its parent "boat"/],
    ["entity-types", "types:\n  a: { parent: b }\n  b: { parent: a }", /own ancestor/],
    [
      "vault-config",
      "format_version: 1\nsite_folder: ../out",
      /vault-config\.md, line 5: site_folder must be a folder inside/,
    ],
    ["vault-config", "reveal: some", /line 4: reveal must be/],
    ["vault-config", "reveal: met\n  oops: [", /line 5: this is not valid YAML/],
    ["vault-config", "format_version: 99\nnovelty: 1", /format_version 99.*Update Campaign Vault/],
    ["type-rules", "rules:\n  - { type: dragon, folder: A }", /rule 1 needs a type/],
  ])("reports a mistake in %s: %j", async (name, yaml, message) => {
    await expect(campaignOf({ [`_meta/${name}.md`]: block(yaml) })).rejects.toThrow(message);
  });

  it("is migrated step by step from its own format on", async () => {
    const { vault } = await campaignOf({ "_meta/vault-config.md": block("format_version: 1 # keep"), "a.md": "1" });
    const steps = ["2", "3"].map((step) => (draft) => draft.edit("a.md", (text) => text + step));
    const migrated = [1, 2, 3].map((version) => {
      const draft = createDraft(vault);
      migrate(draft, version, steps);
      return [draft.read("a.md"), /format_version.*/.exec(draft.read("_meta/vault-config.md"))[0]];
    });
    expect(migrated).toEqual([
      ["123", "format_version: 3 # keep"],
      ["13", "format_version: 3 # keep"],
      ["1", "format_version: 1 # keep"],
    ]);
  });

  it("takes a changed setting, and refuses one that would break it", async () => {
    const vault = testVault();
    await vault.run("config", { set: ["site_folder=public"] });
    expect((await vault.run("config", { set: ["raw_folder=public"] })).errors[0]).toContain("a folder of its own");
    expect((await vault.campaign()).config).toMatchObject({ site_folder: "public", raw_folder: "_raw" });
  });
});
