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

  it("reads dates in the vault's Calendarium calendar", async () => {
    const months = [
      { name: "Thaw (The Melt)", length: 40 },
      { name: "Frost", length: 20 },
    ];
    const leapDays = [{ timespan: 1, offset: 0, interval: [{ interval: 4 }] }];
    const dates = ["1204-01-40", "1204-02-21", "1205-02-21", "41 Thaw 1204"];
    const vault = testVault({
      ".obsidian/plugins/calendarium/data.json": JSON.stringify({
        calendars: [{ name: "Own", static: { months, leapDays } }],
      }),
      ...Object.fromEntries(dates.map((date, at) => [`Events/Day ${at}.md`, note({ type: "event", "fc-date": date })])),
    });
    expect((await findings(vault, { mode: "timeline" })).map(({ title }) => title)).toEqual([
      "The date 1205-02-21 does not exist",
      "The date 41 Thaw 1204 does not exist",
    ]);
  });

  it.each(["calendarium", "fantasy-calendar"])("reads the eras of %s, by name and by initials", async (plugin) => {
    const eras = [
      { name: "Old Reckoning", isStartingEra: true, date: { year: 900 } },
      { name: "Age of Sail", format: "{{era_year}} {{era_name}}", date: { year: 1001 } },
    ];
    const calendars = [{ name: "Own", static: { months: [{ name: "Thaw", length: 40 }], eras } }];
    const titlesWith = async (date) => {
      const vault = testVault({
        [`.obsidian/plugins/${plugin}/data.json`]: JSON.stringify({ calendars }),
        "Events/Fire.md": note({ type: "event", date: "1012 Old Reckoning" }, `**Date:** ${date}`),
      });
      return (await findings(vault, { mode: "timeline" })).map(({ title }) => title);
    };
    expect(await titlesWith("12 AS")).toEqual([]);
    expect(await titlesWith("13 AS")).toEqual(["Fire is dated 1012 Old Reckoning and 13 AS"]);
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

  it("can be taken back, which leaves the note as it was", async () => {
    const files = { ...FAULTY, "NPCs/Maud.md": `${FAULTY["NPCs/Maud.md"].trimEnd()}\n` };
    const vault = testVault(files);
    const id = [await idOf(vault, "fact-conflict")];
    await vault.run("dismiss", { id });
    await vault.run("dismiss", { id, "take-back": true });
    expect(await vault.read("NPCs/Maud.md")).toBe(files["NPCs/Maud.md"]);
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
  const claim = (note, attribute, quote) => ({
    note,
    subject: "Borys",
    attribute,
    value: "",
    other: "",
    when: "",
    voice: "narration",
    quote,
  });
  const POLISH = {
    "Sesja 1.md": played("Imogen widzi, że Borys ginie na moście i nie ma już nadziei, bo to się tak kończy."),
    "Sesja 2.md": played("Borys wita nas w karczmie i mówi, że nie jest źle, ale to się jeszcze okaże."),
    "_meta/players.md": "| Player | Character |\n| - | - |\n| Imogen | Pell |",
  };

  it("compares what a model reads in any language, keeps only quoted claims, and reads each note once", async () => {
    const server = await modelServer(() => ({
      claims: [
        claim(0, "dies", "Borys ginie na moście"),
        claim(1, "acts", "Borys wita nas"),
        claim(1, "returns", "Borys ożywa"),
      ],
    }));
    const vault = testVault(POLISH, server.host);
    expect((await vault.run("audit")).data.notChecked).toEqual([
      expect.stringMatching(/^Sentences in Polish need a model/),
    ]);
    const { data, summary, errors } = await vault.run("deep-check");
    expect(errors).toEqual([]);
    expect(data.findings).toMatchObject([
      { rule: "after-death", by: "model", evidence: [{ path: "Sesja 2.md", line: 5 }, { path: "Sesja 1.md" }] },
    ]);
    expect(data.notChecked).toEqual([]);
    expect(summary).toContain("Left out 1 claim that the notes do not bear out.");
    expect(server.calls[0].raw).not.toContain("Imogen");

    await vault.run("dismiss", { id: [data.findings[0].id] });
    await vault.run("deep-check");
    expect(server.calls).toHaveLength(1);
    await vault.edit("Sesja 2.md", () => played("Pada deszcz."));
    const notChecked = [expect.stringContaining("1 note were not checked")];
    expect((await vault.run("audit")).data).toMatchObject({ findings: [], dismissed: [], notChecked });
    await vault.run("deep-check");
    expect(server.calls).toHaveLength(2);
    expect(server.calls[1].raw).not.toContain("moście");
  });

  it("still shows what it found in format 1, while the quotes stand", async () => {
    const quotes = [{ path: "NPCs/Maud.md", quote: "She fears the sea" }];
    const stored = { "contradiction-1": { mark: "", claims: [{ title: "Maud sails", detail: "", quotes }] } };
    const vault = testVault({
      "NPCs/Maud.md": "She fears the sea.",
      ".campaign-vault/deep-check.json": JSON.stringify(stored),
    });
    expect(await rules(vault)).toEqual(["model-contradiction"]);
    await vault.edit("NPCs/Maud.md", () => "She loves the sea.");
    expect(await rules(vault)).toEqual([]);
  });
});
