// Each command as a whole process, at 1,000 and 10,000 notes, beside the floors. Arguments pick rows by name.
import { appendFileSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { generateVault } from "./generate.mjs";
import { measure } from "./measure.mjs";

const PLAYERS =
  "| Player | Character |\n|---|---|\n| Priya Raman | Pell |\n| Tom Becker | Odo |\n| Ines Duarte | GM |\n";

/** At 10,000 notes: how many times its floor a row may take, and how many megabytes. */
const TARGETS = {
  audit: { times: 6 },
  "site, cold": { times: 4, megabytes: 600 },
  "site, cold, with real names to look for": { times: 4, megabytes: 600 },
};

function verdict(target, times, megabytes) {
  if (!target) return "";
  const isMet = times <= target.times && megabytes <= (target.megabytes ?? Infinity);
  return `${target.times} times${target.megabytes ? ` and ${target.megabytes} MB` : ""}: ${isMet ? "met" : "MISSED"}`;
}

const wanted = process.argv.slice(2);
const clear = (...folders) => folders.forEach((folder) => rmSync(folder, { recursive: true, force: true }));

function measureSize(size) {
  const root = mkdtempSync(join(tmpdir(), "campaign-vault-bench-"));
  const [vault, out] = [join(root, "vault"), join(root, "site")];
  const files = generateVault(size);
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(vault, path)), { recursive: true });
    writeFileSync(join(vault, path), text);
  }
  const command = (...args) => ["dist/cli.js", ...args, "--vault", vault, "--json"];
  const site = command("site", "--reveal", "all", "--out", out);
  function startAfresh(players) {
    clear(out, join(vault, ".campaign-vault"), join(vault, "_meta"));
    if (!players) return;
    mkdirSync(join(vault, "_meta"));
    writeFileSync(join(vault, "_meta/players.md"), players);
  }
  const editOneNote = () => appendFileSync(join(vault, Object.keys(files)[0]), "\n## News\n\nMore.\n");
  const rows = [
    ["read floor", "read floor", ["tests/bench/floor.mjs", vault]],
    ["render floor", "render floor", ["tests/bench/floor.mjs", vault, out], () => clear(out)],
    ["audit", "read floor", command("audit", "--no-report")],
    ["site, cold, with real names to look for", "render floor", site, () => startAfresh(PLAYERS)],
    ["site, cold", "render floor", site, () => startAfresh()],
    ["site, one note changed", "render floor", site, editOneNote],
    ["weave", "read floor", command("weave")],
    ["ask", "read floor", command("ask", "Who mended the toll cart?")],
    ...["list", "stats", "organize", "tags", "merge", "maps"].map((id) => [id, "read floor", command(id)]),
    ...["init", "write", "health", "ground", "build"].map((id) => [
      `${id}, dry run`,
      "read floor",
      command(id, "--dry-run"),
    ]),
  ].filter(([name]) => wanted.length === 0 || name.endsWith("floor") || wanted.some((word) => name.startsWith(word)));
  try {
    const results = measure(rows.map(([, , args, prepare]) => ({ args, prepare })));
    return new Map(rows.map(([name, floor], index) => [name, { floor, ...results[index] }]));
  } finally {
    clear(root);
  }
}

const [small, large] = [1000, 10_000].map(measureSize);
const row = ([name, { floor, ms, megabytes }]) => [
  name,
  {
    "1,000 (ms)": Math.round(small.get(name).ms),
    "10,000 (ms)": Math.round(ms),
    growth: Number((ms / small.get(name).ms).toFixed(1)),
    floor,
    "times the floor": Number((ms / large.get(floor).ms).toFixed(2)),
    "peak (MB)": Math.round(megabytes),
    target: verdict(TARGETS[name], ms / large.get(floor).ms, megabytes),
  },
];
console.table(Object.fromEntries([...large].map(row)));
