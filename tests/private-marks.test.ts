import { expect, it } from "vitest";
import { testVault } from "./support/memory";
import { filesIn, note, siteOf } from "./support/site";

const ID = "0123456789abcdef0123456789abcdef";
const config = (yaml) => ({ "_meta/vault-config.md": note(`publish:\n  ${yaml}`) });
const textOf = (site) => JSON.stringify(site);

it("keeps notes that another tool marks as private off a site that shows everything", async () => {
  const marks = [
    "draft: true",
    "password: tide",
    "published: false",
    "is_private: 1",
    "audience: [DM]",
    "hide: yes",
    "tags: no-publish",
  ];
  const site = await siteOf(
    {
      ...Object.fromEntries(marks.map((mark, i) => [`Notes/Marked ${i}.md`, note(mark, "HIDE")])),
      ...config("exclude_drafts: true"),
      ".export-ignore": "/Plots\n*.plan.md\n!Open.plan.md",
      "Notes/.export-ignore": "Twin.md",
      "Notes/Twin.md": "HIDE",
      "Plots/Tide.md": "HIDE",
      "Notes/Raid.plan.md": "HIDE",
      "Notes/Sketch.md": note("canon_status: DRAFT", "HIDE"),
      "Notes/eel_7.md": "# Eel\n\n- **Visibility:** Admin\n\nHIDE",
      [`Hidden ${ID}/Eel ${ID}.md`]: "HIDE",
      "To-do.md": "HIDE",
      "AGENTS.md": "HIDE",
      "Twin.md": "SHOW1",
      "Open.plan.md": "SHOW2",
      "Claude.md": note("draft: false\naudience: [DM, players]", "SHOW3"),
      "Fog.md": "**Visibility:** hidden by fog\n\nSHOW4",
      [`Quay ${ID}.md`]: `SHOW5 [[Pier ${ID}]]`,
    },
    { reveal: "all" },
  );
  expect(textOf(site)).not.toMatch(new RegExp(`HIDE|${ID}`));
  for (const shown of [1, 2, 3, 4, 5]) expect(textOf(site)).toContain(`SHOW${shown}`);
});

it("leaves out the callouts that a vault's settings exclude", async () => {
  const body = "> [!plot]\n> HIDE\n\n> [!tip]\n> SHOW";
  const site = await siteOf({ ...config("exclude_callouts: [Plot]"), "Quay.md": note("publish: true", body) });
  expect(site["quay.html"]).toContain("SHOW");
  expect(textOf(site)).not.toContain("HIDE");
});

it("withholds what only looks like the GM's until the GM says that it may show", async () => {
  const body =
    "SHOW [[Secret]]\n\n[GM] DOUBT2\n\n- DOUBT2 (secret)\n- **Password:** DOUBT1\n\nDOUBT2. Die Spieler wissen das nicht.\n\n**True Nature**\n\nDOUBT3";
  const record = "## Summary\n\nThe password is RECORD, we learnt.\n\nThe players don't know that DOUBT4.";
  const vault = testVault({
    "Maud.md": note("publish: true", body),
    "Session 1.md": note("type: session\nstatus: played", record),
  });
  await vault.run("site");
  const before = textOf(await filesIn(vault));
  expect(before).toContain("RECORD");
  expect(before).toContain("SHOW");
  expect(before).not.toContain("DOUBT");

  await vault.edit("Maud.md", (text) => text.replace("DOUBT1", "DOUBT1 %% public %%"));
  await vault.run("site");
  expect(textOf(await filesIn(vault)).match(/DOUBT[2-4]/)).toBeNull();
  expect((await filesIn(vault))["maud.html"]).toContain("DOUBT1");
});
