import { parseArgs } from "node:util";
import { messageOf } from "../basics/errors";
import type { Command, Option } from "../commands/command";
import { REVIEW_OPTIONS } from "../commands/review-options";

export class UsageError extends Error {}

export type Arguments = Record<string, boolean | string | string[] | undefined>;

/** The command's own options, then those that its kind of command always has. */
export function optionsOf(command: Command): Option[] {
  return [
    ...(command.options ?? []),
    ...(command.proposes ? REVIEW_OPTIONS : []),
    ...(command.writes
      ? [{ name: "dry-run", kind: "flag", help: "Say what would change, and change nothing." } as const]
      : []),
    { name: "vault", kind: "text", help: "The vault's folder. The default is the current one." },
    { name: "json", kind: "flag", help: "Print one JSON document." },
  ];
}

const isMany = ({ kind }: Option): boolean => kind === "list" || kind === "files";

export function spell(option: Option): string {
  const value = option.choices?.join("|") ?? option.name.toUpperCase();
  return (
    (option.positional ? value : `--${option.name}${option.kind === "flag" ? "" : ` ${value}`}`) +
    (isMany(option) ? "…" : "")
  );
}

export function readArguments(command: Command, args: string[]): Arguments {
  const options = optionsOf(command);
  const flags = options.filter(({ positional }) => !positional);
  let parsed;
  try {
    const types = flags.map(
      (flag) => [flag.name, { type: flag.kind === "flag" ? "boolean" : "string", multiple: isMany(flag) }] as const,
    );
    // A script may say --yes to any command, whether or not it would have asked.
    parsed = parseArgs({
      args,
      options: { yes: { type: "boolean" }, ...Object.fromEntries(types) },
      allowPositionals: true,
    });
  } catch (error) {
    throw new UsageError(messageOf(error).replace(/\. To specify.*/s, "."));
  }

  const values = { ...parsed.values } as Arguments;
  const rest = parsed.positionals;
  for (const option of options) {
    if (option.positional) values[option.name] = isMany(option) ? rest.splice(0) : rest.shift();
    const given = [values[option.name] ?? []].flat();
    if (option.required && given.length === 0) throw new UsageError(`${command.id} needs ${spell(option)}.`);
    const wrong = given.find((value) => option.choices && !option.choices.includes(String(value)));
    if (wrong !== undefined) throw new UsageError(`"${wrong}" is not one of ${option.choices?.join(", ")}.`);
  }
  if (rest.length > 0) throw new UsageError(`${command.id} does not take "${rest[0]}".`);
  return values;
}
