import type { Command, Option } from "../../../commands/command";
import { MODEL_OPTIONS } from "../../../commands/model-options";
import { inserts } from "../dice-tools/inserts";

const flag = (name: string, ask: string, help: string): Option => ({ name, kind: "flag", ask, help });
const subject = (name: string, ask: string, help: string): Option => ({
  name,
  kind: "text",
  positional: true,
  required: true,
  ask,
  help,
});
const session = (help: string): Option => ({
  name: "session",
  kind: "text",
  pick: "session numbers",
  ask: "Session number",
  help,
});

function tableTool(id: "roll" | "abilities" | "physique", name: string, help: string, ...options: Option[]): Command {
  return {
    id,
    name,
    help,
    options: [
      ...options,
      flag("insert", "Add to the open note", "Add the result at the end of the note."),
      { name: "note", kind: "note", from: "open note", help: "The note to add the result to." },
      { name: "seed", kind: "text", help: "Any text. The same seed gives the same result." },
    ],
    writes: inserts,
    load: async () => (await import("./dice-tools"))[id],
  };
}

export const ASSIST_COMMANDS: Command[] = [
  {
    id: "ask",
    name: "Ask the vault",
    help: "Answer a question from the notes, with sources.",
    options: [
      { ...subject("question", "Question", "A question, or a few words to look for."), from: "selection" },
      flag("players", "Player-safe", "Use only what players can see."),
      { name: "save", kind: "flag", help: "File the answer as a note." },
      ...MODEL_OPTIONS,
    ],
    writes: (input) => input.save === true,
    load: async () => (await import("./ask")).ask,
  },
  {
    id: "ground",
    name: "Sum up the campaign",
    help: "Sum up the campaign, the world, the party, the plans and the NPCs.",
    options: [
      { name: "adventure", kind: "note", ask: "Adventure", help: "A note to make a checklist of. It is remembered." },
      {
        name: "only",
        kind: "text",
        choices: ["campaign", "world", "party", "planning", "npcs"],
        help: "One note alone.",
      },
      ...MODEL_OPTIONS,
    ],
    writes: true,
    load: async () => (await import("./ground")).ground,
  },
  {
    id: "prep",
    name: "Prepare a session",
    help: "Brief a beat or an outline, and with a model design its encounters.",
    options: [
      {
        ...subject(
          "beat",
          "Beat",
          "What is to happen, or a numbered list of such. With none, your plans for the next session are briefed.",
        ),
        required: false,
        field: "lines",
        from: "selection",
      },
      { name: "outline", kind: "note", ask: "Or an outline", help: "A note with a numbered list of beats." },
      flag("stages", "In three stages", "Check canon, design, then give the NPCs their voices."),
      { name: "accept-flags", kind: "flag", help: "Design a beat even if the canon check flags it." },
      ...MODEL_OPTIONS,
    ],
    writes: true,
    load: async () => (await import("./prep")).prep,
  },
  {
    id: "slides",
    name: "Make recap slides",
    help: "Make a Marp deck from what players can see.",
    options: [{ name: "note", kind: "note", positional: true, ask: "Note", help: "The default is the last session." }],
    writes: true,
    load: async () => (await import("./slides")).slides,
  },
  {
    id: "transcript",
    name: "File a transcript",
    help: "Clean a transcript of real names, and with a model write the session's record from it.",
    options: [
      {
        name: "file",
        kind: "files",
        positional: true,
        ask: "Transcript",
        help: "The .vtt, .srt, text or Whisper files of one session. The default is the raw folder's last.",
      },
      session("The default comes from the file's name, or else is the next to be played."),
      { name: "player", kind: "list", help: 'Who a speaker is, as "NAME=Character", "NAME=GM" or "NAME=ignore".' },
      {
        name: "stop-after",
        kind: "text",
        choices: ["clean", "extract"],
        labels: { "": "Do not stop", clean: "Taking out real names", extract: "Picking out what happened" },
        ask: "Stop after",
        help: "A stage to review before going on. Nothing is sent before the real names are out.",
      },
      ...MODEL_OPTIONS,
    ],
    writes: true,
    load: async () => (await import("./transcript")).transcript,
  },
  {
    id: "narrate",
    name: "Narrate a session",
    help: "Retell a session in the player characters' own voices.",
    options: [
      session("The default is the last that players can see."),
      flag("plan-only", "Stop at the plan", "Stop once it is settled who narrates what."),
      {
        name: "redo",
        kind: "text",
        pick: "characters",
        ask: "Redo a narrator",
        help: "A PC whose stretches are written again.",
      },
      flag("cheap", "Cheapest model", "Use the cheapest model for every stage."),
      ...MODEL_OPTIONS,
    ],
    writes: true,
    load: async () => (await import("./narrate")).narrate,
  },
  {
    id: "sheet",
    name: "Read a character sheet PDF",
    help: "Have the model read a character sheet into a PC's note.",
    options: [
      { ...subject("file", "Sheet", "One PDF for each character."), kind: "files" },
      flag("allow-names", "Send it as it is", "Send the PDF even if a player's name is found in it."),
      ...MODEL_OPTIONS,
    ],
    writes: true,
    proposes: true,
    load: async () => (await import("./sheet")).sheet,
  },
  {
    id: "release",
    name: "Release draft to players",
    help: "Let players see an answer, a deck, a transcript, a session, a narration or a sheet that was drafted.",
    options: [{ name: "note", kind: "note", positional: true, required: true, from: "open note", help: "The draft." }],
    writes: true,
    load: async () => (await import("./release")).release,
  },
  tableTool("roll", "Roll dice", "Roll dice notation.", subject("dice", "Dice", "Such as 2d6+3, 4d6kh3 or d20+5 adv.")),
  tableTool("abilities", "Roll ability scores", "Roll 4d6 and drop the lowest, six times."),
  tableTool(
    "physique",
    "Roll age, height and weight",
    "Roll them by ancestry, from the table in _meta/ancestries.md.",
    subject("ancestry", "Ancestry", "Such as dwarf or half-elf."),
  ),
];
