import type { Command } from "../commands/command";
import { optionsOf, spell } from "./arguments";

function columns(rows: [string, string][]): string {
  const width = Math.min(28, Math.max(...rows.map(([left]) => left.length)));
  return rows.map(([left, right]) => `  ${left.padEnd(width)}  ${right}`).join("\n");
}

export function generalHelp(actions: readonly Command[]): string {
  const commands = columns(actions.map(({ id, help }) => [id, help]));
  return `Usage: campaign-vault <command> --vault DIR [--json]\n\n${commands}\n\nFor a command's options: campaign-vault <command> --help`;
}

export function commandHelp(action: Command): string {
  const options = optionsOf(action);
  const positionals = options
    .filter(({ positional }) => positional)
    .map((option) => (option.required ? spell(option) : `[${spell(option)}]`));
  const usage = ["Usage: campaign-vault", action.id, ...positionals, "[options]"].join(" ");
  return `${usage}\n\n${action.help}\n\n${columns(options.map((option) => [spell(option), option.help]))}`;
}
