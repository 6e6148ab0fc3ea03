import type { Command } from "../commands/command";
import { ASSIST_COMMANDS } from "../features/assist/commands/definitions";
import { AUDIT_COMMANDS } from "../features/audit/commands/definitions";
import { INGEST_COMMANDS } from "../features/ingest/commands/definitions";
import { ORGANIZE_COMMANDS } from "../features/organize/commands/definitions";
import { TIDY_COMMANDS } from "../features/organize/commands/tidy-definitions";
import { PROSE_COMMANDS } from "../features/prose/commands/definitions";
import { SITE_COMMANDS } from "../site/commands/definitions";
import { CORE_COMMANDS } from "./core-commands";

const setUp: Command["setUp"] = async () => (await import("./init")).initForImport;
const setUpMeta: Command["setUp"] = async () => (await import("./init")).initMeta;

export const COMMANDS: Command[] = [
  ...CORE_COMMANDS,
  ...INGEST_COMMANDS.map((command) => ({ ...command, setUp })),
  ...PROSE_COMMANDS,
  ...AUDIT_COMMANDS,
  ...SITE_COMMANDS.map((command) => ({ ...command, setUp: setUpMeta })),
  ...ORGANIZE_COMMANDS,
  ...TIDY_COMMANDS,
  ...ASSIST_COMMANDS,
];

export function commandNamed(id: string): Command {
  const command = COMMANDS.find((candidate) => candidate.id === id);
  if (!command) throw new Error(`No command is called ${id}.`);
  return command;
}
