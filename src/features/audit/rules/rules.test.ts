import { format, resolveConfig } from "prettier";
import { describe, expect, it } from "vitest";
import { testVault } from "../../../../tests/support/memory";
import { capitalize } from "../../../text/phrasing";
import { audit } from "../audit";
import { MODES } from "../finding";
import { RULES } from ".";

const modules = import.meta.glob("./*/*.ts", { eager: true });
const documented = RULES.map((rule) => ({ rule, ...modules[`./${rule.mode}/${rule.name}.ts`].docs() }));

const fileName = (path) => (path.endsWith(".json") ? path : `${path}.md`);
const vaultOf = (notes, eol = "\n") =>
  testVault(
    Object.fromEntries(Object.entries(notes).map(([path, text]) => [fileName(path), text.replaceAll("\n", eol)])),
  );
const findingsIn = async (vault, rule) =>
  (await audit(await vault.campaign(), { rules: [rule], pace: () => undefined })).map(({ finding }) => finding);

it("lists every rule that has a file", () => {
  expect(RULES).toHaveLength(Object.keys(modules).length);
});

describe.each(documented)("$rule.name", ({ rule, examples }) => {
  describe.each(examples)("when $when", ({ notes, quiet, answer }) => {
    it.each(["\n", "\r\n"])("fires once, with evidence that stands where it says (%j)", async (eol) => {
      const vault = vaultOf(notes, eol);
      const findings = await findingsIn(vault, rule);
      expect(findings).toHaveLength(1);
      for (const { path, line, quote } of findings[0].evidence) {
        const text = await vault.read(path);
        expect(text).not.toBeNull();
        if (quote && rule.name !== "doubtful-real-name") expect(text.split("\n")[line - 1]).toContain(quote);
      }
    });

    it.each(Object.entries(quiet))("is quiet when %s", async (_, changed) => {
      expect(await findingsIn(vaultOf({ ...notes, ...changed }), rule)).toEqual([]);
    });

    it("is cleared by each of its fixes and by dismissal, and both can be undone", async () => {
      const [{ id, choices }] = await findingsIn(vaultOf(notes), rule);
      const decisions = [
        ["dismiss", { reason: "Meant" }],
        ...choices.map(({ asks }, index) => ["fix", { choice: String(index + 1), value: asks && answer, yes: true }]),
      ];
      for (const [command, input] of decisions) {
        const vault = vaultOf(notes);
        const { errors, warnings } = await vault.run(command, { id: [id], ...input });
        expect([...errors, ...warnings]).toEqual([]);
        expect(
          (await findingsIn(vault, rule)).filter(({ dismissed }) => !dismissed),
          JSON.stringify(input),
        ).toEqual([]);
        await vault.run("undo");
        for (const [path, text] of Object.entries(notes)) expect(await vault.read(fileName(path))).toBe(text);
      }
    });
  });
});

function exampleDocs({ when, notes, quiet }, finding) {
  const files = Object.entries(notes).map(([path, text]) => `==> ${fileName(path)}\n${text.trim()}`.trim());
  return [
    `It fires when ${when}, and is quiet when ${Object.keys(quiet).join(", or when ")}.`,
    `<details><summary>${capitalize(finding.severity)}: ${finding.title}</summary>`,
    `\`\`\`\`text\n${files.join("\n")}\n\`\`\`\``,
    ...(finding.choices.length > 0 ? [`Fixes: ${finding.choices.map(({ label }) => `\`${label}\``).join(", ")}.`] : []),
    "</details>",
  ];
}

it("has docs/reference/rules.md as its examples give it (rewrite it with vitest -u)", async () => {
  const blocks = [
    "# Audit rules",
    "This page is generated from the examples in each rule's file, which are also its tests. [Audits](../audits.md) says how to run them.",
  ];
  for (const mode of MODES) {
    blocks.push(`## ${capitalize(mode)}`);
    for (const { rule, finds, examples } of documented.filter((entry) => entry.rule.mode === mode)) {
      blocks.push(`### ${rule.name}`, finds);
      for (const example of examples)
        blocks.push(...exampleDocs(example, (await findingsIn(vaultOf(example.notes), rule))[0]));
    }
  }
  const page = await format(blocks.join("\n\n"), {
    ...(await resolveConfig("docs/reference/rules.md")),
    parser: "markdown",
  });
  await expect(page).toMatchFileSnapshot("../../../../docs/reference/rules.md");
});
