import type { Input } from "../../../commands/command";

/** Whether a result is added to a note. The plugin always gives the open note and asks, while on the command line naming one is enough. */
export const inserts = (input: Input): boolean => Boolean(input.insert ?? input.note);
