import type { Command, Option } from "../../../commands/command";
import { CONNECTION_OPTIONS, EXPORT_OPTION, IMPORT_OPTION, MODEL_OPTIONS } from "../../../commands/model-options";

export const WRITE_OPTIONS: Option[] = [
  ...MODEL_OPTIONS,
  { name: "refresh", kind: "flag", help: "Have the model look again at all of its prose, changed or not." },
  { name: "no-refresh", kind: "flag", help: "Only write what is missing." },
];

const loadWrite = (): Promise<typeof import("./write")> => import("./write");

export const PROSE_COMMANDS: Command[] = [
  {
    id: "write",
    name: "Write missing prose",
    help: "Write the prose that is missing and refresh what is out of date.",
    options: WRITE_OPTIONS,
    writes: true,
    logAs: "Write the chronicle's prose",
    load: async () => (await loadWrite()).write,
  },
  {
    id: "refresh-prose",
    name: "Refresh all prose",
    help: "Have the model look again at all of its prose.",
    writes: true,
    only: "plugin",
    load: async () => (await loadWrite()).refreshAll,
  },
  {
    id: "export-requests",
    name: "Export prose requests",
    help: "Save each pending request, to answer in any chat.",
    options: [{ ...EXPORT_OPTION, ask: "Folder", help: "Leave it empty to copy and paste, with no files." }],
    writes: true,
    only: "plugin",
    load: async () => (await loadWrite()).writeByChat,
  },
  {
    id: "import-answers",
    name: "Import prose answers",
    help: "Check the answers to exported requests, and apply them.",
    options: [{ ...IMPORT_OPTION, required: true, ask: "Folder" }],
    writes: true,
    only: "plugin",
    load: async () => (await loadWrite()).write,
  },
  {
    id: "rewrite",
    name: "Rewrite prose for this note",
    help: "Have the model write one note's prose afresh.",
    options: [
      { name: "note", kind: "note", positional: true, required: true, from: "open note", help: "The note." },
      { name: "instruction", kind: "text", ask: "Instruction", help: 'Optional, such as "shorter, and less grim".' },
      {
        name: "edited",
        kind: "flag",
        ask: "Replace my own words",
        help: "Also replace prose that you wrote or edited.",
      },
      ...MODEL_OPTIONS,
    ],
    writes: true,
    load: async () => (await import("./rewrite")).rewrite,
  },
  {
    id: "prompts",
    name: "Copy the prose prompts for editing",
    help: "Copy the prompts into _meta/prompts, where they override the shipped ones.",
    writes: true,
    load: async () => (await import("./prompts")).copyPrompts,
  },
  {
    id: "test-connection",
    name: "Test connection to the model",
    help: "Check the key and the address, and list the models. It costs nothing.",
    options: CONNECTION_OPTIONS,
    load: async () => (await import("./test-connection")).testConnection,
  },
];
