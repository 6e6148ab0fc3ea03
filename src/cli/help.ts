import { AREAS, commandsIn } from "../app/areas";
import type { Command } from "../commands/command";
import { optionsOf, spell } from "./arguments";

const widthOf = (texts: string[]): number => Math.min(28, Math.max(...texts.map(({ length }) => length)));

function columns(rows: [string, string][], width = widthOf(rows.map(([left]) => left))): string {
  return rows.map(([left, right]) => `  ${left.padEnd(width)}  ${right}`).join("\n");
}

export function generalHelp(commands: readonly Command[]): string {
  const width = widthOf(commands.map(({ id }) => id));
  const listing = AREAS.map((area) => {
    const rows = commandsIn(area, commands).map(({ id, help }): [string, string] => [id, help]);
    return `${area.name}\n${columns(rows, width)}`;
  }).join("\n\n");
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
