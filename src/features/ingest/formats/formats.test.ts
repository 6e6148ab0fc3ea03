import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { UserError } from "../../../basics/errors";
import { fullSpeed } from "../../../basics/pace";
import { writeDice } from "../../../campaign/stats/dice-cell";
import { readSessionNumber } from "../reading/numbers";
import { readExport } from "../reading/read";

const bytesOf = (content) =>
  content instanceof Uint8Array
    ? content
    : Buffer.from(typeof content === "string" ? content : JSON.stringify(content, null, 1));
const read = (content, name = "export") => readExport(name, bytesOf(content), fullSpeed);
const rollsOf = async (content) =>
  (await read(content)).rolls.map(({ roller, dice, total }) => [roller.name, writeDice(dice), total]);
const lines = (...documents) => documents.map((document) => JSON.stringify(document)).join("\n");

const dicex = (...rolls) => ({
  players: {
    a: { name: "Zoë", rolls: rolls.map((roll, i) => ({ timestamp: `2026-03-16T01:00:0${i}.000Z`, ...roll })) },
  },
});
const dice = (...pairs) => pairs.map(([type, value]) => ({ type, value }));
const LOG = { entries: [{ day: 1, realDate: "03/04/2026", text: "Zoë said “no” – twice." }] };
const CSV = "Character,Session,Type,Natural,Total\nZoë,1,Attack,20,25\nZoë,1,Damage,,9\n";
const message = (id, more) => ({
  _id: id,
  user: "u1",
  timestamp: 1686502790423,
  speaker: { actor: "a1", alias: "Ann" },
  rolls: [
    JSON.stringify({
      formula: "2d20kh",
      total: 9,
      terms: [
        {
          faces: 20,
          results: [
            { result: 9, active: true },
            { result: 2, active: false },
          ],
        },
      ],
    }),
  ],
  ...more,
});
const inline = (formula, faces, total) =>
  `<span class="inlinerollresult" title="Rolling ${formula} = (${faces.map((face) => `<span class=&quot;basicdiceroll&quot;>${face}</span>`).join("+")})+2">${total}</span>`;
const CHAT = `<div class="content">
<div class="message general" data-messageid="1"><span class="tstamp">April 19, 2020 4:22PM</span><span class="by">Ann:</span>
  <div class="sheet-rolltemplate-atk"><div class="sheet-adv">${inline("1d20cs>20+2[STR]", [20], 22)}</div><div class="sheet-adv">${inline("1d20cs>20+2[STR]", [3], 5)}</div></div></div>
<div class="message general" data-messageid="2">${inline("2d20kl1+2", [15, 4], 6)}</div>
<div class="message rollresult private" data-messageid="3"><span class="by">(To GM):</span><div class="diceroll d20"><div class="didroll">1</div></div></div>
<div class="message rollresult" data-messageid="4"><span class="tstamp">11:05PM</span><span class="by">Sam (GM):</span><div class="formula">rolling 2d6kh1 for the trap</div>
  <div class="diceroll d6 dropped"><div class="didroll">2</div></div><div class="diceroll d6"><div class="didroll">5</div></div><div class="rolled">5</div></div>
</div>`;

describe("dicex", () => {
  it("reads advantage, tens and percentile pairs", async () => {
    const rolls = dicex(
      { advantage: "dis", dice: dice(["d20", 19], ["d20", 6], ["mod", 3]), total: 9 },
      { dice: dice(["d10", 0]), total: 10 },
      { dice: dice(["d100", 0], ["d10", 0]), total: 100 },
      { dice: dice(["d100", 80], ["d10", 0]), total: 80 },
    );
    expect((await rollsOf(rolls)).map(([, cell]) => cell)).toEqual([
      "d20: ~~19~~ 6",
      "d10: 10",
      "d100: 100",
      "d100: 80",
    ]);
  });
});

describe("Foundry", () => {
  it("leaves out whispered, blind and deleted rolls, and knows a silent speaker by their user", async () => {
    const log = lines(
      message("1"),
      message("2", { whisper: ["gm"] }),
      message("3", { blind: true, whisper: ["gm"] }),
      message("4"),
      { _id: "4", $$deleted: true },
      message("5", { speaker: {} }),
      message("6", { speaker: {}, user: "gm" }),
    );
    expect((await rollsOf(log)).map(([name, cell]) => `${name} ${cell}`)).toEqual([
      "Ann d20: 9 ~~2~~",
      "Ann d20: 9 ~~2~~",
      "GM d20: 9 ~~2~~",
    ]);
  });

  const actor = (attributes, items = [], effects = []) => ({
    name: "Ann",
    type: "character",
    data: { abilities: { dex: { value: 18 }, con: { value: 14 } }, attributes, details: { race: "hrNhOPxPGFeMZ7Kf" } },
    items,
    effects,
  });
  const propertiesOf = async (...parts) => (await read({ actor: actor(...parts) })).sheets[0].properties;
  const mail = {
    name: "Mail",
    type: "equipment",
    data: { equipped: true, armor: { type: "medium", value: 14, dex: 2 } },
  };
  const fighter = (value) => ({
    name: "Fighter",
    type: "class",
    data: { levels: 2, hitDice: "d10", advancement: [{ type: "HitPoints", value }] },
  });

  it("derives armour class and hit points, and passes over a stale flat value", async () => {
    expect(
      await propertiesOf({ ac: { calc: "default", flat: 21 }, hp: { max: null } }, [
        mail,
        fighter({ 1: "max", 2: "avg" }),
      ]),
    ).toMatchObject({ ac: 16, hp: 20, level: 2 });
  });

  it("reads numbers and flags that were saved as text", async () => {
    const shield = (more) => ({ ...mail, data: { armor: { type: "shield", value: "2", magicalBonus: "1" }, ...more } });
    const acWith = async (item) => (await propertiesOf({ ac: { calc: "default" } }, [mail, item])).ac;
    expect(await acWith(shield({ equipped: "true", attunement: "1" }))).toBe(18);
    expect(await acWith(shield({ equipped: "false" }))).toBe(16);
  });

  it("leaves empty what it cannot derive", async () => {
    const effect = { changes: [{ key: "data.attributes.ac.bonus", mode: 2, value: "@flags.some-module.bonus" }] };
    expect(await propertiesOf({ ac: { calc: "default" }, hp: {} }, [fighter({ 1: "max" })], [effect])).toMatchObject({
      ac: undefined,
      hp: undefined,
      race: undefined,
    });
  });
});

it("D&D Beyond adds up scores and hit points, from the items in use alone", async () => {
  const bonus = (subType, value, componentId?) => ({ type: "bonus", subType, value, componentId });
  const character = {
    name: "Ort",
    baseHitPoints: 20,
    stats: [1, 2, 3].map((id) => ({ id, value: 10 })),
    bonusStats: [{ id: 3, value: 2 }],
    overrideStats: [{ id: 2, value: 19 }],
    classes: [
      { level: 1, definition: { name: "Rogue" } },
      { level: 2, definition: { name: "Monk" } },
    ],
    modifiers: { race: [bonus("constitution-score", 2)], item: [bonus("strength-score", 4, 7)] },
    inventory: [{ quantity: 20, equipped: false, definition: { id: 7, name: "Arrows", weight: 1, bundleSize: 20 } }],
  };
  const [sheet] = (await read({ success: true, data: character })).sheets;
  expect(sheet.properties).toMatchObject({ str: 10, dex: 19, con: 14, hp: 26, level: 3, class: "Monk / Rogue" });
  expect([sheet.properties.ac, sheet.pack[0].weight]).toEqual([undefined, 0.05]);
});

it("Roll20 continues messages, marks an unsure pair and leaves out whispers", async () => {
  expect(await rollsOf(CHAT)).toEqual([
    ["Ann", "d20: 20? 3?", undefined],
    ["Ann", "d20: ~~15~~ 4", 6],
    ["Sam (GM)", "d6: ~~2~~ 5", 5],
  ]);
  expect((await read(CHAT)).rolls[2]).toMatchObject({ time: "2020-04-19T23:05:00", label: "2d6kh1" });
});

describe("a spreadsheet", () => {
  it("takes a d20 only from a row that is one", async () => {
    const rows = [
      "Attack,Nat20,",
      "Stealth,Unknown,null",
      "Damage,9,6",
      "Healing,7,",
      "Percentile,18,18",
      "Other,44,44",
    ];
    const csv = `Player,Type of Roll,Total Value,Natural Value\n${rows.map((row) => `Al,${row}`).join("\n")}`;
    expect((await rollsOf(csv)).map(([, ...rest]) => rest)).toEqual([
      ["d20: 20", undefined],
      ["", undefined],
      ["", 9],
      ["", 7],
      ["", 18],
      ["", 44],
    ]);
  });

  it("takes a lone Roll column for totals once one passes 20", async () => {
    expect((await rollsOf("Who,Roll\nAl,20\nAl,3"))[0]).toEqual(["Al", "d20: 20", undefined]);
    expect((await rollsOf("Who,Roll\nAl,20\nAl,23"))[0]).toEqual(["Al", "", 20]);
  });

  it("reads kills as counts, fractions too, and passes over a total", async () => {
    const { kills } = await read("PC;Episode;# Kills\nAl;C2E004;0,5\nBo;C2E004;0\nTotal;;0,5");
    expect(kills).toMatchObject([{ killer: { name: "Al" }, session: 4, count: 0.5, creature: undefined }]);
  });

  it.each([
    ["PC,Target,Killed\nAl,Orc,yes\nAl,Ogre,no\nAl,Troll,", ["1 Orc"]],
    ["PC,Killed\nAl,3", ["3 undefined"]],
    ["PC,Target,Kills\nAl,Orc,2\nAl,Ogre,", ["2 Orc"]],
    ["PC,Target,Weapon\nAl,Orc,Axe", ["1 Orc"]],
    ["PC,Killed\nAl,Orc", ["1 Orc"]],
    ["PC,Target,Damage\nAl,Orc,7", undefined],
  ])("takes no target that lived for a kill (%#)", async (csv, kills) => {
    expect((await read(csv))?.kills.map(({ count = 1, creature }) => `${count} ${creature}`)).toEqual(kills);
  });

  it("settles day and month from the whole file, or says that it cannot", async () => {
    const csv = "Killer,Victim,Date\nAl,Orc,03/04/2026\n";
    expect((await read(`${csv}Al,Orc,25/04/2026`)).kills[0].date).toBe("2026-04-03");
    await expect(read(csv, "k.csv")).rejects.toThrow(
      /k\.csv, line 2: nothing in the file says whether the day or the month/,
    );
  });
});

describe("a file as people save it", () => {
  const json = JSON.stringify(LOG, null, 1);
  const said = async (content) => (await read(content)).sessions ?? (await rollsOf(content));
  const windows = Buffer.from(json.replace("“", "\x93").replace("”", "\x94").replace("–", "\x96"), "latin1");
  it.each([
    ["a byte-order mark", `\ufeff${json}`, LOG],
    ["UTF-16", Buffer.from(`\ufeff${json}`, "utf16le"), LOG],
    ["UTF-16 with no mark", Buffer.from(CSV, "utf16le").swap16(), CSV],
    ["Windows-1252", windows, LOG],
    ["one stray byte", Buffer.concat([Buffer.from("Caf\xe9\n", "latin1"), Buffer.from(CSV)]), CSV],
    ["a code fence", `\`\`\`json\n${json}\n\`\`\`\n`, LOG],
    ["other key case", json.replace("entries", "Entries").replace("realDate", "real_date"), LOG],
    ["numbers as text", json.replace("1,", '" 1",'), LOG],
    ["a date in words", json.replace("03/04/2026", "4 March 2026"), LOG],
    ["a short year", json.replace("03/04/2026", "3/4/26"), LOG],
    ["semicolons and CRLF", CSV.replaceAll(",", ";").replaceAll("\n", "\r\n"), CSV],
    ["tabs under a title", `Our rolls, 2026\n\n${CSV.replaceAll(",", "\t")}`, CSV],
  ])("with %s reads as the clean one", async (_, saved, clean) => {
    expect(await said(saved)).toEqual(await said(clean));
  });
});

describe("a broken file", () => {
  it.each([
    ['{\n"entries": [\n{"day": 1,}\n]}', "line 3: this is not valid JSON: expected a key in double quotes"],
    ['{"entries": [\n{"text": "open\n}]}', "line 2: this is not valid JSON: expected text that ends in a quote"],
    ['{"entries": [\n{"day": 1}\n{"day": 2}]}', 'line 3: this is not valid JSON: expected a ","'],
    ['{"entries": [{"day": 1', 'line 1: this is not valid JSON: expected a "," or a "}", but it ends there'],
    [{ entries: [{ day: "soon", text: "" }] }, "/entries/0/day: expected a number"],
    [{ entries: [{ day: 1, realDate: "02/30/2026", text: "" }] }, '/entries/0/realDate: "02/30/2026" is not a date'],
    [{ members: [{ class: "Bard" }] }, '/members/0: expected a value for "name"'],
    [dicex({ dice: dice(["d20", 21]) }), "/players/a/rolls/0/dice: expected a d20 to show 1 to 20"],
    [`${lines(message("1"), message("2"))}\n{"_id":`, "line 3: this is not valid JSON"],
    [lines(message("1"), message("2", { rolls: ["{"] })), "line 2 /rolls/0: expected a roll as JSON"],
    [`${CSV}"Zoë,1,Attack,3,8\n`, "line 4: expected a quote"],
    [CHAT.slice(0, 400), "line 2: expected the end of this message"],
    ["[".repeat(100_000), "line 1: expected at most 200 levels"],
    [`<div class="message">${"<b>".repeat(1000)}`, "line 1: expected at most 200 levels"],
    [Buffer.from(`${CSV}\xc0\xed\xf2\xee\xed,1,Attack,3,8`, "latin1"), "line 4: this is in an unknown code page"],
    [CSV.replace("Character", "Notes"), 'line 1: expected a column headed "Character"'],
    ["", "line 1: expected an export, but the file is empty"],
  ])("names the place and what was expected (%#)", async (content, expected) => {
    await expect(read(content, "x.db")).rejects.toThrow(`x.db, ${expected}`);
  });

  it("is refused at once if it is too large", async () => {
    await expect(readExport("big", { length: 150_000_001 }, fullSpeed)).rejects.toThrow("big is over 150 MB");
  });
});

it.each([
  ["a spreadsheet", CSV + "Zoë,2,Attack,3,8\n".repeat(100)],
  ["a Foundry database", lines(...Array.from({ length: 100 }, (_, id) => message(String(id))))],
  ["a Roll20 archive", CHAT.repeat(1000)],
])("lets the app draw while it reads %s", async (_, content) => {
  let pauses = 0;
  await readExport("big", bytesOf(content), async () => void pauses++);
  expect(pauses).toBeGreaterThan(100);
});

describe("fuzzing", () => {
  const seeds = [
    JSON.stringify(LOG),
    JSON.stringify(dicex({ dice: dice(["d20", 2]) })),
    lines(message("1"), message("2")),
    CSV,
    CHAT,
  ];
  const splices = fc.array(
    fc.tuple(fc.nat(), fc.nat(8), fc.oneof(fc.string(), fc.constantFrom("null", "[]", "{}", "-1", "1e999", '"', "\n"))),
    { maxLength: 3 },
  );
  const mutated = fc
    .tuple(fc.constantFrom(...seeds), splices)
    .map(([seed, edits]) =>
      edits.reduce(
        (text, [at, cut, put]) => text.slice(0, at % text.length) + put + text.slice((at % text.length) + cut),
        seed,
      ),
    );

  it("gives a result or a message for any damage", async () => {
    const outcome = async (content) => {
      try {
        return JSON.stringify((await read(content)) ?? {}, (_, value) =>
          typeof value === "number" && !Number.isFinite(value) ? "NOT FINITE" : value,
        );
      } catch (error) {
        return error instanceof UserError ? "refused" : `CRASH ${error.stack}`;
      }
    };
    await fc.assert(
      fc.asyncProperty(
        fc.oneof(mutated, fc.uint8Array()),
        async (content) => void expect(await outcome(content)).not.toMatch(/CRASH|NOT FINITE/),
      ),
      { seed: 3, numRuns: 1500 },
    );
  });
});

it.each(["4", "s4", "Session 4", "C2E004", "4.00E+00"])("reads the session %j", (written) => {
  expect(readSessionNumber(written)).toBe(4);
});
