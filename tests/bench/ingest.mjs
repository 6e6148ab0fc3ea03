// Ingests generated campaigns with the built command line, beside a floor: a process that parses the same files with
// JSON.parse and writes them again. Run `npm run build`, then `node tests/bench/ingest.mjs [SESSIONS…]`.
import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";

const ROLLS_PER_SESSION = 1000;
const PARTY = { "Brakka Stonejaw": "Simone", "Ysolde Fenn": "Will", "Corvin Ash": "Priyanka", "Pell Under": "Tobias" };
const ROLLERS = [...Object.values(PARTY).map((name) => `${name} ${name}son`), "GM"];
const FLOOR = `const fs = require("node:fs"), [from, to] = process.argv.slice(2);
for (const name of fs.readdirSync(from))
  fs.writeFileSync(to + "/" + name, JSON.stringify(JSON.parse(fs.readFileSync(from + "/" + name, "utf8")), null, 2));`;
// Each process reports its own CPU time, which a busy machine disturbs less than the clock.
const TIMER = `process.on("exit", () => {
  const { user, system } = process.cpuUsage();
  require("node:fs").writeFileSync(__filename + ".txt", String((user + system) / 1e6));
});`;

let seed = 1;
const die = (sides) => ((seed = (seed * 48271) % 2147483647) % sides) + 1;
const dayOf = (session) => new Date(Date.UTC(2018, 0, 7 * session));
const nameOf = (number) =>
  String(number).replace(/\d/g, (digit) => ["ka", "lo", "mi", "ne", "ru", "sa", "ti", "vo", "ze", "ba"][digit]);

function rollAt(time) {
  const dice = die(3) === 1 ? [6, 6] : [20];
  const thrown = dice.map((sides) => ({ type: `d${sides}`, value: die(sides) }));
  const total = thrown.reduce((sum, { value }) => sum + value, 3);
  const notation = `${dice.length}d${dice[0]}+3`;
  return { timestamp: new Date(time).toISOString(), notation, dice: [...thrown, { type: "mod", value: 3 }], total };
}

function writeExports(folder, count) {
  const save = (name, json) => writeFileSync(join(folder, name), JSON.stringify(json, null, 2));
  const sessions = Array.from({ length: count }, (_, index) => index + 1);
  const dateOf = (session) => dayOf(session).toISOString().slice(0, 10);
  const kills = sessions.map((session) => ({ date: dateOf(session), creature: "Goblin", method: "Axe" }));
  save("party.json", {
    members: Object.entries(PARTY).map(([name, player]) => ({ name, player, class: "Bard", kills })),
  });
  const textOf = (day) =>
    `We met Maud T${nameOf(day)} in S${nameOf(day)}ford. Simone rolled badly, and Corvin Ash paid.`;
  save("log.json", { entries: sessions.map((day) => ({ day, realDate: dateOf(day), text: textOf(day) })) });
  for (const session of sessions) {
    const start = dayOf(session).getTime() + 19 * 3_600_000;
    const rollsOf = (seat) =>
      Array.from({ length: ROLLS_PER_SESSION / ROLLERS.length }, (_, nth) =>
        rollAt(start + nth * 60_000 + seat * 1000),
      );
    save(`dice-${session}.json`, {
      players: Object.fromEntries(ROLLERS.map((name, seat) => [seat, { name, rolls: rollsOf(seat) }])),
    });
  }
}

function measure(count) {
  const root = mkdtempSync(join(tmpdir(), "campaign-vault-bench-"));
  const [vault, copy, timer, floor] = ["vault", "copy", "timer.cjs", "floor.cjs"].map((name) => join(root, name));
  const run = (...args) => {
    const output = execFileSync(process.execPath, ["-r", timer, ...args], { stdio: "pipe", maxBuffer: 1e9 });
    return { output, seconds: Number(readFileSync(`${timer}.txt`, "utf8")) };
  };
  const cli = (command) => run(resolve("dist/cli.js"), command, "--vault", vault, "--json");
  try {
    for (const folder of [join(vault, "_raw"), copy]) mkdirSync(folder, { recursive: true });
    writeFileSync(timer, TIMER);
    writeFileSync(floor, FLOOR);
    writeExports(join(vault, "_raw"), count);
    const [bare, first, again, stats] = [
      run(floor, join(vault, "_raw"), copy),
      cli("ingest"),
      cli("ingest"),
      cli("stats"),
    ];
    const rolls = JSON.parse(stats.output).characters.reduce((sum, character) => sum + character.rolls, 0);
    if (rolls !== count * ROLLS_PER_SESSION) throw new Error(`Filed ${rolls} rolls of ${count * ROLLS_PER_SESSION}.`);
    const cell = ({ seconds }) => `${seconds.toFixed(2)} s, ${(seconds / bare.seconds).toFixed(1)}x`;
    return { sessions: count, rolls, floor: cell(bare), ingest: cell(first), again: cell(again), stats: cell(stats) };
  } finally {
    rmSync(root, { recursive: true, force: true });
  }
}

const sizes = process.argv.length > 2 ? process.argv.slice(2).map(Number) : [50, 100, 200];
console.table(sizes.map(measure));
