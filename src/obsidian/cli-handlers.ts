// The main commands on Obsidian's own command line, as `obsidian campaign-vault:build`.
import type { CliData, CliFlags, Plugin } from "obsidian";
import { commandNamed } from "../app/commands";
import { UserError } from "../basics/errors";
import type { Command, Input } from "../commands/command";
import { resultAsJson, resultLines, troubleLines } from "../commands/describe";
import type { Runtime } from "./runtime";

const OFFERED = ["build", "ingest", "write", "audit", "site", "list", "stats", "ask", "undo"];

function flagsOf({ options = [], writes }: Command): CliFlags {
  const flags: CliFlags = { json: { description: "Print one JSON document." } };
  if (writes) flags["dry-run"] = { description: "Say what would change, and change nothing." };
  // The key goes only to the address in the settings, and a plugin reads no file outside the vault.
  for (const { name, kind, help, choices, required } of options.filter(
    ({ name, kind }) => kind !== "files" && name !== "base-url",
  )) {
    flags[name] = {
      description: help,
      required,
      value: kind === "flag" ? undefined : `<${choices?.join("|") ?? name}>`,
    };
  }
  return flags;
}

function inputFrom(command: Command, params: CliData): Input {
  const input: Input = {};
  for (const [name, { value }] of Object.entries(flagsOf(command))) {
    const given = params[name];
    if (given === undefined) continue;
    const choices = command.options?.find((option) => option.name === name)?.choices;
    if (choices && !choices.includes(given)) throw new UserError(`"${given}" is not one of ${choices.join(", ")}.`);
    input[name] = value ? given : given === "true";
  }
  return input;
}

export function registerCliHandlers(plugin: Plugin, runtime: () => Promise<Runtime>): void {
  for (const command of OFFERED.map(commandNamed)) {
    plugin.registerCliHandler(`${plugin.manifest.id}:${command.id}`, command.help, flagsOf(command), async (params) => {
      const input = inputFrom(command, params);
      const result = await (await runtime()).run(command.id, { ...input, unattended: true });
      return input.json
        ? resultAsJson(result)
        : [...troubleLines(result), ...resultLines(result, command, input)].join("\n");
    });
  }
}
