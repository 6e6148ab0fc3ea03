import type { Action, Option } from "../action";

export const INGEST_OPTIONS: Option[] = [
  { name: "file", kind: "files", positional: true, help: "Exports to file, in place of those in the raw folder." },
  { name: "player", kind: "list", help: 'Who a roller is, as "HANDLE=Character", "HANDLE=GM" or "HANDLE=ignore".' },
];

export const INGEST_ACTIONS: Action[] = [
  {
    id: "ingest",
    name: "File the table's exports",
    help: "File exports as typed, linked notes. Sets up the vault if need be.",
    options: INGEST_OPTIONS,
    writes: true,
    logAs: "File the table's exports",
    load: async () => (await import("./ingest")).ingest,
  },
];
