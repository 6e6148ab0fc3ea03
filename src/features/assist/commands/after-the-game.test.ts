import { deflateSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { testVault } from "../../../../tests/support/memory";
import { cited } from "../../../../tests/support/model-chronicler";
import { failWith, modelServer } from "../../../../tests/support/model-server";
import { REAL_NAMES, SMALL_CAMPAIGN } from "../../../../tests/support/small-campaign";
import { viewFor } from "../../../audience/player-view";
import { TABLE } from "../../../audience/reader";
import { toBytes } from "../../../text/bytes";

const asks = ({ schema }, key) => key in schema.properties;
const sent = (server) => server.calls.map(({ raw }) => raw).join();
const shown = async (vault, reveal?) => viewFor(await vault.campaign(), TABLE, { reveal });

describe("transcript", () => {
  const NAMES = /imogen|achterberg|kwame|dana|okafor|priya/i;
  const TALK = [
    "Dana Okafor (GM): Imogen, Lucan Merrivale opens the door.",
    "Imogen Achterberg: I go first. If it bites, it can start with me.",
    "Priya: Is Okafor always like this?",
    "kwame_92: Yes, Priya.",
  ].join("\n");
  const file = (text = TALK) => [{ path: "Dana Okafor's meeting.txt", bytes: toBytes(text) }];
  const QUOTE = { speaker: "Hob", text: "if it bites it can start with me" };
  const recorder = (call, quote = QUOTE) =>
    asks(call, "events")
      ? {
          events: call.slice.transcript.includes("Lucan") ? [cited("Lucan opened the door.", "opens the door")] : [],
          npcs: [],
          decisions: [],
          quotes: call.slice.transcript.includes("bites") ? [quote] : [],
        }
      : {
          recap: [[cited("Lucan Merrivale let them in.", "Lucan opened")]],
          scenes: [{ title: "Door", summary: [cited("It opens.", "opened the door")] }],
          npcs: [],
          decisions: [cited("Go in by the door.", "the door")],
          quotes: [1],
        };

  test("with no model it is cleaned, linked and hidden, and a rerun names a stranger", async () => {
    const vault = testVault(SMALL_CAMPAIGN);
    const { note, warnings, data } = await vault.run("transcript", { file: file() });
    expect(data).toMatchObject({ session: 2, speakers: ["GM", "Tamber Voss", "Speaker 1", "Hob"] });
    expect(warnings).toEqual([expect.stringContaining('"Priya" is Speaker 1')]);
    expect(await vault.read(note)).toContain("**GM**: [[Tamber Voss]], [[Lucan Merrivale]] opens the door.");
    expect(note + (await vault.read(note)) + (await vault.read("_meta/log.md"))).not.toMatch(NAMES);
    expect((await shown(vault, "all")).pages.has(note)).toBe(false);

    expect((await vault.run("transcript", { file: file(), player: ["Priya=ignore"] })).note).toBe(note);
    expect(await vault.read(note)).toContain("**Guest**: Is the GM always like this?");
    expect(await vault.read("_meta/players.md")).toContain("| Priya | ignore |");
  });

  test("remembers no surname", async () => {
    const vault = testVault(SMALL_CAMPAIGN);
    const talk = `${TALK}\nP. Raman: Hello.`;
    const { note, data } = await vault.run("transcript", { file: file(talk), player: ["P. Raman=ignore"] });
    expect(data.speakers).toContain("Guest");
    expect((await vault.read(note)) + (await vault.read("_meta/players.md"))).not.toMatch(/Raman/);
  });

  test("embeds no note at its first mention", async () => {
    const vault = testVault(SMALL_CAMPAIGN);
    const { note } = await vault.run("transcript", { file: file("GM: Run!Lucan Merrivale is here.") });
    expect(await vault.read(note)).toContain("Run!Lucan Merrivale is here.");
  });

  test("a new session stays hidden until it is released, and then feeds the prose passes", async () => {
    const server = await modelServer((call) => recorder(call));
    const vault = testVault(SMALL_CAMPAIGN, server.host);
    const { note } = await vault.run("transcript", { file: file() });
    expect(sent(server)).not.toMatch(NAMES);
    expect(await vault.read(note)).toContain("> “If it bites, it can start with me.” — Tamber Voss");
    expect((await shown(vault, "all")).sessions).toHaveLength(1);
    expect((await vault.run("transcript", { file: file() })).changes).toEqual([]);

    await vault.run("release", { note });
    await vault.run("write", { writer: "plain" });
    expect((await vault.campaign()).byPath.get(note).note.data.summary).toContain("let them in");
  });

  test.each(["status: planned", "tags: []"])(
    "an existing session (%s) gets a wrap-up, and is not revealed by it",
    async (status) => {
      const planned = `---\ntype: session\nsession_number: 2\n${status}\n---\n\nThe SECRET ambush.\n`;
      const server = await modelServer((call) => recorder(call));
      const vault = testVault({ ...SMALL_CAMPAIGN, "Session 02.md": planned }, server.host);
      const { note } = await vault.run("transcript", { file: file() });
      expect(await vault.read("Session 02.md")).toBe(planned);
      expect((await shown(vault)).sessions).toHaveLength(1);

      await vault.run("release", { note });
      const { sessions } = await shown(vault);
      expect(sessions.map(({ page }) => page.id)).toEqual(["Session 01.md", "Session 02.md"]);
      expect(sessions[1].record.markdown).toMatch(/^\[\[Lucan[^\n]* let them in.$/);
    },
  );

  test("a new session does not reveal an earlier one that says nothing of being played", async () => {
    const server = await modelServer((call) => recorder(call));
    const vault = testVault({ ...SMALL_CAMPAIGN, "Session 02.md": "---\ntype: session\n---\nAn ambush." }, server.host);
    const { note } = await vault.run("transcript", { file: file(), session: "3" });
    expect((await shown(vault)).sessions).toHaveLength(1);
    await vault.run("release", { note });
    expect((await shown(vault)).sessions.at(-1).page.id).toBe(note);
  });

  test("an invented quote never reaches a note", async () => {
    const server = await modelServer((call) => recorder(call, { speaker: "Hob", text: "For glory!" }));
    const vault = testVault(SMALL_CAMPAIGN, server.host);
    expect((await vault.run("transcript", { file: file() })).errors).toHaveLength(1);
    expect(Object.values(await vault.snapshot()).join()).not.toContain("glory");
  });

  test("an invented event is left out after its repair, and the GM is told", async () => {
    const death = cited("Lucan Merrivale died at the door.", "opens the door");
    const server = await modelServer((call) => {
      const honest = recorder(call);
      return asks(call, "events") ? { ...honest, events: [...honest.events, death] } : honest;
    });
    const { errors, warnings } = await testVault(SMALL_CAMPAIGN, server.host).run("transcript", { file: file() });
    expect([errors, warnings.at(-1)]).toEqual([[], expect.stringMatching(/left out.*tells of a death/)]);
    expect(JSON.stringify(server.calls.at(-1).slice)).not.toContain("died");
  });

  test("a long one goes in parts, resumes after a failure, and leaves out what the GM struck", async () => {
    const chatter = Array.from(
      { length: 600 },
      (_, i) => `${i % 2 ? "Imogen" : "Kwame"}: Step ${i} of the long stair is as cold as the last.`,
    );
    const input = { file: file([TALK, ...chatter].join("\n")) };
    let isDown = true;
    const server = await modelServer((call) =>
      isDown && call.slice.transcript?.includes("Step 599") ? failWith("truncated") : recorder(call),
    );
    const vault = testVault(SMALL_CAMPAIGN, server.host);
    const { note } = await vault.run("transcript", { ...input, "stop-after": "clean" });
    expect(server.calls).toEqual([]);
    await vault.edit(note, (text) =>
      text.replace("always like this", "<!-- gm-only -->always like this<!-- /gm-only -->"),
    );

    expect((await vault.run("transcript", input)).errors).toHaveLength(1);
    isDown = false;
    expect(await vault.run("transcript", input)).toMatchObject({ errors: [], note: "Sessions/Session 02.md" });
    expect(server.calls.filter(({ slice }) => slice.transcript?.includes("bites"))).toHaveLength(1);
    expect(sent(server)).not.toContain("always like this");
  });

  test.each(["", "WEBVTT\n\n", '{"members": []}'])("refuses %j", async (text) => {
    const result = await testVault(SMALL_CAMPAIGN).run("transcript", { file: file(text) });
    expect(result).toMatchObject({ changes: [], errors: [expect.stringMatching(/meeting.txt holds no speech/)] });
  });
});

describe("narrate", () => {
  function teller(call, index) {
    const scene = (account) => ({ title: "Scene", present: [], account });
    const stretch = (narrator, n) => ({ narrator, first: n, last: n, angle: "Pride." });
    if (asks(call, "conflicts")) return { conflicts: [] };
    if (asks(call, "scenes")) return { scenes: [scene("Hob picks the lock."), scene("They dine.")] };
    if (asks(call, "stretches")) return { stretches: [stretch("Hob", 1), stretch("Tamber Voss", 2)] };
    if (asks(call, "moments"))
      return { moments: [{ stretch: call.slice.stretches[0].number, what: "Dinner.", quote: "The party dined" }] };
    return { paragraphs: ["I was there.", `So says ${call.slice.narrator.name}${"!".repeat(index)}`] };
  }
  const writings = (server) => server.calls.filter((call) => asks(call, "paragraphs"));

  test("each PC writes in their own voice, after a hand-off, from the player view alone", async () => {
    const server = await modelServer(teller);
    const vault = testVault(SMALL_CAMPAIGN, server.host);
    const { note, errors, warnings } = await vault.run("narrate");
    expect([errors, warnings]).toEqual([[], []]);
    const [first, second] = writings(server).map(({ slice }) => slice);
    expect(first.narrator.voice).toBe("Never one word where nine will do.");
    expect(second).toMatchObject({
      narrator: { voice: "Blunt, and counts the exits." },
      handOff: expect.stringContaining("So says Hob"),
    });
    expect(sent(server)).not.toMatch(/SECRET|Imogen|Kwame|\.md/);

    expect((await shown(vault, "all")).pages.has(note)).toBe(false);
    await vault.run("release", { note });
    const { markdown } = (await shown(vault)).pages.get(note).body;
    expect(markdown).toMatch(/^## Hob[^]*## Tamber Voss/);
    expect(markdown).not.toMatch(/Plan|Draft|Pride/);
  });

  test("stops at the plan, follows the GM's changes to it, and uses the cheapest model", async () => {
    const server = await modelServer(teller);
    const vault = testVault(SMALL_CAMPAIGN, server.host);
    const { note } = await vault.run("narrate", { "plan-only": true });
    expect(server.calls).toHaveLength(3);
    await vault.edit(note, (text) => text.replace("| Hob |", "| Tamber |"));
    expect((await vault.run("narrate", { cheap: true })).data.narrators).toEqual(["Tamber Voss", "Tamber Voss"]);
    expect(server.calls.slice(3).map(({ model }) => model)).toEqual(Array(3).fill("claude-haiku-5-5"));
  });

  test("resumes after a failure, and redoes one narrator alone", async () => {
    let isDown = true;
    const server = await modelServer((call, i) =>
      isDown && call.slice.isLast ? failWith("refusal") : teller(call, i),
    );
    const vault = testVault(SMALL_CAMPAIGN, server.host);
    expect((await vault.run("narrate")).errors).toHaveLength(1);
    isDown = false;
    const { note, data } = await vault.run("narrate");
    expect(data.written).toBe(1);

    const parts = async () => (await vault.read(note)).split("## Tamber Voss");
    const before = await parts();
    await vault.run("narrate", { redo: "hob" });
    const after = await parts();
    expect([after[0] === before[0], after[1] === before[1]]).toEqual([false, true]);
    expect((await vault.run("narrate")).changes).toEqual([]);
  });
});

describe("sheet", () => {
  const SHEET = {
    ...{
      name: "Wren Ashby",
      race: "Elf",
      class: "Bard",
      subclass: null,
      background: null,
      level: 3,
      ac: 14,
      hp: 21,
      speed: null,
    },
    abilities: { str: 8, dex: 16, con: 12, int: 10, wis: 13, cha: null },
    savingThrows: [{ name: "Dexterity", bonus: 5 }],
    skills: [{ name: "Sleight of Hand", bonus: 5 }],
  };
  const pdf = (content = "(Wren Ashby) Tj", plain = "") => {
    const parts = [
      `%PDF-1.7\n${plain}\n2 0 obj\n<< /Filter /FlateDecode >>\nstream\n`,
      deflateSync(content),
      "\nendstream\nendobj\n%%EOF",
    ];
    return [{ path: "wren.pdf", bytes: new Uint8Array(Buffer.concat(parts.map((part) => Buffer.from(part)))) }];
  };

  test("becomes a hidden PC once it is approved", async () => {
    const server = await modelServer(() => SHEET);
    const unapproved = await testVault(SMALL_CAMPAIGN, { ...server.host, review: async () => undefined }).run("sheet", {
      file: pdf(),
    });
    expect(unapproved).toMatchObject({ changes: [], text: expect.stringContaining("level 3") });

    const vault = testVault(SMALL_CAMPAIGN, server.host);
    const { note } = await vault.run("sheet", { file: pdf("(Wren) Tj", "1 0 obj << /T (PlayerName) /V () >> endobj") });
    const { data } = (await vault.campaign()).byPath.get(note).note;
    expect(data).toMatchObject({
      type: "pc",
      canon_status: "DRAFT",
      publish: false,
      dex: 16,
      skills: ["Sleight of Hand +5"],
    });
    expect(data).not.toHaveProperty("cha");
  });

  test("updates a PC that has a note, and does not hide it", async () => {
    const server = await modelServer(() => ({ ...SHEET, name: "Tamber Voss", background: "Imogen's own" }));
    const vault = testVault(SMALL_CAMPAIGN, server.host);
    expect((await vault.run("sheet", { file: pdf() })).text).toContain("level 4 → 3");
    expect(await vault.read("Tamber Voss.md")).toMatch(/level: 3[^]*SECRET heir/);
    expect(await vault.read("Tamber Voss.md")).not.toMatch(new RegExp(`publish|${REAL_NAMES.source}`, "i"));
  });

  test.each([
    ["an impossible score", pdf(), /./, 2],
    ["a player's name in the text", pdf("[(Im) 20 (ogen)] TJ"), /not sent.*Imogen/, 0],
    ["a filled-in player field", pdf("<< /V <FEFF0050> /T (PLAYER NAME) >>"), /not sent.*player field/, 0],
    ["what is no PDF", [{ path: "a.pdf", bytes: toBytes("{}") }], /not a PDF/, 0],
  ])("refuses %s", async (_, file, message, calls) => {
    const server = await modelServer(() => ({ ...SHEET, abilities: { ...SHEET.abilities, str: 81 } }));
    const result = await testVault(SMALL_CAMPAIGN, server.host).run("sheet", { file });
    expect(result).toMatchObject({ changes: [], errors: [expect.stringMatching(message)] });
    expect(server.calls).toHaveLength(calls);
  });
});
