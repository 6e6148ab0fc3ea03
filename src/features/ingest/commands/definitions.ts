import { CAMPAIGN_OPTION } from "../../../commands/campaign-option";
import type { Command, Option } from "../../../commands/command";

const PLAYER: Option = {
  name: "player",
  kind: "list",
  help: 'Who a roller is, as "HANDLE=Character", "HANDLE=GM" or "HANDLE=ignore".',
};

export const INGEST_OPTIONS: Option[] = [
  { name: "file", kind: "files", positional: true, help: "Exports to file, in place of those in the raw folder." },
  PLAYER,
];

export const INGEST_COMMANDS: Command[] = [
  {
    id: "ingest",
    name: "File the table's exports",
    help: "File exports as typed, linked notes. Sets up the vault if need be.",
    options: INGEST_OPTIONS,
    writes: true,
    logAs: "File the table's exports",
    load: async () => (await import("./ingest")).ingest,
  },
  {
    id: "import",
    name: "Import the table's exports",
    help: "Copy exports into the raw folder, and file them.",
    options: [
      {
        name: "file",
        kind: "files",
        positional: true,
        required: true,
        ask: "Files",
        help: "A party, log, dice, XP or inventory file, or one from Foundry, D&D Beyond, Roll20 or a spreadsheet.",
      },
      PLAYER,
    ],
    writes: true,
    logAs: "Import the table's exports",
    load: async () => (await import("./import")).importFiles,
  },
  {
    id: "new-session",
    name: "New session",
    help: "Begin tonight's session, or make the note of one that was played on paper. Plans for it stay hidden.",
    options: [
      { name: "recap", kind: "text", field: "lines", ask: "What happened", help: "You can also write it in the note." },
      {
        name: "date",
        kind: "text",
        field: "date",
        ask: "Played on",
        help: "Such as 2026-04-19. The default is today.",
      },
      { name: "number", kind: "text", pick: "session numbers", ask: "Number", help: "The default is the next one." },
      { name: "in-game-date", kind: "text", ask: "In-game date", help: "As your calendar writes it." },
      { name: "chapter", kind: "text", ask: "Chapter", help: "Its number. The default is the last session's." },
      CAMPAIGN_OPTION,
    ],
    writes: true,
    load: async () => (await import("./new-session")).newSession,
  },
  {
    id: "log-line",
    name: "Add a line to the session",
    help: "Add a line to the record of the last session played.",
    options: [
      {
        name: "line",
        kind: "text",
        positional: true,
        required: true,
        ask: "What happened",
        help: "Players will read it.",
      },
      CAMPAIGN_OPTION,
    ],
    writes: true,
    isQuick: true,
    load: async () => (await import("./new-session")).logLine,
  },
  {
    id: "record-kill",
    name: "Record kill",
    help: "Make the note of a kill.",
    options: [
      {
        name: "killer",
        kind: "text",
        positional: true,
        required: true,
        pick: "characters",
        ask: "Who",
        help: "A player character.",
      },
      {
        name: "creature",
        kind: "text",
        positional: true,
        required: true,
        pick: "creatures",
        ask: "Slew what",
        help: "Such as Goblin.",
      },
      { name: "method", kind: "text", ask: "With", help: "The weapon or spell." },
      { name: "count", kind: "text", ask: "How many", help: "The default is one." },
      {
        name: "session",
        kind: "text",
        pick: "session numbers",
        ask: "Session",
        help: "Its number. The default is the last one played.",
      },
      CAMPAIGN_OPTION,
    ],
    writes: true,
    isQuick: true,
    load: async () => (await import("./record-kill")).recordKill,
  },
];
