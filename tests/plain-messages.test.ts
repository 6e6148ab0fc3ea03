// A GM in Obsidian has no command line, so what the plugin says names no flag and no internal id.
import { readdirSync, readFileSync } from "node:fs";
import ts from "typescript";
import { expect, it } from "vitest";
import { COMMANDS } from "../src/app/commands";
import { testVault } from "./support/memory";

const FLAG = /(^|[\s(`"'])--[a-z]{2}/;
const INTERNAL = /\b[a-z]+_folder\b|\b[A-Z]+_[A-Z_]+\b|\b[a-z]+-[a-z-]+-(?=[a-z]*\d)[a-z\d]{8}\b/;

/** These print to a terminal, or answer a flag that no form has. */
const TERMINAL_ONLY = [
  "src/cli/",
  "src/commands/describe.ts",
  "src/commands/review-options.ts",
  "src/features/audit/commands/audit.ts",
];

function flagsNamedIn(path) {
  const found = [];
  (function visit(node) {
    if (ts.isPropertyAssignment(node) && node.name.text === "commandLine") return;
    const text = ts.isStringLiteral(node) || ts.isTemplateLiteralToken(node) || ts.isJsxText(node) ? node.text : "";
    if (FLAG.test(text.replaceAll("var(--", ""))) found.push(`${path}: ${text}`);
    ts.forEachChild(node, visit);
  })(ts.createSourceFile(path, readFileSync(path, "utf8"), ts.ScriptTarget.Latest));
  return found;
}

it("names a flag only in wording that is meant for the command line", () => {
  const paths = readdirSync("src", { recursive: true })
    .map((path) => `src/${path.replaceAll("\\", "/")}`)
    .filter((path) => /(?<!\.test)\.tsx?$/.test(path) && !TERMINAL_ONLY.some((start) => path.startsWith(start)))
    .filter((path) => /--[a-z]/.test(readFileSync(path, "utf8")));
  expect(paths.length).toBeGreaterThan(5);
  expect(paths.flatMap(flagsNamedIn)).toEqual([]);
});

const isPlain = (text) => !FLAG.test(text) && !INTERNAL.test(text);

it("labels every form in plain words", () => {
  const asked = COMMANDS.flatMap(({ options = [] }) => options.filter(({ ask }) => ask));
  expect(asked.flatMap(({ ask, help }) => [ask, help]).filter((text) => !isPlain(text))).toEqual([]);
});

const FILES = {
  "NPCs/Old Tom.md": "A ferryman.\n",
  "Sessions/Session 1.md": "Plans and notes.\n",
  "World/Places/Mill.md": "A mill.\n",
};

it.each([
  ["init", {}],
  ["fix", { id: ["broken-link-7um70zz1"] }],
  ["roll", { dice: "d6", insert: true }],
  ["deep-check", {}],
  ["config", { set: ["site_folder=Public"] }],
  ["config", { set: ["site_folder=../out"] }],
  ["config", { set: ["inbox_folder=_raw"] }],
])("answers %s %j in plain words", async (id, input) => {
  const { summary, warnings, errors, text = "" } = await testVault(FILES, { canAsk: true }).run(id, input);
  const said = [...summary, ...warnings, ...errors, ...text.split("\n")].filter(Boolean);
  expect(said.length).toBeGreaterThan(0);
  expect(said.filter((line) => !isPlain(line))).toEqual([]);
});
