// What a program may rely on, as the release's own code and output gave it. The record is never regenerated: anything
// may be added to these interfaces, and nothing taken away.
import { readFileSync } from "node:fs";
import { describe, expect, it, vi } from "vitest";
import { COMMANDS } from "../src/app/commands";
import { optionsOf } from "../src/cli/arguments";
import { COMMAND_LINE_COMMANDS } from "../src/cli/commands";
import { runCommand } from "../src/cli/run";
import { builtDemoVault, tempFolder } from "./support/disk";
import { lostPaths, shapeOf } from "./support/shape";

const released = JSON.parse(readFileSync("tests/fixtures/interfaces-0.1.0.json", "utf8"));

const ARITY = { flag: "flag", text: "one", note: "one", list: "many", files: "many" };

describe("the released command line", () => {
  // An option is recorded as its spelling, its arity, "required" or "optional", and its choices.
  it.each(Object.entries(released.commands))("still has %s, with its options", (id, recorded) => {
    const command = [...COMMANDS, ...COMMAND_LINE_COMMANDS].find((one) => one.id === id && one.only !== "plugin");
    const options = optionsOf(command);
    const positionals = options.filter(({ positional }) => positional);
    const mayBeRequired = [];
    for (const [spelling, arity, need, ...choices] of recorded.map((option) => option.split(" "))) {
      const option = spelling.startsWith("--")
        ? options.find(({ name, positional }) => `--${name}` === spelling && !positional)
        : positionals.shift();
      expect(ARITY[option?.kind], spelling).toBe(arity);
      if (choices.length === 0) expect(option.choices, spelling).toBeUndefined();
      else expect(option.choices ?? choices, spelling).toEqual(expect.arrayContaining(choices));
      if (need === "required") mayBeRequired.push(option);
    }
    expect(options.filter((option) => option.required && !mayBeRequired.includes(option))).toEqual([]);
  });

  // The runs build on each other. The shape of `config` holds the keys of the vault's settings.
  it("gives the same exit statuses and every JSON field on the demo", async () => {
    vi.stubEnv("ANTHROPIC_API_KEY", undefined);
    const vault = tempFolder(builtDemoVault());
    for (const { args, status, shape } of released.runs) {
      let json = "";
      const argv = [...args.map((arg) => arg.replace("VAULT", vault)), "--vault", vault, "--json"];
      const now = await runCommand(argv, { out: (text) => (json += text), err: () => undefined });
      const lost = lostPaths(shape, shapeOf(JSON.parse(json)));
      expect.soft({ status: now, lost }, args.join(" ")).toEqual({ status, lost: [] });
    }
  });

  it("is checked by a comparison that allows additions and refuses losses", () => {
    const shape = shapeOf({ notes: [{ path: "a", line: 1 }], total: 1 });
    expect(lostPaths(shape, shapeOf({ notes: [{ path: "b", line: 2, more: 1 }], total: 2 }))).toEqual([]);
    expect(lostPaths(shape, shapeOf({ notes: [], total: null }))).toEqual([]);
    expect(lostPaths(shape, shapeOf({ notes: [{ path: "b" }], total: "2" }))).toEqual(["notes[].line", "total"]);
  });
});
