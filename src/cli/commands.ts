// The commands that need Node, and so exist on the command line alone.
import type { Command } from "../commands/command";
import { SITE_OPTIONS } from "../site/commands/definitions";

export const COMMAND_LINE_COMMANDS: Command[] = [
  {
    id: "serve",
    name: "Serve the site",
    help: "Preview the site on this computer, and rebuild it whenever a note changes.",
    options: [
      { name: "port", kind: "text", help: "The port on 127.0.0.1. The default is 4180, and 0 takes any free one." },
      { name: "gm", kind: "flag", help: "Serve the GM's copy, with every secret." },
      ...SITE_OPTIONS.filter(({ name }) => name === "reveal"),
    ],
    only: "command line",
    load: async () => (await import("./serve")).serve,
  },
  {
    id: "guard",
    name: "Guard commits",
    help: "Check the changes that are staged in git for the players' real names.",
    options: [
      { name: "message", kind: "files", help: "Check this commit message instead." },
      { name: "install", kind: "flag", help: "Install the check as git's pre-commit and commit-msg hooks." },
    ],
    only: "command line",
    load: async () => (await import("./guard")).guard,
  },
];
