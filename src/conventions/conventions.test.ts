import { describe, expect, it } from "vitest";
import { campaignOf, viewOf } from "../../tests/support/memory";
import { ACCOUNTS, JOTTINGS, PLANS, series, WORLD } from "../../tests/support/strangers-vault";
import { everySession } from "../audience/player-view";
import { spellLabel } from "./sessions/names";

const [FORD, BARN, TOWER, WRECK] = ACCOUNTS;
const dated = (date, text) => `---\ndate: ${date}\n---\n${text}`;
const sessions = (texts) => series((n) => `Sessions/Session ${n}`, texts);
const recordsOf = async (files) =>
  everySession(await viewOf({ ...WORLD, ...files })).map(({ record }) => record.markdown);
const labelsOf = (some) => some.map(({ label, title, date }) => spellLabel(label) ?? title ?? date);
const rules = (yaml) => ({ "_meta/conventions.md": `\`\`\`yaml\n${yaml}\n\`\`\`\n` });

describe("record against prep", () => {
  it.each([
    [
      "de",
      "Die Gruppe erreichte am Abend die Furt und fand dort ein Floß. Sie schliefen in der Mühle.",
      "Wenn die Spieler nach dem Floß fragen, sollen sie den Müller treffen. Vielleicht ein Hinterhalt (SG 13).",
    ],
    [
      "fr",
      "Le groupe a traversé le gué dans la nuit et ils ont trouvé une barque.",
      "Si les joueurs fouillent la barque, ils peuvent trouver une clé (DD 12).",
    ],
    [
      "es",
      "El grupo cruzó el vado por la noche y encontraron una barca con los remos rotos.",
      "Si los jugadores registran la barca, pueden encontrar una llave en el fondo (CD 12).",
    ],
    [
      "it",
      "Il gruppo ha attraversato il guado di notte e hanno trovato una barca con un remo.",
      "Se i giocatori cercano nella barca, possono trovare una chiave con un simbolo (CD 12).",
    ],
    [
      "pt",
      "O grupo atravessou o rio em uma balsa e eles encontraram um barco com o casco furado.",
      "Caso os jogadores procurem no barco, eles podem achar uma chave com um selo (CD 12).",
    ],
    [
      "nl",
      "De groep kwam bij de rivier en ze vonden een boot met een gat.",
      "Als de spelers de boot doorzoeken, kunnen ze een sleutel van het slot vinden.",
    ],
    [
      "pl",
      "Drużyna przeszła przez bród w nocy i znaleźli łódź z dziurą na dnie.",
      "Jeśli gracze przeszukają łódź na brzegu, mogą znaleźć klucz z herbem w skrzyni.",
    ],
    [
      "sv",
      "Gruppen gick över vadet och de hittade en båt som låg på stranden.",
      "Om spelarna söker i båten kan de hitta en nyckel som är av järn och guld.",
    ],
    [
      "da",
      "Gruppen gik over vadestedet og de fandt en båd, som blev trukket af strømmen.",
      "Hvis spillerne leder efter båden, kan de finde hvad der er af nøgler på bunden.",
    ],
    [
      "nb",
      "Gruppen gikk over elva og de fant en båt som ble tatt av strømmen etter regnet.",
      "Hvis spillerne leter etter båten, kan de finne hva som er av nøkler på bunnen.",
    ],
    [
      "fi",
      "Ryhmä ylitti joen ja he löysivät veneen, joka oli rikki, mutta kun ilta tuli he nukkuivat.",
      "Jos pelaajat tutkivat veneen ja sen lastin, he voivat löytää avaimen, joka on myös taikaesine.",
    ],
  ])("tells an account from a plan by its grammar: %s", async (code, account, plan) => {
    const view = await viewOf(sessions([account, plan]));
    expect([view.language, ...view.sessions.map(({ record }) => record.markdown)]).toEqual([code, account]);
  });

  it("takes no plan for a record because of its date, or because records stand beside it", async () => {
    const files = sessions([
      FORD,
      dated("2026-01-09", PLANS[0]),
      TOWER,
      dated("2026-01-30", "An ambush by the reeve."),
    ]);
    expect(await recordsOf(files)).toEqual([FORD, TOWER]);
  });

  it("shows the summary of a mixed note, and not the recap that opens its prep", async () => {
    const mixed = (recap, plan, summary) => `## Recap\n${recap}\n## Scenes\n${plan}\n## Summary\n${summary}`;
    const files = sessions([
      mixed("", PLANS[0], FORD),
      mixed("![[Session 1#Summary]]", PLANS[1], BARN),
      mixed(BARN, PLANS[2], ""),
    ]);
    expect(await recordsOf(files)).toEqual([FORD, BARN]);
  });

  it("does not take the outline that opens a plan for its record", async () => {
    expect(
      await recordsOf(sessions([`## Summary\nA smuggler hides a relic in the salt barn.\n## Part 1\n${PLANS[1]}`])),
    ).toEqual([]);
  });

  it("learns which heading of a template holds the record, and drops the template's own lines", async () => {
    const from = (plan, notes) => `### Plan\n${plan}\n### Notes\n${notes}\n### Summary\nSum the night up here.\n`;
    const files = {
      "Templates/Night.md": from("What is to happen.", "Jot things down here."),
      ...sessions([
        from("What is to happen.", "- we got a raft"),
        from(PLANS[0], "- a ledger, very damp"),
        from("", "- we lost a boot"),
        from(PLANS[1], "Jot things down here."),
      ]),
    };
    expect(await recordsOf(files)).toEqual(["- we got a raft", "- a ledger, very damp", "- we lost a boot"]);
  });

  it.each([
    "## Next time\nThe bishop arrives.",
    "## Not looted\n- The bishop's ring",
    "**To do:**\n- draw the bishop's house",
    "- Next session: the bishop\n  - and the bishop's dog",
    "- [ ] print the bishop's letter",
    "The bishop will burn the town down.",
    "The players don't know that the bishop is a wolf.",
    "## Nächste Sitzung\nDer bishop.",
  ])("keeps what is still to come out of a GM's record: %j", async (ahead) => {
    const [record] = await recordsOf(sessions([`${FORD}\n\n${ahead}\n`]));
    expect(record).toContain("copper kettle");
    expect(record).not.toContain("bishop");
  });

  it("keeps what was said at the table, and a player's own thoughts", async () => {
    const told = `${FORD} The reeve said that the barge will sail at dawn.`;
    const players = "- we crossed the ford\n- we will need more rope\n- who took our kettle?";
    expect([...(await recordsOf(sessions([told]))), ...(await recordsOf(sessions([players])))]).toEqual([
      told,
      players,
    ]);
  });

  it("shows a journal and not the notes with the same numbers that plan it", async () => {
    const files = { ...sessions(PLANS), ...series((n) => `Logbook/0${n}`, [FORD, JOTTINGS[0]]) };
    expect((await recordsOf(files)).map((text) => text.slice(0, 12))).toEqual(["The party fo", "- ferry, fog"]);
  });

  it("takes no private diary for sessions", async () => {
    const diary = [
      "We drove to the coast and had chips. I lost my keys.",
      "We painted the hall. My sister rang.",
      "We slept late.",
    ];
    const files = series((n) => `Journal/2026-03-0${n}`, diary);
    expect(await recordsOf(files)).toEqual([]);
    expect(await recordsOf({ ...files, ...rules("series: [{ in: Journal, is: undecided }]") })).toEqual([]);
  });

  it("takes only the tagged days of a diary for sessions", async () => {
    const days = [`---\ntags: [dnd/session]\n---\n${FORD}`, "We drove to the coast and had chips."];
    expect(await recordsOf(series((n) => `Daily/2026-03-0${n}`, days))).toEqual([FORD]);
  });

  it.each([
    ["logs that leave out their subject", ["- bribed the ferryman\n- fog", "- sold the kettle\n- rain"], 2],
    [
      "several notes in the past tense",
      ["The wardens dug a well. It held no water.", "The wardens burned the mill."],
      2,
    ],
    ["one note of backstory", ["The reeve stole the bell last spring. She hid it in the mill."], 0],
    [
      "a plan that opens with last time",
      ["Last time the party crossed the ford.\n\nThe mill is a trap. Wreckers wait there."],
      0,
    ],
  ])("judges %s", async (_, texts, shown) => expect(await recordsOf(sessions(texts))).toHaveLength(shown));

  it("follows the GM's rule over a guess, though a plan in a confirmed series stays hidden", async () => {
    const files = series((n) => `Misc/Bit ${n}`, [...JOTTINGS, PLANS[0]]);
    expect(await recordsOf(files)).toEqual([]);
    expect(await recordsOf({ ...files, ...rules("series: [{ in: Misc, is: record }]") })).toHaveLength(2);
    expect(await recordsOf({ ...sessions([FORD]), ...rules("series: [{ in: Sessions, is: prep }]") })).toEqual([]);
  });

  it("names the file and the remedy when a rule cannot be read", async () => {
    await expect(campaignOf(rules("series: [{ in: Misc, is: diary }]"))).rejects.toThrow(
      /conventions\.md, line \d.*record, mixed/,
    );
  });
});

it.each(["## Recap\n\n", ""])("shows a played session that says 'you' to the party, under %j", async (heading) => {
  const told = "You reach the gate. You bribe the guard. You find a key in his boot. You leave by the river.";
  const plan = "## Cellar\n\nIf the party digs, you can call for a check (DC 14). If they fail, the roof falls.";
  const { sessions: shown } = await viewOf({ "Session 1.md": `---\nstatus: played\n---\n${heading}${told}` });
  expect(shown[0].record.markdown).toContain(told);
  const beside = await viewOf({ "Session 1.md": `---\nstatus: played\n---\n${heading}${told}\n\n${plan}` });
  expect(beside.sessions[0].record.markdown).not.toContain("roof");
});

describe("labels and order", () => {
  it.each(["Salt/2026010# Session Notes", "Salt/Session 2026-01-0#", "SessionLogs/2026010#"])(
    "finds sessions that are named by their date: %s",
    async (name) => {
      const notes = series((n) => name.replace("#", n), ACCOUNTS.slice(0, 2));
      expect((await viewOf({ ...WORLD, ...notes })).sessions).toHaveLength(2);
    },
  );

  it("takes a note for one night though its headings name that session and the next", async () => {
    const parts = ["# Session 2", ACCOUNTS[0], "# Session 2 loot", "A pear.", "# Session 3 prep", PLANS[0]];
    const text = `---\nstatus: played\n---\n${parts.join("\n\n")}`;
    const { sessions: shown } = await viewOf({ ...WORLD, "Sessions/Session 2.md": text });
    expect(shown.map(({ page }) => page.id)).toEqual(["Sessions/Session 2.md"]);
  });

  it("makes a session of each heading in a log, and keeps a part that was typed a rank too high", async () => {
    const log = `## Session 1\n### Events\n${FORD}\n## Session 2: Salt\n## Events\n${BARN}\n## Session 3\n${PLANS[0]}\n## Villains\nThe abbot.`;
    const { sessions: found } = await viewOf({ ...WORLD, "Campaign Log.md": log }, "all");
    expect(found.map(({ page }) => page.title)).toEqual(["Session 1", "Salt"]);
    expect(found[1].record.markdown).toContain("pears");
    expect(JSON.stringify([...(await viewOf({ "Campaign Log.md": log }, "all")).pages.values()])).not.toMatch(
      /traitor|abbot/,
    );
  });

  it("orders titled sessions by date, reading 03/04 as the series' other dates do", async () => {
    const files = {
      "Sessions/Ash.md": dated("25/04/2026", TOWER),
      "Sessions/Brine.md": dated("03/04/2026", BARN),
      "Sessions/Cinder.md": dated("04/03/2026", FORD),
    };
    expect(labelsOf((await viewOf(files)).sessions)).toEqual(["Cinder", "Brine", "Ash"]);
  });

  it("keeps the GM's numbers where they restart, and one-shots apart", async () => {
    const view = await viewOf({
      ...series((n) => `Sessions/Arc 1/Session ${n}`, [FORD, BARN]),
      "Sessions/Arc 2/Session 1.md": TOWER,
      "Sessions/One-shot 1.md": WRECK,
    });
    expect([labelsOf(view.sessions), labelsOf(view.sideSessions)]).toEqual([
      ["Session 1", "Session 2", "Session 1"],
      ["One-shot 1"],
    ]);
    expect(view.sessions.at(-1).record.markdown).toBe(TOWER);
  });

  it("opens a folder that starts with _ only if the vault has no sessions elsewhere", async () => {
    const marked = { "_Fens/Sessions/Session 1.md": FORD };
    expect(await recordsOf(marked)).toEqual([FORD]);
    expect(await recordsOf({ ...marked, "Sessions/Session 2.md": BARN })).toEqual([BARN]);
    expect(await recordsOf({ "_old/Session 1.md": FORD })).toEqual([]);
  });
});

describe("the party, the title and the campaigns", () => {
  const npcs = series((n) => `People/Stranger ${n}`, ["", "", ""]);
  const partyOf = async (files) => (await viewOf(files)).party.map(({ name }) => name);

  it("finds the party in a folder of characters, with evidence only", async () => {
    const folder = { "Characters/Ysmay.md": "", "Characters/Corvin.md": "", "Characters/The Abbot.md": "" };
    expect(await partyOf({ ...folder, ...npcs, ...sessions(ACCOUNTS) })).toEqual(["Corvin", "Ysmay"]);
    expect(await partyOf({ ...folder, ...npcs })).toEqual([]);
    expect(await partyOf({ ...folder, ...sessions(ACCOUNTS) })).toEqual([]);
    expect(
      await partyOf({ "The Gulls/Ysmay.md": "**Player:** Tam", "The Gulls/Corvin.md": "| Player | Bea |" }),
    ).toEqual(["Corvin", "Ysmay"]);
  });

  it("takes notes that all name one player for one character's", async () => {
    const ofTam = "---\nplayer: Tam\n---\n";
    const notes = { "Tam/Ysmay sheet.md": ofTam, "Tam/Dark Visions.md": ofTam };
    expect(await partyOf({ ...notes, "Tam/Old Debts.md": ofTam })).not.toContain("Dark Visions");
  });

  it("finds the party in a table of who plays whom", async () => {
    const table = "| Player | Character |\n|---|---|\n| Tam | [[Stranger 2]] |";
    expect(await partyOf({ ...npcs, "The Party.md": table })).toEqual(["Stranger 2"]);
  });

  it.each([
    [{ "Home.md": "# 🧂 Salt and Pears\nWelcome." }, "Salt and Pears"],
    [{ "Home.md": "---\npublish: false\n---\n# The Abbot's Revenge" }, "Corvin Ash & Ysmay Tull"],
    [{ "Home.md": "# Spoilers ahead, players!" }, "Corvin Ash & Ysmay Tull"],
    [{ "README.md": "# Low Tide Notes" }, "Low Tide"],
    [{ "README.md": "# dnd-notes" }, "Corvin Ash & Ysmay Tull"],
    [{ "Session 1.md": `---\ncampaign: Low Tide\n---\n${FORD}` }, "Low Tide"],
  ])("finds the title of %j", async (files, title) => expect((await viewOf({ ...WORLD, ...files })).title).toBe(title));

  it("does not take the arcs of one party for campaigns", async () => {
    const arc = (name, text) => ({
      [`${name}/Sessions/Session 1.md`]: text,
      [`${name}/NPCs/Someone of ${name}.md`]: "",
    });
    const arcs = { ...arc("01 Salt Coast", FORD), ...arc("02 High Moor", BARN) };
    expect((await campaignOf(arcs)).conventions.campaigns.map(({ name }) => name)).toEqual(["Salt Coast", "High Moor"]);
    expect((await viewOf({ ...arcs, ...WORLD })).sessions.map(({ record }) => record.markdown)).toEqual([FORD, BARN]);
  });
});
