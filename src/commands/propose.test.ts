import { describe, expect, test } from "vitest";
import { testVault } from "../../tests/support/memory";
import { perform } from "./perform";
import { propose } from "./propose";

const FILES = { "A.md": "one two\n", "B.md": "three\n", "Bad.md": "---\nkey: [\n---\nfour\n" };

const proposal = (title, path, apply, confidence = "explicit") => ({ title, path, reason: "Why.", confidence, apply });
const upper = (path, confidence?) =>
  proposal(`Shout in ${path}`, path, (draft) => draft.edit(path, (text) => text.toUpperCase()), confidence);
const run = (vault, proposals, input = {}) =>
  perform(vault.host, { id: "try", writes: true, load: async () => (job) => propose(job, "Try", proposals) }, input);

describe("propose", () => {
  test("a proposal that cannot be applied leaves nothing behind and costs no other", async () => {
    const vault = testVault(FILES);
    const halfDone = proposal("Half", "B.md", (draft) =>
      ["B.md", "Bad.md"].forEach((path) => upper(path).apply(draft)),
    );
    const [first, second] = ["1", "2"].map((text) =>
      proposal(text, "A.md", (draft) => draft.replace("A.md", { start: 0, end: 3 }, text)),
    );
    const result = await run(vault, [halfDone, first, second]);
    expect(await vault.snapshot()).toMatchObject({ ...FILES, "A.md": "1 two\n" });
    expect(result.warnings).toEqual([expect.stringContaining("Bad.md"), expect.stringContaining("same words")]);
    expect(result.summary[0]).toBe("Applied 1 of 3 proposals.");
  });

  test("a note edited during the review is kept, and the rest is applied", async () => {
    const review = async ({ proposals }) => vault.edit("A.md", () => "mine\n").then(() => proposals);
    const vault = testVault(FILES, { review });
    const result = await run(vault, [upper("A.md"), upper("B.md")]);
    expect(await vault.snapshot()).toMatchObject({ "A.md": "mine\n", "B.md": "THREE\n" });
    expect(result.warnings).toEqual([expect.stringContaining("A.md changed")]);
  });

  test("after the review dialog, only what was applied is listed, with no id", async () => {
    const vault = testVault(FILES, { canAsk: true, review: async ({ proposals }) => proposals.slice(1) });
    expect((await run(vault, [upper("A.md"), upper("B.md")])).text).toBe("Shout in B.md (B.md)");
    expect((await run(vault, [upper("A.md")])).text).toBe("");
  });

  test("an id holds between runs, and picks a proposal only together with --yes", async () => {
    const vault = testVault(FILES, { review: async () => undefined });
    const [sure, unsure] = [upper("A.md"), upper("B.md", "possible")];
    const { id } = (await run(vault, [unsure])).data.proposals[0];
    expect((await run(vault, [sure, unsure], { pick: [id], diff: true })).text).toContain("-three\n+THREE");
    expect(await vault.snapshot()).toEqual(FILES);
    await run(vault, [sure, unsure], { pick: [id], yes: true });
    expect(await vault.snapshot()).toMatchObject({ "A.md": "one two\n", "B.md": "THREE\n" });
  });

  test("--skip leaves one out, and an unknown id changes nothing", async () => {
    const vault = testVault(FILES, { review: async () => undefined });
    const both = [upper("A.md", "inferred"), upper("B.md", "inferred")];
    const { id } = (await run(vault, both)).data.proposals[0];
    expect((await run(vault, both, { pick: ["inferred", "nope"], yes: true })).errors[0]).toContain('"nope"');
    await run(vault, both, { pick: ["inferred"], skip: [id], yes: true });
    expect(await vault.snapshot()).toMatchObject({ "A.md": "one two\n", "B.md": "THREE\n" });
  });
});
