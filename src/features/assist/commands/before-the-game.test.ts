import { describe, expect, test } from "vitest";
import { testVault } from "../../../../tests/support/memory";
import { failWith, modelServer } from "../../../../tests/support/model-server";
import { REAL_NAMES, SMALL_CAMPAIGN } from "../../../../tests/support/small-campaign";

const STATE = "_Campaign/Grounding/Campaign state.md";
const asks = ({ schema }, key) => key in schema.properties;

describe("ground", () => {
  test("builds five hidden notes, and a second run changes nothing", async () => {
    const vault = testVault(SMALL_CAMPAIGN);
    await vault.run("ground", { adventure: "Adventure" });
    const notes = await vault.snapshot("_Campaign");
    expect(Object.values(notes).filter((text) => /DRAFT\npublish: false/.test(text))).toHaveLength(5);
    expect(Object.values(notes).join()).not.toMatch(REAL_NAMES);
    expect(notes[STATE]).toMatch(
      /## Open threads\n\n- \[\[The thaw\]\][^\n]*\n\n## Closed threads\n\n- \[\[The rats\]\]/,
    );
    expect(notes[STATE]).toContain("- [[Rimehouse]]: [[Lucan Merrivale]]");
    expect(notes[STATE].match(/^- \[.\]/gm)).toEqual(["- [x]", "- [ ]", "- [ ]"]);
    expect(notes["_Campaign/Grounding/Planning state.md"]).toContain("1492-03-11 · 10 days left");
    expect(notes["_Campaign/Grounding/NPC table.md"]).toContain(
      "| [[Lucan Merrivale]] | [[Ice Guild]] | alive | Keep the SECRET cold |",
    );
    expect((await vault.run("ground")).changes).toEqual([]);
  });

  test("keeps the GM's ticks and edits", async () => {
    const vault = testVault(SMALL_CAMPAIGN);
    await vault.run("ground", { adventure: "Adventure" });
    await vault.edit(STATE, (text) =>
      text.replace("- [ ] Question", "- [x] Question").replace("## Open", "Mine.\n\n## Open"),
    );
    await vault.edit("Adventure.md", (text) => `${text}4. Ring the bell.\n`);
    await vault.edit("The thaw.md", (text) => text.replace("open", "closed"));
    const { warnings } = await vault.run("ground");
    expect(await vault.read(STATE)).toMatch(/Mine\.[^]*- \[x\] Question[^\n]*\n- \[ \] Ring the bell/);
    expect(warnings).toEqual([expect.stringMatching(/you edited the part "details"/)]);
  });

  test("a model condenses and ticks, and a tick without evidence is refused", async () => {
    const server = await modelServer((call) => {
      if (asks(call, "points")) return { points: ["Lucan Merrivale is at large."] };
      if (asks(call, "items")) return { items: [{ task: "Have dinner", quote: "Dine with Lucan" }] };
      return { done: [{ item: 1, session: 1, quote: call.faults ? "the party dined" : "they ate well" }] };
    });
    const vault = testVault(SMALL_CAMPAIGN, server.host);
    expect((await vault.run("ground", { adventure: "Adventure" })).errors).toEqual([]);
    expect(await vault.read(STATE)).toMatch(
      /## In short\n\n- \[\[Lucan Merrivale\]\] is at large[^]*\[x\] Have dinner — \[\[Session 01\]\]: “The party dined”/,
    );
    expect(server.calls.map(({ raw }) => raw).join()).not.toMatch(REAL_NAMES);
  });
});

describe("prep", () => {
  const ENCOUNTER = {
    title: "Cold comfort",
    purpose: "Learn what he hides.",
    readAloud: "Frost furs the door. %% <b>",
    npcs: [{ name: "Lucan Merrivale", wants: "Time.", play: "Smile.", lines: ["Go away."] }],
    developments: [],
    clues: [],
    outcomes: ["He flees."],
    invented: [],
  };
  const FLAG = { problem: "He is dead.", quote: "status: dead", fix: "Use his diary." };
  function designer(call) {
    const flags = call.slice.beat?.includes("Wystan") ? [FLAG] : [];
    if (asks(call, "verdict")) return { verdict: flags.length ? "FLAGS" : "CLEAR", flags, gaps: [] };
    return asks(call, "title") ? ENCOUNTER : { npcs: [{ name: "Lucan Merrivale", lines: ["Do stay."] }] };
  }

  test("with no model, briefs each beat", async () => {
    const vault = testVault(SMALL_CAMPAIGN);
    const { note, data } = await vault.run("prep", {
      beat: "1. Imogen searches the Rimehouse 2. A funeral for Father Wystan",
    });
    const [, first, second] = (await vault.read(note)).split("## Beat");
    expect(data.beats).toHaveLength(2);
    for (const part of ["[[Lucan Merrivale]]", "[[The thaw]]", "[[Cold draught]]", "10 days left"])
      expect(first).toContain(part);
    expect(note + first).not.toMatch(/Toll book|The rats|Imogen/);
    expect(second).toContain("[[Father Wystan]]: **dead**");
  });

  test("in one call, and what the model writes stays text", async () => {
    const server = await modelServer(designer);
    const vault = testVault(SMALL_CAMPAIGN, server.host);
    const { note } = await vault.run("prep", { beat: "Kwame meets Lucan" });
    expect(server.calls).toHaveLength(1);
    expect(server.calls[0].raw).not.toMatch(REAL_NAMES);
    expect(await vault.read(note)).toContain("> Frost furs the door. %\\% &lt;b>");
  });

  test("in stages, a flagged beat waits for the GM", async () => {
    const server = await modelServer(designer);
    const vault = testVault(SMALL_CAMPAIGN, server.host);
    const { data, note } = await vault.run("prep", { outline: "Adventure", stages: true });
    expect(data.beats.map(({ verdict, designed }) => [verdict, designed])).toEqual([
      ["CLEAR", true],
      ["CLEAR", true],
      ["FLAGS", false],
    ]);
    expect(await vault.read(note)).toMatch(/“Do stay.”[^]*Canon check: FLAGS\n\n.*He is dead/);

    const paid = server.calls.length;
    const accepted = await vault.run("prep", { outline: "Adventure", stages: true, "accept-flags": true });
    expect(accepted.data.beats[2].designed).toBe(true);
    expect(server.calls.slice(paid).filter((call) => asks(call, "verdict"))).toEqual([]);
  });

  test("a failure midway keeps the check, and the rerun goes on from there", async () => {
    let isDown = true;
    const server = await modelServer((call) => (isDown && asks(call, "title") ? failWith("refusal") : designer(call)));
    const vault = testVault(SMALL_CAMPAIGN, server.host);
    const failed = await vault.run("prep", { beat: "Meet Lucan", stages: true });
    expect(failed.errors).toHaveLength(1);
    expect(await vault.read(failed.note)).toContain("Canon check: CLEAR");
    isDown = false;
    await vault.run("prep", { beat: "Meet Lucan", stages: true });
    expect(await vault.read(failed.note)).toContain("Cold comfort");
    expect(server.calls.filter((call) => asks(call, "verdict"))).toHaveLength(1);
  });

  test("stages need a model, and say how to do without one", async () => {
    const { errors } = await testVault(SMALL_CAMPAIGN).run("prep", { beat: "Meet Lucan", stages: true });
    expect(errors).toEqual([expect.stringMatching(/needs a model.*--export/)]);
  });
});

describe("slides", () => {
  test.each([
    [undefined, "Hob picked the lock"],
    ["Lucan Merrivale", "Warm and unhurried"],
  ])("of %s", async (given, words) => {
    const vault = testVault(SMALL_CAMPAIGN);
    const deck = await vault.read((await vault.run("slides", { note: given })).note);
    expect(deck).toMatch(/publish: false\nmarp: true/);
    expect(deck).toContain(words);
    expect(deck).not.toMatch(/SECRET|Imogen|Kwame/);
  });

  test.each(["Mirabel", "Rimehouse"])("refuses %s, which players cannot read", async (note) => {
    expect(await testVault(SMALL_CAMPAIGN).run("slides", { note })).toMatchObject({
      changes: [],
      errors: [expect.any(String)],
    });
  });
});

test("a roll goes into a note as it was shown, and can be undone", async () => {
  const vault = testVault(SMALL_CAMPAIGN);
  const shown = await vault.run("roll", { dice: "3d6*2", note: "Hob", insert: false });
  expect(shown.changes).toEqual([]);
  await vault.run("roll", { dice: "3d6*2", note: "Hob", seed: shown.data.seed });
  const added = (await vault.read("Hob.md")).replace(SMALL_CAMPAIGN["Hob.md"], "");
  expect(added).toMatch(new RegExp(`^\\n\\*\\*3d6\\\\\\*2\\*\\*\\n\\n- .* = ${shown.data.total}\\n$`));
  await vault.run("undo");
  expect(await vault.read("Hob.md")).toBe(SMALL_CAMPAIGN["Hob.md"]);
});

test("a deck that is named after a session is no session, and takes none off the site", async () => {
  const path = "Sessions/Session 1 (2024-03-18).md";
  const vault = testVault({ [path]: "## Recap\n\nWe sailed. %% a hidden reef %%" });
  const { note } = await vault.run("slides");
  expect((await vault.run("list")).data.notes.filter(({ type }) => type !== null)).toMatchObject([
    { path, type: "session", visibility: "card" },
    { path: note, type: "note", visibility: "hidden" },
  ]);
  await vault.run("ground");
  expect(await vault.read(STATE)).toContain("We sailed. a hidden reef");
});

test("a session that was skipped is not listed as lying ahead", async () => {
  const night = (status) => `---\nstatus: ${status}\n---\nWe meet.`;
  const vault = testVault({
    "Session 1.md": night("planned"),
    "Session 2.md": night("played"),
    "Session 3.md": night("planned"),
  });
  await vault.run("ground");
  expect((await vault.read("_Campaign/Grounding/Planning state.md")).match(/Session \d/g)).toEqual(["Session 3"]);
});
