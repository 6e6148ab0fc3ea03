import type { Action, Option } from "../action";

export const SITE_OPTIONS: Option[] = [
  { name: "out", kind: "text", help: "The folder to export to, in place of the vault's site folder." },
  { name: "reveal", kind: "text", choices: ["met", "marked", "all"], help: "What players see by default." },
];

export const SITE_ACTIONS: Action[] = [
  {
    id: "site",
    name: "Export site only",
    help: "Export the players' site from the notes as they are.",
    options: SITE_OPTIONS,
    writes: (input) => !input.out,
    load: async () => (await import("./site")).site,
  },
];
