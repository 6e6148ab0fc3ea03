import type { Action, Option } from "../action";

export const WRITE_OPTIONS: Option[] = [
  { name: "writer", kind: "text", choices: ["plain"], help: "Who writes the prose." },
];

export const PROSE_ACTIONS: Action[] = [
  {
    id: "write",
    name: "Write missing prose",
    help: "Write the prose that is missing and refresh what is out of date.",
    options: WRITE_OPTIONS,
    writes: true,
    load: async () => (await import("./write")).write,
  },
];
