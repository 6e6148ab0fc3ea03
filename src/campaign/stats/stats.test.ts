import { describe, expect, it } from "vitest";
import { campaignOf } from "../../../tests/support/memory";
import { creatureFacts } from "./bestiary";
import { diceStats } from "./dice";
import { readDice } from "./dice-cell";
import { readRecords } from "./records";
import { computeStats } from "./stats";

const note = (properties, body = "") => `---\n${properties.replaceAll("; ", "\n")}\n---\n${body}`;
const PAPER = {
  "Ann Vale.md": note("type: pc", "## Pack\n\n| Item | Count | Weight |\n|-|-|-|\n| Dart | 10 | 0.25 |\n| Map | | |\n"),
  "Session 1.md": note("type: session; status: played; play_date: 2026-01-10"),
  "Session 2.md": note("type: session; status: planned"),
  "Ogre.md": note("type: creature; cr: 5"),
  "k1.md": note("type: kill; killer: Ann; creature: Goblin; method: Bow; count: 2; date: 2026-01-11"),
  "k2.md": note('type: kill; killer: "[[Ann Vale]]"; creature: "[[Ogre]]"; method: Axe'),
  "k3.md": note("type: kill; killer: Ann; creature: Gloomwing"),
  "Dice.md": note(
    "type: rolls; session: 1",
    `| Who | Roll | Dice | Total |
|-|-|-|-|
| Ann | | d20: 20 ~~1~~ | 25 |
| Ann | | d20: 3? 18? | |
| Ann | | 1d20+5 | 17 |
| Ann | | d100: 83 | 83 |
| Ann | | d6: 6 5 | 14 |
| Ann | Damage | | 12 |
| Ann | Stealth | | 30 |
| GM | | d20: 1 | 1 |`,
  ),
  "XP.md": note(
    "type: experience",
    "| Session | Award | XP |\n|-|-|-|\n| 1 | Rescue | 1,000 |\n| 2 | Prepared | 5000 |\n",
  ),
};
const statsOf = async (files) => computeStats(readRecords(await campaignOf(files)));

describe("notes written by hand", () => {
  it("give every figure", async () => {
    const { characters, party, experience } = await statsOf(PAPER);
    expect(characters[0]).toMatchObject({
      rolls: 7,
      d20: { rolled: 4, kept: 1, mean: 20, crits: 1, fumbles: 0 },
      heaviestBlow: 14,
      kills: 4,
      killXp: 1900,
      favouriteMethod: "Bow",
      load: 2.5,
      bySession: { 1: { rolls: 7, kills: 2 } },
      inSessions: [{ session: 1, killXp: 100, d20: { crits: 1 } }],
    });
    expect([characters[1].name, characters[1].d20.fumbles, party.rolls]).toEqual(["GM", 1, 7]);
    expect(experience).toMatchObject({ total: 1000, level: 3, nextLevelXp: 2700 });
  });

  it("leave out what another game system lacks", async () => {
    const { characters, experience } = await statsOf({
      ...PAPER,
      "_meta/vault-config.md": "```yaml\nformat_version: 1\nsystem: daggerheart\n```",
    });
    expect(characters[0]).toMatchObject({ kills: 4, killXp: null, kindsSlain: [], heaviestBlow: 12 });
    expect(experience).toBeNull();
  });
});

it.each([
  ["Rat", {}, 10],
  ["Seahorse", {}, 0],
  ["Wolves", {}, 50],
  ["Goblin", { cr: 0 }, 10],
  ["Blob", { cr: "1/2 (100 XP)" }, 100],
  ["Blob", { cr: "2.0" }, 450],
  ["Blob", { cr: 0.125 }, 25],
  ["Ogre", { xp: "1,000" }, 1000],
  ["Blob", {}, undefined],
])("%s %j is worth %s XP", (name, properties, xp) => {
  expect(creatureFacts(name, properties).xp).toBe(xp);
});

describe("luck", () => {
  const luckOf = (cells) => diceStats(cells.map((cell) => ({ dice: readDice(cell) }))).luck;
  const faces = Array.from({ length: 20 }, (_, index) => index + 1);

  it("is not earned by advantage", () => {
    const pairs = faces.flatMap((a) => faces.map((b) => `d20: ${Math.max(a, b)} ~~${Math.min(a, b)}~~`));
    expect(luckOf(pairs)).toEqual({ verdict: "fair", score: 0 });
  });

  it("needs enough rolls, and more for a smaller edge", () => {
    expect(luckOf(Array(29).fill("d20: 20")).verdict).toBe("too few rolls");
    expect([30, 200, 600].map((rolls) => luckOf(Array(rolls).fill("d20: 11")).verdict)).toEqual([
      "fair",
      "lucky",
      "blessed",
    ]);
  });
});
