import { type Input, type InputFile, type Option } from "./input";
import type { Job } from "./job";

export type { Input, InputFile, Option };

export interface Outcome {
  /** What happened, a sentence each. */
  summary: string[];
  /** A longer result, such as an answer or a list, as plain text. */
  text?: string;
  /** For `--json`. */
  data?: object;
  /** The path of a note worth opening. */
  note?: string;
  /** Where the site's home page is. */
  site?: string;
  /** Whether the GM is taken there at once, as at the end of a review. */
  opensSite?: boolean;
  /** The address at which players find the site. */
  link?: string;
  /** Whether there are proposals that the GM declined, and may want to see again. */
  hasDeclined?: boolean;
  /** The tab of the side panel that shows this outcome better than a summary does. */
  tab?: "campaign" | "players" | "findings" | "ask";
}

export type Run = (job: Job, input: Input) => Promise<Outcome>;

/** Something that a user can ask for, defined once for both hosts. */
export interface Command {
  /** The command on the command line, and the command's id in Obsidian. Released ids never change. */
  id: string;
  /** Its name in Obsidian's command palette. */
  name: string;
  help: string;
  options?: Option[];
  /** Whether it changes the vault. If so it runs under the vault's lock and takes `--dry-run`. */
  writes?: boolean | ((input: Input) => boolean);
  /** Whether it only proposes until it is approved, by `--yes` or in the review dialog. */
  proposes?: boolean;
  /** Whether it is used in mid-game, so that the plugin tells of success in a notice that needs no click. */
  isQuick?: boolean;
  /** For what makes sense in one host alone. */
  only?: "plugin" | "command line";
  /** The title of its line in the log, where its first change set's would mislead. */
  logAs?: string;
  /** Its code is loaded on first use, so that starting the plugin evaluates none of it. */
  load: () => Promise<Run>;
  /** Loads the command that sets a vault up, for a command that may need to. No feature may import it. */
  setUp?: () => Promise<Run>;
}

export function writesWith({ writes }: Command, input: Input): boolean {
  return typeof writes === "function" ? writes(input) : writes === true;
}

export function textInput(input: Input, name: string): string | undefined {
  const value = input[name];
  return typeof value === "string" && value.trim() ? value.trim() : undefined;
}

export function listInput(input: Input, name: string): string[] {
  return [input[name]].flat().filter((value) => typeof value === "string");
}

export function filesInput(input: Input, name: string): InputFile[] {
  return [input[name]].flat().filter((value) => typeof value === "object");
}
