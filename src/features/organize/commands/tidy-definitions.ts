import type { Command, Option } from "../../../commands/command";
import { MODEL_OPTIONS } from "../../../commands/model-options";

const SUGGESTION_OPTIONS: Option[] = [
  {
    name: "ask-model",
    kind: "flag",
    help: "Add a model's proposals, each backed by a quote. The notes are sent to it, less secret passages and real names.",
    ask: "Also ask the model",
  },
  ...MODEL_OPTIONS,
];

const PROPOSES = { writes: true, proposes: true };

export const TIDY_COMMANDS: Command[] = [
  {
    id: "weave",
    name: "Link unlinked names",
    help: "Link unlinked mentions, and record the relationships that notes state.",
    options: [
      {
        name: "scope",
        kind: "text",
        positional: true,
        help: "A note or folder. The default is the whole vault.",
        pick: "notes and folders",
        ask: "Only in",
      },
      ...SUGGESTION_OPTIONS,
    ],
    ...PROPOSES,
    load: async () => (await import("./weave")).weave,
  },
  {
    id: "dissect",
    name: "Split a document into notes",
    help: "Break a long document into chapter, scene and entity notes.",
    options: [
      {
        name: "note",
        kind: "note",
        positional: true,
        help: "A note or text file in the vault. The default is all that waits in the inbox.",
        ask: "Document",
      },
      ...SUGGESTION_OPTIONS,
    ],
    ...PROPOSES,
    load: async () => (await import("./dissect")).dissect,
  },
  {
    id: "maps",
    name: "Make maps of content",
    help: "Make or update a map of content for each topic of five notes or more.",
    ...PROPOSES,
    load: async () => (await import("./maps")).maps,
  },
  {
    id: "tags",
    name: "Tidy tags",
    help: "Find variants of a tag and add its normal form, keeping the old.",
    ...PROPOSES,
    load: async () => (await import("./tags")).tags,
  },
  {
    id: "merge",
    name: "Merge duplicate notes",
    help: "Find near-duplicate notes and merge them, archiving the originals.",
    options: [
      {
        name: "notes",
        kind: "list",
        positional: true,
        help: "The note to keep, then those to merge into it. Without any, duplicates are sought.",
        pick: "notes",
        ask: "Notes, one a line",
      },
    ],
    ...PROPOSES,
    load: async () => (await import("./merge")).merge,
  },
];
