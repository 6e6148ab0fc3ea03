import type { Command } from "../commands/command";
import { optionsOf, spell } from "./arguments";

function columns(rows: [string, string][]): string {
  const width = Math.min(28, Math.max(...rows.map(([left]) => left.length)));
  return rows.map(([left, right]) => `  ${left.padEnd(width)}  ${right}`).join("\n");
}

export function generalHelp(commands: readonly Command[]): string {
  const listing = columns(commands.map(({ id, help }) => [id, help]));
  return `Usage: campaign-vault <command> --vault DIR [--json]\n\n${listing}\n\nFor a command's options: campaign-vault <command> --help`;
}

export function commandHelp(command: Command): string {
  const options = optionsOf(command);
  const positionals = options
    .filter(({ positional }) => positional)
    .map((option) => (option.required ? spell(option) : `[${spell(option)}]`));
  const usage = ["Usage: campaign-vault", command.id, ...positionals, "[options]"].join(" ");
  return `${usage}\n\n${command.help}\n\n${columns(options.map((option) => [spell(option), option.help]))}`;
}
