import type { Command } from "../commands/command";
import { AUDIT_OPTIONS } from "../features/audit/commands/definitions";
import { INGEST_OPTIONS } from "../features/ingest/commands/definitions";
import { WRITE_OPTIONS } from "../features/prose/commands/definitions";
import { SITE_OPTIONS } from "../site/commands/definitions";

export const CORE_COMMANDS: Command[] = [
  {
    id: "build",
    name: "Build site",
    help: "Ingest, write, audit and export the site.",
    options: [
      { name: "review", kind: "flag", help: "Show again what the plugin takes for your sessions, prep and party." },
      { name: "answer", kind: "list", help: 'What a folder holds, as "Journal=record" or "Characters=party".' },
      ...INGEST_OPTIONS,
      ...WRITE_OPTIONS,
      ...AUDIT_OPTIONS,
      ...SITE_OPTIONS,
    ],
    writes: true,
    logAs: "Build site",
    load: async () => (await import("./build")).build,
  },
  {
    id: "init",
    name: "Set up vault",
    help: "Work out what each note is, and write _meta, the templates and the folders. No existing note changes.",
    writes: true,
    load: async () => (await import("./init")).init,
  },
  {
    id: "undo",
    name: "Undo last change",
    help: "Take back the last run. A file edited since is left alone.",
    writes: true,
    load: async () => (await import("./undo")).undo,
  },
  {
    id: "config",
    name: "Change settings",
    help: "Show the campaign's settings, or change some.",
    options: [{ name: "set", kind: "list", help: "A setting to change, as KEY=VALUE." }],
    writes: (input) => input.set !== undefined,
    only: "command line",
    load: async () => (await import("./config")).config,
  },
  {
    id: "list",
    name: "List what players see",
    help: "List every note with its type and visibility.",
    options: SITE_OPTIONS.filter(({ name }) => name === "reveal"),
    load: async () => (await import("./list")).list,
  },
  {
    id: "stats",
    name: "Show statistics",
    help: "Show each character's dice and kills.",
    load: async () => (await import("./stats")).stats,
  },
];
