// What adding one session sends to the model, early and late in a campaign: `node tests/bench/prose.mjs`.
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { build } from "esbuild";
import { bundling } from "../../scripts/bundling.mjs";

const outfile = resolve("dist/bench-prose.mjs");
const contents = ["memory", "model-server", "model-chronicler"].map((name) => `export * from "./${name}";`).join("");
const stdin = { contents, resolveDir: "tests/support", loader: "ts" };
const banner = {
  js: `import { createRequire as requireFrom } from "node:module"; const require = requireFrom(import.meta.url);`,
};
await build({ ...bundling, stdin, outfile, banner, format: "esm", platform: "node", external: ["vitest"] });
const { testVault, modelServer, chronicler, sessionNote, killNote } = await import(pathToFileURL(outfile));

const PARTY = ["Brakka", "Corvin", "Pell", "Ysolde"];
const FOES = ["Bandit", "Ghoul", "Ogre", "Wolf", "Skeleton", "Harpy", "Cultist"];
const SYLLABLES = "ba de fi go hu ka le mi no pu ra".split(" ");
const pick = (list, n) => list[n % list.length];
const nameOf = (lead, n) => lead + pick(SYLLABLES, n) + pick(SYLLABLES, Math.floor(n / SYLLABLES.length));

/** Every session has a new person and place, two old acquaintances and three kills. All are in one chapter. */
function notesOf(n) {
  const [person, place, earlier] = [nameOf("Mar", n), nameOf("Tor", n), nameOf("Mar", Math.ceil(n / 2))];
  const recap = [
    `The party rode to ${place} at the bidding of ${nameOf("Mar", 1)}.`,
    `${person} met them at the gate of ${place} and would not let the horses in.`,
    ...PARTY.map((pc) => `${pc} searched the cellars of ${place} and came back with a key that ${person} had lost.`),
    `A letter from ${earlier} warned that the road beyond ${place} was watched.`,
    `The party left ${place} before dawn, with the watchers close behind.`,
  ];
  const kills = [0, 1, 2].map((k) => [
    `Kill ${n}-${k}.md`,
    killNote(pick(PARTY, n + k), pick(FOES, n * 3 + k), "Spear", n),
  ]);
  return Object.entries({
    [`Session ${n}.md`]: sessionNote(n, recap.join(" ")),
    [`${person}.md`]: "---\ntype: npc\n---\n",
    [`${place}.md`]: "---\ntype: location\n---\n",
    ...Object.fromEntries(kills),
  });
}

const server = await modelServer(chronicler, () => undefined);
const vault = testVault({ "Chapter 1.md": "---\ntype: chapter\n---\n" }, server.host);
for (const pc of PARTY)
  await vault.storage.write(`${pc}.md`, "---\ntype: pc\nclass: Fighter\nsubclass: Champion\n---\n");

let sessions = 0;
async function playUpTo(last) {
  while (sessions < last) for (const [path, text] of notesOf(++sessions)) await vault.storage.write(path, text);
  const before = server.calls.length;
  const { errors } = await vault.run("write", { "spend-limit": "100" });
  if (errors.length > 0) throw new Error(errors.join("\n"));
  const calls = server.calls.slice(before);
  return { calls: calls.length, tokens: calls.reduce((total, call) => total + call.tokens, 0) };
}

const rows = {};
for (const session of [11, 101]) {
  await playUpTo(session - 1);
  rows[`adding session ${session}`] = await playUpTo(session);
}
rows["running again"] = await playUpTo(101);
console.table(rows);
await server.close();
