import { describe, expect, it } from "vitest";
import { testVault } from "../../../tests/support/memory";
import { fullSpeed } from "../../basics/pace";
import { loadCampaign } from "../../campaign/campaign";
import { memoryStorage } from "../../vault/memory-storage";
import { audit } from "./audit";
import { RULES } from "./rules";

const props = (yaml, body = "") => `---\n${yaml}\n---\n${body}\n`;
const played = (body) => props("status: played\nin_game_date: 1822-05-01", body);
const files = (notes) => Object.fromEntries(Object.entries(notes).map(([name, text]) => [`${name}.md`, text]));
const load = (notes, previous) => loadCampaign(memoryStorage(files(notes)), { today: "2026-01-01", previous });
const findingsIn = async (campaign) =>
  (await audit(campaign, { rules: RULES, pace: fullSpeed })).map((one) => one.finding);

const CASES = [
  [
    "drifting-name",
    "a name in constant use, beside chance runs of capitals",
    {
      "Session 1": played(`${"We paid Orlanda. ".repeat(30)}Orlanda Slowed hits a rat. Orlanda Hasted hits two.`),
      "Session 2": played("We paid Orlanta."),
    },
    { "Session 2": played("We paid Orlanda.") },
  ],
  [
    "fact-conflict",
    "an infobox with icons",
    {
      "NPCs/Bram": "> [!infobox]\n> | Type | Stat |\n> | - | - |\n> | :FasUser: Race | Human |",
      Inn: "Bram is a goblin.",
    },
    { Inn: "Bram is a human." },
  ],
  [
    "after-death",
    "a death by the undead",
    {
      "Session 1": played("- a zombie gets in and Orla Venn is eaten"),
      "Session 2": played("- Orla Venn wins at dice"),
    },
    { "Session 1": played("- Orla Venn is eaten\n\t- we cast revivify") },
  ],
  [
    "drifting-name",
    "twins",
    { "Session 1": played("The party hires Marten Olenko."), "Session 2": played("The party hires Martyn Olenko.") },
    { "Session 1": played("The party hires Marten Olenko and his sister Martyn Olenko.") },
  ],
  [
    "fact-conflict",
    "an age in words",
    { "NPCs/Bram": props("age: 40", "**Age**: forty-eight") },
    { "NPCs/Bram": props("age: 48", "**Age**: forty-eight") },
  ],
  [
    "fact-conflict",
    "possessed by",
    { "Items/Seal": props("holder: Maud", "**Possessed by:** Bram") },
    { "Items/Seal": props("holder: Bram", "**Possessed by:** Bram") },
  ],
  [
    "fact-conflict",
    "a drowning",
    { "NPCs/Bram": props("status: alive"), "Session 1": played("[[Bram]] drowned in the weir.") },
    { "Session 1": played("[[Bram]] drowned his sorrows.") },
  ],
  [
    "after-death",
    "date_died",
    { "NPCs/Bram": props("date_died: 1822-04-10"), "Session 1": played("[[Bram]] poured tea.") },
    { "NPCs/Bram": props("date_died: 1822-06-10") },
  ],
  [
    "after-death",
    "last_seen",
    { "NPCs/Bram": props("status: missing\nlast_seen: 1822-04-10"), "Session 1": played("[[Bram]] poured tea.") },
    { "NPCs/Bram": props("last_seen: 1822-04-10") },
  ],
  [
    "missed-deadline",
    "resolve by",
    { "Threads/Ransom": props("must_resolve_by: 1822-04-15"), "Session 1": played("Rain.") },
    { "Threads/Ransom": props("resolved_by: Bram") },
  ],
  [
    "gm-text",
    "keep this from",
    { "NPCs/Bram": props("publish: true", "Keep this from the players: he lies.") },
    { "NPCs/Bram": props("publish: true", "He keeps it from the guards.") },
  ],
  [
    "sound-alike",
    "silent letters",
    { "NPCs/Geoffrey Knight": "", "NPCs/Jeffrey Nite": "" },
    { "NPCs/Jeffrey Nite": props("father: Geoffrey Knight") },
  ],
];

describe("a GM's own wording", () => {
  it.each(CASES)("%s reads %s", async (rule, _, faulty, mended) => {
    const fires = async (notes) => (await findingsIn(await load(notes))).some((finding) => finding.rule === rule);
    expect(await fires(faulty)).toBe(true);
    expect(await fires({ ...faulty, ...mended })).toBe(false);
  });

  it("gives after each edit what a first audit gives", async () => {
    const ally = (name) => props(`allied_with: "[[${name}]]"`, "Of [[Quay]].");
    let notes = {
      "Places/Quay": "",
      "NPCs/Ilse": ally("Osk"),
      "NPCs/Osk": "",
      "NPCs/Wendel": "",
      ...Object.assign({}, ...CASES.map((one) => one[3])),
    };
    const edits = [
      ...CASES.flatMap((one) => one.slice(2)),
      { "NPCs/Osk": props('enemy_of: "[[Ilse]]"', "He owes [[Wendel]], and asked Wendal.") },
      { "NPCs/Osk": "" },
    ];
    let campaign;
    for (const edit of edits) {
      notes = { ...notes, ...edit };
      campaign = await load(notes, campaign);
      expect(await findingsIn(campaign)).toEqual(await findingsIn(await load(notes)));
    }
  });
});

it("reads a table that has no outer pipes, and none that stands in code", async () => {
  const table = "Name | Age\n--- | ---\n[[Maud|The clerk]] | 41\n";
  const rulesFor = async (cast) => {
    const { data } = await testVault({ "NPCs/Maud.md": "**Age:** 66", "Cast.md": cast }).run("audit", {
      mode: "canon",
    });
    return data.findings.map(({ rule }) => rule);
  };
  expect(await rulesFor(table)).toEqual(["fact-conflict"]);
  expect(await rulesFor(`~~~\n${table}~~~\n`)).toEqual([]);
});
