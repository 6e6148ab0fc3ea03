import type { Die } from "../../campaign/stats/dice-cell";
import { isRecord } from "../../vault/collections";
import { mistake, validated } from "../json";
import type { Format } from "../table";

interface ExportedRoll {
  timestamp: string;
  notation?: string;
  total?: number;
  advantage?: unknown;
  dice: { type: string; value: number; dropped?: boolean }[];
}

const DIE = {
  type: "object",
  required: ["type", "value"],
  properties: { type: { type: "string" }, value: { type: "number" } },
};
const ROLL = {
  type: "object",
  required: ["timestamp", "dice"],
  properties: { timestamp: { type: "string" }, total: { type: "number" }, dice: { type: "array", items: DIE } },
};
const PLAYER = {
  type: "object",
  required: ["name", "rolls"],
  properties: { name: { type: "string" }, rolls: { type: "array", items: ROLL } },
};
const SCHEMA = { type: "object", properties: { players: { type: "object", additionalProperties: PLAYER } } };

function diceOf(roll: ExportedRoll): Die[] {
  const thrown = roll.dice.filter(({ type }) => /^d\d+$/.test(type));
  const percentile = thrown.some(({ type }) => type === "d100");
  const dice = thrown.map(({ type, value, dropped }): Die => {
    // A d10 shows 0 for 10, except as the units beside a d100.
    const face = type === "d10" && value === 0 && !percentile ? 10 : value;
    return { sides: Number(type.slice(1)), value: face, state: dropped ? "dropped" : "kept" };
  });
  // With advantage both d20s are listed and neither is marked.
  const d20s = dice.filter(({ sides, state }) => sides === 20 && state === "kept");
  if (roll.advantage === "adv" || roll.advantage === "dis") {
    const best = roll.advantage === "adv" ? -1 : 1;
    for (const die of d20s.sort((a, b) => best * ((a.value ?? 0) - (b.value ?? 0))).slice(1)) die.state = "dropped";
  }
  return dice;
}

export const dicex: Format = {
  name: "dicex rolls",
  recognises: ({ json }) => isRecord(json) && isRecord(json.players),
  read(source) {
    const { players } = validated<{ players: Record<string, { name: string; rolls: ExportedRoll[] }> }>(source, SCHEMA);
    const rolls = Object.entries(players).flatMap(([id, player]) =>
      player.rolls.map((roll, index) => {
        const time = new Date(roll.timestamp);
        if (Number.isNaN(time.getTime()))
          throw mistake(source, `/players/${id}/rolls/${index}/timestamp`, "must be a time");
        const notation = roll.notation === "unknown" ? undefined : roll.notation;
        return {
          roller: player.name.trim(),
          time: time.toISOString(),
          notation,
          dice: diceOf(roll),
          total: roll.total,
        };
      }),
    );
    return { rolls };
  },
};
