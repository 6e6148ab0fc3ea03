import { strToU8, zipSync } from "fflate";
import { describe, expect, it } from "vitest";
import { party, tableVault } from "../../../../tests/support/table-exports";
import { fullSpeed } from "../../../basics/pace";
import { writeDice } from "../../../campaign/stats/dice-cell";
import { readExport } from "../reading/read";

const read = (content, name = "export") => readExport(name, Buffer.from(content), fullSpeed);
const shown = ({ rolls }) => rolls.map(({ roller, dice, total }) => [roller.name, writeDice(dice), total]);

describe("Foundry's chat", () => {
  const d20 = (result) => ({ formula: "1d20", total: result, terms: [{ faces: 20, results: [{ result }] }] });
  const inline = (roll) => `<a class="inline-result" data-roll="${encodeURIComponent(JSON.stringify(roll))}">x</a>`;
  const message = (content, more = {}, nth = 0) => ({
    timestamp: Date.UTC(2026, 2, 6, 19, nth),
    speaker: { actor: "a", alias: "Ysolde" },
    content,
    ...more,
  });
  const entry = (line, nth = 0) => `[3/6/2026, 7:0${nth}:00\u202fPM] Ysolde\n${line}`;
  const textLog = (lines) => lines.map(entry).join("\n---------------------------\n");

  it("counts inline rolls once, unless they are secret, and says which it cannot read", async () => {
    const messages = [
      message(inline(d20(3)) + inline(d20(4)), { rolls: [d20(4)] }),
      message(inline(d20(5)), { whisper: ["gm"] }),
      message(`<section class="secret">${inline(d20(6))}</section>`),
      message('<h4 class="dice-total">7</h4>'),
    ];
    const chat = await read(JSON.stringify(messages));
    expect(chat.rolls.map(({ total }) => total)).toEqual([4, 3]);
    expect(chat.warnings).toEqual([expect.stringMatching(/1 message looks like a roll.*\/3/)]);
  });

  it("as text gives a face only where a term keeps one die", async () => {
    const lines = [
      "2d20kh + -1 + 1d4[bless] = 17 + -1 + 2 = 18",
      "2d6 + 3 = 7 + 3 = 10",
      "(1d8 + 1) * 2 = 5 * 2 = 10",
      "4df = 1 = 1",
    ];
    const log = await read(textLog(lines));
    expect(shown(log).map(([, ...rest]) => rest)).toEqual([
      ["d20: 17 ?, d4: 2", 18],
      ["d6: ? ?", 10],
      ["d8: ?", 10],
    ]);
    expect(log.warnings).toEqual([expect.stringContaining("whispers"), expect.stringContaining("1 message looks")]);
  });

  it("counts once what is saved as text twice, and then by the macro", async () => {
    const faces = [3, 19, 7, 12, 1, 16];
    const lines = faces.map((face) => `1d20 = ${face} = ${face}`);
    const vault = tableVault();
    await vault.drop({ "party.json": party(), "a.txt": textLog(lines.slice(0, 3)), "b.txt": textLog(lines) });
    expect((await vault.statsOf("Ysolde")).rolls).toBe(6);
    await vault.drop({ "chat.json": faces.map((face, nth) => message("", { rolls: [d20(face)] }, nth)) });
    expect((await vault.statsOf("Ysolde")).rolls).toBe(6);
  });
});

it("Roll20's 2024 sheet gives a card to its character, and an unknown sheet a warning", async () => {
  const formula = (text, ...faces) =>
    `<span class="rt-formula__evaluated-string" title="Rolling ${text} = (${faces.map((face) => `<span class='basicdiceroll'>${face}</span>`).join("+")})"></span>`;
  const card = (total, formulas) =>
    `<rolltemplate class="dnd-2024 dnd-2024--roll"><div class="meta__character-name">Osk</div><span class="die__total--preferred" data-result="${total}"></span>${formulas}</rolltemplate>`;
  const said = (inner, more = "") => `<div class="message ${more}"><span class="by">Sam:</span>${inner}</div>\n`;
  const archive = await read(
    said(card(6, formula("2d20kl1", 17, 4))) +
      said(card(12, formula("1d8", 6) + formula("1d6", 3))) +
      said(card(9, formula("1d20", 9)), "private") +
      said('<rolltemplate class="other--roll">14</rolltemplate>') +
      said("Fireball does 8d6."),
  );
  expect(shown(archive)).toEqual([
    ["Osk", "d20: ~~17~~ 4", 6],
    ["Osk", "d8: 6, d6: 3", 12],
  ]);
  expect(archive.warnings).toEqual([expect.stringMatching(/1 message looks like a roll.*line 4/)]);
});

describe("a sheet's session", () => {
  it.each([
    ["on a night's first row", "1,Osk,3\n,Osk,4\n2,Osk,5\n,Osk,6", [1, 1, 2, 2], 0],
    ["in a row of its own", ",Session 1,\n,Osk,4\n2,,\n,Osk,6", [1, 2], 0],
    ["as unknown", "1,Osk,3\n?,Osk,4\n,Osk,5", [1, undefined, 1], 0],
    ["on most rows", "1,Osk,3\n1,Osk,4\n,Osk,5\n2,Osk,6\n,Osk,7\n2,Osk,8", [1, 1, undefined, 2, 2, 2], 1],
  ])("may be given %s", async (_, rows, sessions, warnings) => {
    const sheet = await read(`Session,Character,d20\n${rows}`);
    expect([sheet.rolls.map(({ session }) => session), sheet.warnings.length]).toEqual([sessions, warnings]);
  });

  it("reaches kills that were filed without it, and none counts twice", async () => {
    const vault = tableVault();
    const sheet = (blank) => ({
      "k.csv": `Session,Killer,Victim\n1,Osk,Rat\n${blank},Osk,Rat\n2,Osk,Ogre\n${blank},Osk,Rat`,
    });
    await vault.drop(sheet("?"));
    const { warnings } = await vault.drop(sheet(""));
    expect([warnings, await vault.statsOf("Osk")]).toMatchObject([
      [],
      { kills: 4, bySession: { 1: { kills: 2 }, 2: { kills: 2 } } },
    ]);
  });

  it("reaches rolls that were filed without it, and none counts twice", async () => {
    const vault = tableVault();
    await vault.drop({ "r.csv": "Session,Character,d20\n1,Osk,3\n?,Osk,4\n?,Osk,4\n?,Osk,5" });
    await vault.edit("Rolls/Rolls between sessions.md", (text) => text.replace("d20: 5", "d20: 15"));
    const { warnings } = await vault.drop({ "r.csv": "Session,Character,d20\n1,Osk,3\n,Osk,4\n,Osk,4\n,Osk,5" });
    expect([warnings, await vault.statsOf("Osk")]).toMatchObject([[], { rolls: 4, bySession: { 1: { rolls: 3 } } }]);
    expect(await vault.drop({})).toMatchObject({ changes: [], warnings: [] });
  });
});

describe("a workbook", () => {
  /** A cell given as `[number]` is formatted as a date. */
  function workbook(tabs) {
    const cell = (value, at) => {
      if (typeof value === "string") return `<c r="${at}" t="inlineStr"><is><t>${value}</t></is></c>`;
      return `<c r="${at}" s="${Number(Array.isArray(value))}"><v>${value}</v></c>`;
    };
    const row = (cells, y) =>
      `<row r="${y + 1}">${cells.map((value, x) => (value ? cell(value, "ABCD"[x] + (y + 1)) : "")).join("")}</row>`;
    const each = (write) => Object.keys(tabs).map(write).join("");
    const type = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    const files = {
      "xl/workbook.xml": `<workbook><sheets>${each((name, i) => `<sheet name="${name}" r:id="r${i}"/>`)}</sheets></workbook>`,
      "xl/_rels/workbook.xml.rels": `<Relationships>${each((_, i) => `<Relationship Id="r${i}" Type="${type}/worksheet" Target="s${i}.xml"/>`)}<Relationship Id="s" Type="${type}/styles" Target="styles.xml"/></Relationships>`,
      "xl/styles.xml": '<styleSheet><cellXfs><xf numFmtId="0"/><xf numFmtId="14"/></cellXfs></styleSheet>',
      ...Object.fromEntries(
        Object.values(tabs).map((rows, i) => [
          `xl/s${i}.xml`,
          `<worksheet><sheetData>${rows.map(row).join("")}</sheetData></worksheet>`,
        ]),
      ),
    };
    return zipSync(Object.fromEntries(Object.entries(files).map(([path, xml]) => [path, strToU8(xml)])));
  }

  it("gives the rolls and kills of every tab, but not a summary's", async () => {
    const bytes = workbook({
      "Session 4": [
        ["Date", "Character", "d20"],
        [[46096], "Osk", 12],
        [null, "Wren", 20],
      ],
      Kills: [
        ["Killer", "Victim"],
        ["Osk", "Rat"],
      ],
      Totals: [
        ["Character", "Kills"],
        ["Osk", 1],
      ],
    });
    const { rolls, kills, warnings } = await read(bytes, "table.xlsx");
    expect(rolls.map(({ session, time, dice }) => [session, time, dice[0].value])).toEqual([
      [4, "2026-03-15", 12],
      [4, "2026-03-15", 20],
    ]);
    expect([kills.length, warnings]).toEqual([1, [expect.stringContaining('"Totals" did not count')]]);
  });

  it.each(["table.xlsx", "table.ods"])("that cannot be read, %s, is to be saved as CSV", async (name) => {
    await expect(read("PK\0\0 and no more", name)).rejects.toThrow(/Save it as CSV/);
  });
});
