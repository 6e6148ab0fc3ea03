// Where each command is listed: in the palette, the side panel and `--help`.
import type { Command } from "../commands/command";

/** What must hold for the palette to list a command. A hotkey and the side panel run it regardless. */
export type Condition =
  | "a note is open"
  | "a draft is open"
  | "not set up"
  | "set up"
  | "something has run"
  | "a model is chosen"
  | "all are wanted";

export interface Area {
  /** It leads the names of its commands in the palette, except for the everyday ones. */
  name: string;
  commands: Record<string, Condition[]>;
}

const ALWAYS: Condition[] = [];
const RARE: Condition[] = ["all are wanted"];
const NOTE: Condition[] = ["a note is open"];
const MODEL: Condition[] = ["a model is chosen"];

export const EVERYDAY: Area = {
  name: "Everyday",
  commands: {
    build: ALWAYS,
    import: ALWAYS,
    audit: ALWAYS,
    ask: ALWAYS,
    deploy: ["set up"],
    undo: ["something has run"],
  },
};

export const AREAS: Area[] = [
  EVERYDAY,
  {
    name: "Game night",
    commands: {
      "new-session": ALWAYS,
      "log-line": ALWAYS,
      "record-kill": ALWAYS,
      roll: ALWAYS,
      transcript: MODEL,
      ingest: RARE,
      played: RARE,
      stats: RARE,
    },
  },
  {
    name: "Players",
    commands: {
      list: ALWAYS,
      preview: NOTE,
      publish: NOTE,
      reveal: NOTE,
      release: ["a draft is open"],
      "preview-as": RARE,
      passphrase: RARE,
    },
  },
  {
    name: "Prep",
    commands: { prep: ALWAYS, slides: RARE, ground: RARE, abilities: RARE, physique: RARE },
  },
  {
    name: "Notes",
    commands: { new: ALWAYS, "new-scene": RARE, "new-chapter": RARE, portrait: RARE, sheet: MODEL, dissect: RARE },
  },
  {
    name: "Check",
    commands: { "audit-note": ["set up", ...NOTE], "deep-check": MODEL, health: RARE, fix: RARE, dismiss: RARE },
  },
  {
    name: "Tidy",
    commands: { organize: RARE, weave: RARE, merge: RARE, tags: RARE, maps: RARE, index: RARE, views: RARE },
  },
  {
    name: "Prose",
    commands: {
      write: MODEL,
      rewrite: [...MODEL, ...NOTE],
      narrate: MODEL,
      "refresh-prose": RARE,
      "export-requests": RARE,
      "import-answers": RARE,
      prompts: RARE,
      "test-connection": RARE,
    },
  },
  { name: "Site", commands: { site: RARE, "site-gm": RARE, serve: RARE, workflow: RARE, guard: RARE } },
  { name: "Vault", commands: { init: ["not set up"], status: RARE, classify: RARE, types: RARE, config: RARE } },
];

/** Those of `commands` that belong to an area, in the area's order. */
export function commandsIn(area: Area, commands: readonly Command[]): Command[] {
  return Object.keys(area.commands).flatMap((id) => commands.find((command) => command.id === id) ?? []);
}
