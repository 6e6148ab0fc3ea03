// Compiling the command line takes Node a tenth of a second or more at each start. So the bundle carries its program as
// text, and compiles that with the help of V8's code cache, which lies beside it. Without the cache it is only slower.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { mkdirSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";

/**
 * A command is over in seconds, and on two cores Node 20's optimiser takes about as long to compile it as it saves.
 * These have it do less. A cache holds only under the flags that it was made with, and the second thread shares them.
 */
const SHORT_RUN = [
  "--no-turbo-inlining",
  "--no-turbo-loop-peeling",
  "--no-turbo-inline-array-builtins",
  "--interrupt-budget=250000",
  // The collector's room for new objects grows to its full size at once, not while the notes are being read.
  "--semi-space-growth-factor=16",
].join(" ");

const inAscii = (json) => json.replace(/[^ -~]/g, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`);

/**
 * V8 takes a cache for any source of the right length, so the name says what it was made from, and by what. The program
 * stands in a comment, which Node passes over many times as fast as a string.
 */
function starterFor(program) {
  const mark = createHash("sha256").update(program).digest("hex").slice(0, 12);
  return `#!/usr/bin/env node
const fs = require("node:fs");
const { isMainThread } = require("node:worker_threads");
const { Script } = require("node:vm");
const cache = \`\${__dirname}/${mark}-\${process.version}-\${process.platform}-\${process.arch}.cache\`;
const text = fs.readFileSync(__filename, "latin1");
const start = text.indexOf('\\n//"') + 3;
const source = JSON.parse(text.slice(start, text.indexOf("\\n", start)));
const cachedData = fs.existsSync(cache) ? fs.readFileSync(cache) : undefined;
if (isMainThread && process.version.startsWith("v20.")) require("node:v8").setFlagsFromString("${SHORT_RUN}");
const script = new Script(source, { filename: "campaign-vault", cachedData });
module.exports = { script, cache };
script.runInThisContext()(require, __filename);
//${inAscii(JSON.stringify(`(function (require, __filename) {${program}\n})`))}
`;
}

/** A cache that is taken after a build holds the functions that a build calls. */
const REHEARSAL = `
  const { script, cache } = require(process.argv[1]);
  process.on("exit", () => require("node:fs").writeFileSync(cache, script.createCachedData()));`;

export function writeCommandLine(outfile, program, notices) {
  const folder = dirname(outfile);
  mkdirSync(folder, { recursive: true });
  for (const name of readdirSync(folder)) if (name.endsWith(".cache")) rmSync(join(folder, name));
  writeFileSync(outfile, starterFor(program) + notices, { mode: 0o755 });
  const build = ["build", "--dry-run", "--writer", "plain", "--reveal", "all", "--vault", "test-vault"];
  spawnSync(process.execPath, ["--eval", REHEARSAL, resolve(outfile), ...build], { stdio: "ignore" });
}
