import { CAMPAIGN_OPTION } from "../../../commands/campaign-option";
import type { Command, Option } from "../../../commands/command";

const CHAPTER: Option = { name: "chapter", kind: "note", help: "The chapter that a scene or session belongs to." };
const NAME: Option = {
  name: "name",
  kind: "text",
  positional: true,
  help: "Its name, or an unresolved link such as [[Old Mill]].",
};
const SOURCE: Option[] = [
  { name: "text", kind: "text", from: "selection", help: "Text to start from. A few words are taken as the name." },
  { name: "from", kind: "note", from: "open note", help: "The note that the text or link stands in." },
];

const newNote = (type: "scene" | "chapter", options: Option[]): Command => ({
  id: `new-${type}`,
  name: `New ${type}`,
  help: `Make a ${type} from its template.`,
  options: [NAME, ...options],
  writes: true,
  only: "plugin",
  load: async () => {
    const { create } = await import("./new");
    return (job, input) => create(job, { ...input, type });
  },
});

export const ORGANIZE_COMMANDS: Command[] = [
  {
    id: "classify",
    name: "Say what a folder holds",
    help: "Add a rule that gives the notes of a folder their type.",
    options: [
      { name: "folder", kind: "text", positional: true, help: "The folder." },
      { name: "type", kind: "text", positional: true, help: "A type, or none." },
    ],
    writes: true,
    load: async () => (await import("./classify")).classify,
  },
  {
    id: "organize",
    name: "Organize notes",
    help: "Add missing properties, file notes by type, make notes for new names, and keep Appearances, the roster and the timeline.",
    options: [
      {
        name: "only",
        kind: "text",
        choices: ["properties", "filing", "sections", "names"],
        labels: {
          properties: "Add missing properties",
          filing: "Move notes to their type's folder",
          sections: "List appearances, roster and timeline",
          names: "Make notes for new names",
          "": "All four parts",
        },
        ask: "Only",
        help: "One part in place of all four.",
      },
    ],
    writes: true,
    proposes: true,
    load: async () => (await import("./organize")).organize,
  },
  {
    id: "played",
    name: "Mark sessions as played",
    help: "Set status: played on sessions that nothing else marks.",
    options: [
      {
        name: "through",
        kind: "text",
        pick: "session numbers",
        ask: "Last session played",
        help: "Its number. Without one, pick them one by one.",
      },
    ],
    writes: true,
    proposes: true,
    load: async () => (await import("./played")).played,
  },
  {
    id: "index",
    name: "Rebuild index",
    help: "List the whole campaign in _meta/index.md.",
    writes: true,
    load: async () => (await import("./reports")).index,
  },
  {
    id: "views",
    name: "Add Bases views",
    help: "Add table views of NPCs, sessions and clues for Obsidian's Bases.",
    writes: true,
    load: async () => (await import("./reports")).views,
  },
  {
    id: "health",
    name: "Check vault health",
    help: "Write one note on orphans, broken links, stubs, tags, hubs and what to do first.",
    writes: true,
    load: async () => (await import("./reports")).health,
  },
  {
    id: "new",
    name: "New note from a template",
    help: "Make a note of any type from its template.",
    options: [
      { name: "type", kind: "text", positional: true, help: "Such as npc, location, scene or chapter." },
      NAME,
      CHAPTER,
      ...SOURCE,
      CAMPAIGN_OPTION,
    ],
    writes: true,
    proposes: true,
    load: async () => (await import("./new")).create,
  },
  newNote("scene", [CHAPTER, ...SOURCE]),
  newNote("chapter", []),
  {
    id: "portrait",
    name: "Attach portrait",
    help: "Copy a picture to the attachments folder and make it a note's portrait.",
    options: [
      { name: "note", kind: "note", positional: true, required: true, from: "open note", help: "The note." },
      { name: "picture", kind: "files", positional: true, required: true, ask: "Picture", help: "An image file." },
    ],
    writes: true,
    load: async () => (await import("./portrait")).portrait,
  },
  {
    id: "types",
    name: "Add types of note",
    help: "Propose types and fields for notes that do not fit the schema, or add the type that you name.",
    options: [
      {
        name: "name",
        kind: "text",
        positional: true,
        ask: "A type of your own",
        help: "Leave it empty to get proposals.",
      },
      {
        name: "parent",
        kind: "text",
        pick: "types",
        ask: "Its parent",
        help: "The type that it is a kind of. The default is entity.",
      },
      { name: "folder", kind: "text", pick: "folders", ask: "Its folder", help: "Where its notes go." },
      { name: "field", kind: "list", ask: "Its fields", help: "Each as NAME or NAME:KIND, such as captain:link." },
    ],
    writes: true,
    proposes: true,
    load: async () => (await import("./types")).types,
  },
  {
    id: "status",
    name: "Show where the campaign stands",
    help: "Show the sessions played, the party, recent changes and the next useful step.",
    load: async () => (await import("./status")).status,
  },
];
