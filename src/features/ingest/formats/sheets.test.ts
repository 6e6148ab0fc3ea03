import { describe, expect, it } from "vitest";
import { tableVault } from "../../../../tests/support/table-exports";
import { fullSpeed } from "../../../basics/pace";
import { evaluate } from "../dnd5e/formula";
import { readExport } from "../reading/read";

const sheetOf = async (json) =>
  (await readExport("sheet.json", Buffer.from(JSON.stringify(json)), fullSpeed)).sheets[0];
const figuresOf = async (...parts) => (await sheetOf(actor(...parts))).properties;

const scores = { str: 10, dex: 16, con: 14, int: 10, wis: 14, cha: 10 };
const MONK = {
  name: "Monk",
  type: "class",
  system: {
    levels: 3,
    hd: { denomination: "d8" },
    advancement: {
      a: { type: "HitPoints", value: { 1: "max", 2: "avg", 3: 3 } },
      b: { type: "ScaleValue", title: "Quick Step", configuration: { scale: { 2: { value: 10 }, 6: { value: 15 } } } },
    },
  },
};
const gear = (kind, value, more = {}) => ({
  name: kind,
  type: "equipment",
  system: { type: { value: kind }, equipped: true, armor: { value }, ...more },
});
const change = (key, type, value, more = {}) => ({ key: `system.${key}`, type, value, phase: "initial", ...more });
const feat = (changes, more = {}) => ({
  name: "Gift",
  type: "feat",
  effects: [{ transfer: true, system: { changes }, ...more }],
});

function actor(items = [], ac = {}, stats = {}) {
  return {
    name: "Osk",
    type: "character",
    _stats: { coreVersion: "14.360", systemId: "dnd5e", systemVersion: "6.0.1", ...stats },
    system: {
      abilities: Object.fromEntries(Object.entries(scores).map(([key, value]) => [key, { value }])),
      attributes: { ac: { calcs: ["unarmored", "armored"], formulas: [], ...ac }, hp: { max: null } },
    },
    items: [MONK, { name: "Gnome", type: "race", system: { movement: { speeds: { walk: "25" } } } }, ...items],
  };
}

it.each([
  ["2 + 3 * -@x", -10],
  ["floor(@x / 3) + max(1, 2)[note]", 3],
  ["1d4", NaN],
  ["@unknown + 1", NaN],
  ["(1", NaN],
  ["", NaN],
])("the formula %j comes to %d", (formula, value) =>
  expect(evaluate(formula, (path) => (path === "x" ? 4 : NaN))).toBe(value),
);

describe("dnd5e 6 in Foundry 14", () => {
  it("applies effects in the order of their types, with formulas", async () => {
    const gift = feat([
      change("abilities.str.value", "upgrade", 19),
      change("abilities.str.value", "add", 2),
      change("attributes.ac.bonus", "subtract", "@prof"),
      change("attributes.movement.walk", "add", "@scale.monk.quick-step"),
      change("attributes.movement.multiplier", "multiply", 2),
      change("attributes.hp.bonuses.overall", "add", "@classes.monk.levels"),
    ]);
    expect(await figuresOf([gift])).toMatchObject({ str: 19, ac: 11, speed: 70, hp: 25 });
  });

  it.each([
    [15, [], { calcs: ["unarmored", "unarmoredMonk"] }],
    [15, [gear("shield", 2)], { calcs: ["unarmored", "unarmoredMonk"] }],
    [16, [feat([change("attributes.ac.calcs", "add", "mage")])], {}],
    [14, [gear("light", 11)], { formulas: [{ formula: "20", armored: false }] }],
    [17, [gear("shield", 2)], { override: 17 }],
    [undefined, [], { calcs: ["unarmored", "homebrew"] }],
  ])("takes the best AC that applies, %s", async (ac, items, settings) => {
    expect((await figuresOf(items, settings)).ac).toBe(ac);
  });

  it("counts an enchantment on armour, and is slowed by armour that is too heavy", async () => {
    const enchantment = {
      type: "enchantment",
      origin: "Item.other",
      system: { changes: [change("armor.magicalBonus", "upgrade", 1)] },
    };
    const plate = { ...gear("heavy", 18, { strength: 15 }), effects: [enchantment] };
    expect(await figuresOf([plate])).toMatchObject({ ac: 19, speed: 15 });
  });

  it.each([
    ["a module's type", change("abilities.dex.value", "custom", 2)],
    ["a condition", change("abilities.dex.value", "add", 2, { conditions: '{"k":"statuses.raging"}' })],
    ["dice", change("abilities.dex.value", "add", "1d4")],
  ])("leaves empty only what depends on an effect with %s", async (_, unknown) => {
    expect(await figuresOf([feat([unknown])])).toMatchObject({ dex: undefined, ac: undefined, hp: 22, speed: 25 });
    expect((await figuresOf([feat([unknown], { disabled: true })])).dex).toBe(16);
  });

  it("gives no figure from a newer version, and says so until the GM fills them in", async () => {
    const vault = tableVault();
    const { warnings } = await vault.drop({ "osk.json": actor([], {}, { systemVersion: "7.0.0" }) });
    expect(warnings).toEqual([expect.stringMatching(/gives no ac, speed, hp, str.*newer/)]);
    const filled = ["ac", "speed", "hp", ...Object.keys(scores)].map((key) => `${key}: 12\n`).join("");
    await vault.edit("Characters/PCs/Osk.md", (text) => text.replace("level:", `${filled}level:`));
    expect((await vault.drop({})).warnings).toEqual([]);
  });
});

it("D&D Beyond counts a class's bonus for its own levels, and only the first class's saves", async () => {
  const save = (name, componentId) => ({
    type: "proficiency",
    subType: `${name}-saving-throws`,
    componentId,
    availableToMulticlass: false,
  });
  const character = (componentId) => ({
    name: "Ort",
    baseHitPoints: 30,
    stats: [{ id: 3, value: 12 }],
    classes: [
      { level: 2, isStartingClass: true, definition: { name: "Rogue", classFeatures: [{ id: 1 }] } },
      {
        level: 3,
        isStartingClass: false,
        definition: { name: "Sorcerer" },
        classFeatures: [{ definition: { id: 2 } }],
      },
    ],
    modifiers: {
      class: [
        { type: "bonus", subType: "hit-points-per-level", value: 1, componentId },
        save("dexterity", 1),
        save("charisma", 2),
      ],
    },
  });
  expect((await sheetOf(character(2))).properties).toMatchObject({ hp: 38, saves: ["Dex"] });
  expect((await sheetOf(character(99))).properties.hp).toBeUndefined();
});

describe("a Pathfinder character", () => {
  it("from Foundry has no invented figure, and no name of an unidentified item", async () => {
    const identification = { status: "unidentified", unidentified: { name: "Odd Ring" } };
    const { properties, pack } = await sheetOf({
      name: "Nib",
      type: "character",
      flags: { exportSource: { system: "pf2e" } },
      system: { details: { level: { value: 5 } }, attributes: { hp: { value: 9 } } },
      items: [
        { name: "Leshy", type: "ancestry" },
        { name: "Druid", type: "class" },
        { name: "Cursed Ring", type: "equipment", system: { identification } },
      ],
    });
    expect([properties, pack[0].name]).toEqual([
      { ancestry: "Leshy", class: "Druid", level: 5, background: "" },
      "Odd Ring",
    ]);
  });

  it("from Pathbuilder adds up hit points and speed", async () => {
    const attributes = { ancestryhp: 8, classhp: 10, bonushp: 2, bonushpPerLevel: 1, speed: 25, speedBonus: 5 };
    const build = {
      name: "Nib",
      level: 3,
      ancestry: "Orc",
      attributes,
      abilities: { con: 14 },
      acTotal: { acTotal: 19 },
      equipment: [["Rope", 2, "bag"]],
    };
    expect(await sheetOf({ success: true, build })).toMatchObject({
      properties: { hp: 49, speed: 30, ac: 19 },
      pack: [{ name: "Rope", count: 2 }],
    });
  });
});
