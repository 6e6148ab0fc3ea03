import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { note, played } from "../src/features/audit/example";
import { AUDIT_META_NOTES } from "../src/features/audit/meta-notes";
import { findTables } from "../src/markdown/writing";
import { stemOf } from "../src/vault/paths";
import { demoVault } from "./support/disk";
import { TODAY, testVault } from "./support/memory";
import { modelServer } from "./support/model-server";

const REPORT = `_QA/QA_full_${TODAY}.md`;
const FAULTY = {
  "NPCs/Maud.md": note({ age: 66 }, "**Age:** 62\n\nShe lives in [[Saltmer]]."),
  "Places/Saltmere.md": "Home of [[Maud]].",
};
const findings = async (vault, input = {}) => (await vault.run("audit", input)).data.findings;
const rules = async (vault, input = {}) => (await findings(vault, input)).map(({ rule }) => rule);
const idOf = async (vault, wanted) => (await findings(vault)).find(({ rule }) => rule === wanted).id;

describe("the test vault", () => {
  it("gives exactly the faults that docs/manual-qa.md lists, before and after a build", async () => {
    const listed = findTables(readFileSync("docs/manual-qa.md", "utf8"))[0].rows.map((row) => row.slice(0, 3));
    const vault = testVault(demoVault());
    for (const command of ["audit", "build"]) {
      const { data } = await vault.run(command);
      const found = data.findings.map(({ rule, severity, evidence }) => [
        `\`${rule}\``,
        severity,
        stemOf(evidence[0].path),
      ]);
      expect(found).toEqual(listed);
    }
  });
});

describe("an audit", () => {
  it("keeps to a mode or a scope, and fails on request", async () => {
    const vault = testVault({ ...FAULTY, "Chapters/Chapter 1/Chapter 1.md": "[[Nowhere]]" });
    expect(await rules(vault, { mode: "canon" })).toEqual(["fact-conflict"]);
    expect(await rules(vault, { scope: "NPCs" })).toEqual(["fact-conflict", "broken-link"]);
    expect(await rules(vault, { scope: "chapter 1" })).toEqual(["broken-link"]);
    expect(await rules(vault, { scope: "Saltmere" })).toEqual([]);
    expect((await vault.run("audit", { scope: "Moon" })).errors[0]).toMatch(/no chapter, folder or note "Moon"/);
    expect((await vault.run("audit", { "fail-on": "critical" })).errors).toEqual(["1 finding at or above critical."]);
  });

  it("sees an edit to one note from every note that it bears on", async () => {
    const vault = testVault({ "NPCs/Maud.md": note({ age: 66 }), "Cast.md": "[[Maud]], aged 66, is [[The Clerk]]." });
    expect(await rules(vault)).toEqual(["broken-link"]);
    await vault.edit("NPCs/Maud.md", () => note({ age: 30 }));
    expect(await rules(vault)).toEqual(["fact-conflict", "broken-link"]);
    await vault.edit("NPCs/Maud.md", () => note({ age: 66, aliases: ["The Clerk"] }));
    expect(await rules(vault)).toEqual(["alias-link"]);
  });

  it("goes on past a mistake in the calendar, and reads the example that init writes", async () => {
    const [[path, text]] = Object.entries(AUDIT_META_NOTES);
    const vault = testVault({ ...FAULTY, [path]: text, "Events/Fire.md": note({ date: "41 Thaw 3 AF" }, "[[Maud]]") });
    expect(await rules(vault, { mode: "timeline" })).toEqual([]);
    await vault.edit(path, () => text.replace(/^# {3}/gm, "  "));
    expect(await rules(vault, { mode: "timeline" })).toEqual(["impossible-date"]);
    await vault.edit(path, (own) => own.replace("days: 40", "days: many"));
    const { errors, data } = await vault.run("audit");
    expect(errors).toEqual([expect.stringMatching(/calendar.md, line \d+/)]);
    expect(data.findings.map(({ rule }) => rule)).toEqual(["fact-conflict", "broken-link"]);
  });
});

it("removes two wrong relationships from one property in one go", async () => {
  const vault = testVault({
    "Maud.md": note({ type: "npc", member_of: ["[[Bell]]", "[[Rope]]", "[[Guild]]"] }),
    "Bell.md": note({ type: "item" }),
    "Rope.md": note({ type: "item" }),
    "Guild.md": note({ type: "faction" }),
  });
  await vault.run("fix", { id: ["relationship-range"], yes: true });
  expect((await vault.campaign()).byPath.get("Maud.md").note.data.member_of).toEqual(["[[Guild]]"]);
});

describe("a dismissal", () => {
  it("holds until its evidence changes, and cannot be broken out of", async () => {
    const vault = testVault(FAULTY);
    await vault.run("dismiss", { id: [await idOf(vault, "fact-conflict")], reason: "She lies --> [[often]]" });
    expect(await vault.read("NPCs/Maud.md")).toMatch(/\n<!-- QA-DISMISSED: She lies - often \(finding [^>]+ -->\n$/);
    await vault.edit("NPCs/Maud.md", (text) => text.replace("**Age", "A clerk.\n\n**Age"));
    expect(await rules(vault)).toEqual(["broken-link"]);
    await vault.edit("NPCs/Maud.md", (text) => text.replace("62", "61"));
    expect(await rules(vault)).toEqual(["fact-conflict", "broken-link"]);
  });

  it("can be typed by hand", async () => {
    const vault = testVault(FAULTY);
    await vault.edit("NPCs/Maud.md", (text) => text.replace("62", "62 <!-- QA-DISMISSED: vanity -->"));
    expect(await rules(vault)).toEqual(["broken-link"]);
  });
});

describe("the report", () => {
  it("is the same on a second run, with all that the GM wrote in it", async () => {
    const vault = testVault(FAULTY);
    const id = await idOf(vault, "fact-conflict");
    expect((await vault.run("audit")).changes).toEqual([]);
    const remarks = ["Ask Pell.", "- [ ] Redraw the map", "Good night."];
    await vault.edit(
      REPORT,
      (text) =>
        `${text.replace(`\`${id}\``, `$&\n${remarks[0]}`).replace("## Totals", `$&\n\n${remarks[1]}`)}${remarks[2]}\n`,
    );
    await vault.run("fix", { id: [id] });
    await vault.edit(REPORT, (text) => text.replace("Link to Saltmere.", "Link to Saltmere, I think."));
    await vault.edit("NPCs/Maud.md", (text) => text.replace("Saltmer", "Saltmere"));
    await vault.run("audit");
    const report = await vault.read(REPORT);
    for (const kept of [...remarks, "I think.", "fixed (Make the age 66 everywhere)"])
      expect(report.split(kept)).toHaveLength(2);
    expect((await vault.run("audit")).changes).toEqual([]);
  });

  it("has no real name, and no link that breaks", async () => {
    const vault = testVault({
      "PCs/Pell.md": note({ player: "Imogen Okafor" }),
      "PCs/Ysolde.md": note({ player: "Will" }),
      "imogen-notes/Ideas.md": "Imogen wants [[Nowhere]].",
      "Other/Ideas.md": "[[Ideas for Imogen]]",
      "Okafor on C#.md": "[[Elsewhere]]",
      "Odd #1.md": "[[Elsewhere]]",
      "Session 1.md": played("Will the bell ring?"),
    });
    expect(await rules(vault)).toContain("doubtful-real-name");
    expect(await vault.read(REPORT)).not.toMatch(/[Ii]mogen|Okafor|Will\b/);
    const { vault: files } = await vault.campaign();
    const { links } = files.notes.get(REPORT);
    expect(links.length).toBeGreaterThan(0);
    expect(links.filter(({ target }) => !files.resolve(target, REPORT))).toEqual([]);
  });
});

describe("the deep check", () => {
  it("keeps only claims whose quotes are found, and asks again only about what changed", async () => {
    const claim = (quote) => ({
      title: "Maud's eyes differ",
      detail: "Green, then brown.",
      quotes: [
        { note: 0, quote: "Her eyes are green" },
        { note: 1, quote },
      ],
    });
    const server = await modelServer(() => ({ faults: [claim("Maud's brown eyes"), claim("Maud's violet eyes")] }));
    const files = {
      "NPCs/Maud.md": "Her eyes are green.",
      "_meta/players.md": "| Player | Character |\n| - | - |\n| Imogen | Pell |",
      "Session 1.md": played("Imogen looked into Maud's brown eyes."),
    };
    const vault = testVault(files, server.host);
    const { data, summary, errors } = await vault.run("deep-check");
    expect(errors).toEqual([]);
    expect(data.findings).toMatchObject([{ by: "model", evidence: [{ path: "NPCs/Maud.md", line: 1 }, { line: 5 }] }]);
    expect(summary).toContain("Left out 1 claim whose quotes are not in the notes.");
    expect(server.calls[0].raw).not.toContain("Imogen");

    await vault.run("deep-check");
    expect(server.calls).toHaveLength(1);
    expect(await rules(vault)).toEqual(["model-contradiction"]);
    await vault.edit("NPCs/Maud.md", () => "Her eyes are brown.");
    expect(await rules(vault)).toEqual([]);
    await vault.run("deep-check");
    expect(server.calls).toHaveLength(2);
  });
});
