// What one published note with secrets costs as it grows: `node tests/bench/large-note.mjs`. Ten times the size may cost
// at most fifteen times as much.
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { measure } from "./measure.mjs";

const SIZES = { "100 KB": 1e5, "1 MB": 1e6, "10 MB": 1e7 };
const SYLLABLES = "ba de fi go hu ka le mi no pu ra so".split(" ");
const word = (n) => [...n.toString(12)].map((digit) => SYLLABLES[parseInt(digit, 12)]).join("");

const part = (n) => `## The ${word(n)} road

[[Maud Tarrow]] walked the ${word(n)} road until dusk. %% She buried the ${word(n + 1)} key there. %% It rained.

> [!secret]
> The toll keeper of ${word(n)} is paid by the duke.

- A milestone marks the way to ${word(n + 2)}.

### GM Notes

Bandits wait at the ${word(n + 3)} ford.

`;

function writeVault(folder, size) {
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder);
  let text = "---\ntype: location\npublish: true\n---\n";
  for (let n = 0; text.length < size; n++) text += part(n);
  writeFileSync(join(folder, "Roads.md"), text);
  writeFileSync(join(folder, "Maud Tarrow.md"), "---\ntype: npc\n---\n");
  writeFileSync(join(folder, "Session 1.md"), "---\nstatus: played\n---\n## Recap\n\nWe met Maud Tarrow.\n");
}

const root = mkdtempSync(join(tmpdir(), "large-note-"));
const results = measure(
  Object.values(SIZES).map((size) => {
    const folder = join(root, String(size));
    return { args: ["dist/cli.js", "build", "--vault", folder], prepare: () => writeVault(folder, size) };
  }),
);
rmSync(root, { recursive: true });
const rows = results.map(({ ms, megabytes }, index) => ({
  note: Object.keys(SIZES)[index],
  ms: Math.round(ms),
  MB: Math.round(megabytes),
  "times the last (at most 15)": index > 0 ? Number((ms / results[index - 1].ms).toFixed(1)) : "",
}));
console.table(rows);
