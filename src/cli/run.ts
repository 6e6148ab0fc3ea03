import { readFileSync, statSync } from "node:fs";
import manifest from "../../manifest.json";
import { COMMANDS } from "../app/commands";
import { diskError, UserError } from "../basics/errors";
import type { Command, Input, InputFile } from "../commands/command";
import { resultAsJson, resultLines, troubleLines } from "../commands/describe";
import { checkFileSize } from "../commands/input";
import { failure, perform, type Result } from "../commands/perform";
import { readArguments, UsageError, type Arguments } from "./arguments";
import { COMMAND_LINE_COMMANDS } from "./commands";
import { commandHelp, generalHelp } from "./help";
import { commandLineHost } from "./host";

export interface Terminal {
  out: (text: string) => void;
  err: (text: string) => void;
  signal?: AbortSignal;
}

const CLI_COMMANDS = [...COMMANDS, ...COMMAND_LINE_COMMANDS].filter(({ only }) => only !== "plugin");

function readFile(path: string): InputFile {
  const found = statSync(path, { throwIfNoEntry: false });
  if (!found?.isFile()) throw new UserError(`${path} is not a file. Check its path.`);
  checkFileSize(path, found.size);
  try {
    return { path, bytes: readFileSync(path) };
  } catch (error) {
    throw diskError(error, "read", path);
  }
}

async function execute(command: Command, args: Arguments, { err, signal }: Terminal): Promise<Result> {
  const vault = typeof args.vault === "string" ? args.vault : ".";
  const found = statSync(vault, { throwIfNoEntry: false });
  const mayCreate =
    ["init", "ingest"].includes(command.id) || (command.id === "build" && [args.file ?? []].flat().length > 0);
  if (found ? !found.isDirectory() : !mayCreate)
    throw new UserError(`${vault} is not a folder. Give the vault's folder with --vault.`);

  const input: Input = { ...args };
  for (const { name, kind } of command.options ?? []) {
    if (kind === "files") input[name] = ((args[name] ?? []) as string[]).map(readFile);
  }
  let shown = "";
  const onProgress = ({ label }: { label: string }): void => {
    if (label !== shown) err(`${(shown = label)}…`);
  };
  return perform(commandLineHost(vault, args.yes === true), command, input, { signal, onProgress });
}

function print(result: Result, command: Command | undefined, args: Arguments, { out, err }: Terminal): void {
  for (const line of troubleLines(result)) err(line);
  const text = args.json ? resultAsJson(result) : resultLines(result, command, args).join("\n");
  if (text) out(text);
}

/** Runs one command line, and gives its exit status: 0 done, 1 failed or stopped, 2 wrong usage. */
export async function runCommand(argv: string[], terminal: Terminal): Promise<number> {
  const [name, ...rest] = argv;
  const command = CLI_COMMANDS.find(({ id }) => id === (name === "help" ? rest[0] : name));
  if (name === "--version" || name === "help" || argv.some((arg) => arg === "--help" || arg === "-h")) {
    terminal.out(name === "--version" ? manifest.version : command ? commandHelp(command) : generalHelp(CLI_COMMANDS));
    return 0;
  }

  try {
    if (!command) throw new UsageError(name ? `There is no command "${name}".` : "Give a command.");
    const args = readArguments(command, rest);
    const result = await execute(command, args, terminal);
    print(result, command, args, terminal);
    return result.errors.length > 0 ? 1 : 0;
  } catch (error) {
    if (!(error instanceof UsageError || error instanceof UserError)) throw error;
    print(failure(error.message), command, { json: argv.includes("--json") }, terminal);
    if (error instanceof UserError) return 1;
    terminal.err(`\n${command ? commandHelp(command) : generalHelp(CLI_COMMANDS)}`);
    return 2;
  }
}
