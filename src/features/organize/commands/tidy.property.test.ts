import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { testVault, viewOf } from "../../../../tests/support/memory";

const NAMES = ["Maud Tarrow", "Maud Tarrow (2)", "Maud Tarow", "Saltmere", "Zoë Venn", "Odo Brack", "Pim Gannet"];
const name = fc.constantFrom(...NAMES);
/** Every secret holds the word "hush". */
const block = fc.oneof(
  fc.tuple(name, name).map(([a, b]) => `${a} lives in ${b}. She met Captain Ysolde Marr there.`),
  name.map((a) => `- [[${a}]] and \`${a}\``),
  name.map((a) => `## ${a}\n\n**Age:** ${a.length}`),
  name.map((a) => `## GM Notes\n\n${a} is hush.\n\n### More hush\n\nStill hush.\n\n## Kin`),
  name.map((a) => `<!-- gm-only -->\n\n## Hush\n\n${a} is hush.\n\n<!-- /gm-only -->`),
  name.map((a) => `${a} waits. <!-- spoiler -->hush\n\nhush<!-- /spoiler --> So.`),
  name.map((a) => `> [!secret]\n> ${a} is hush.`),
  name.map((a) => `${a} sings. %% hush\n\nhush %%`),
  name.map((a) => `**Secret:** So. ${a} is hush. She is hush.`),
  name.map((a) => `**Secrets**\n\n${a} is hush.\n\n### Kin`),
  name.map((a) => `${a} waits. <span class="secret">So. ${a} is hush. So.</span>`),
  name.map((a) => `<div class="gm">\n\n${a} is hush.\n\n</div>`),
  name.map((a) => `### GM Notes\n\n${a} is hush.\n\n### Kin`),
  fc.constantFrom("## Chapter 1: Fog", "### Scene 1: Toll", "## Overview", "#Sailors #sailor", "```\ncode\n```"),
);
const head = fc.constantFrom(
  "",
  "---\ntype: npc\n---\n",
  "---\ntype: npc # mine\ntags: [sailor]\npublish: true\n---\n",
  "---\ntype: npc\nage: 3\ntags: Sailors\n---\n",
  "---\ntype: location\n---\n",
  "---\nbad: [\n---\n",
);
const note = fc
  .tuple(fc.constantFrom("", "\ufeff"), head, fc.array(block, { maxLength: 5 }), fc.constantFrom("\n", "\r\n"))
  .map(([mark, top, blocks, eol]) => ((top && mark + top) + blocks.join("\n\n")).replaceAll("\n", eol));
const files = fc.record(Object.fromEntries([...NAMES, "_inbox/Doc"].map((one) => [`${one}.md`, note])));
const RUNS = { seed: 7, numRuns: Number(process.env.PROPERTY_RUNS ?? 20) };

describe.each(["weave", "dissect", "maps", "tags", "merge"])("%s", (id) => {
  test("leaks no secret, and Undo restores every byte, whatever is ticked", () =>
    fc.assert(
      fc.asyncProperty(files, fc.infiniteStream(fc.nat(3)), async (given, ticks) => {
        const vault = testVault(given, { review: async ({ proposals }) => proposals.filter(() => ticks.next().value) });
        const before = await vault.snapshot();
        expect((await vault.run(id)).errors).toEqual([]);
        const { pages } = await viewOf(await vault.snapshot(), "all");
        expect(JSON.stringify([...pages.values()])).not.toMatch(/hush/i);
        await vault.run("undo");
        expect(await vault.snapshot()).toEqual(before);
      }),
      RUNS,
    ));

  test("proposes nothing more the second time", () =>
    fc.assert(
      fc.asyncProperty(files, async (given) => {
        const vault = testVault(given, { review: async ({ proposals }) => proposals });
        await vault.run(id);
        expect((await vault.run(id)).changes).toEqual([]);
      }),
      RUNS,
    ));
});
