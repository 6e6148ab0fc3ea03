import type { Command, Option } from "../../commands/command";

const REVEAL: Option = {
  name: "reveal",
  kind: "text",
  choices: ["met", "marked", "all"],
  help: "What players see by default.",
};
const NOTE: Option = {
  name: "note",
  kind: "note",
  positional: true,
  required: true,
  from: "open note",
  help: "The note's name or path.",
};

const AS: Option = { name: "as", kind: "text", pick: "characters", help: "The character whose player is reading." };

export const SITE_OPTIONS: Option[] = [
  { name: "out", kind: "text", help: "The folder to export to, in place of the vault's site folder." },
  REVEAL,
  { name: "strict", kind: "flag", help: "Stop if any prose is missing or orphaned." },
];

export const SITE_COMMANDS: Command[] = [
  {
    id: "site",
    name: "Export site only",
    help: "Export the players' site from the notes as they are.",
    options: [
      ...SITE_OPTIONS,
      { name: "gm", kind: "flag", help: "Export the GM's copy, with every secret, to a folder of its own." },
    ],
    writes: (input) => !input.out,
    load: async () => (await import("./site")).site,
  },
  {
    id: "site-gm",
    name: "Export the GM's copy of the site",
    help: "Export the site with every secret, to a folder of its own.",
    writes: true,
    only: "plugin",
    load: async () => (await import("./site")).gmSite,
  },
  {
    id: "preview",
    name: "Preview as player",
    help: "Show what players see of one note, and why.",
    options: [NOTE, REVEAL, AS],
    load: async () => (await import("./preview")).preview,
  },
  {
    id: "preview-as",
    name: "Preview as one character",
    help: "Show what one character's player sees of a note, with their own secrets.",
    options: [NOTE, { ...AS, ask: "Character", required: true }],
    only: "plugin",
    load: async () => (await import("./preview")).preview,
  },
  {
    id: "reveal",
    name: "Reveal this secret",
    help: "Reveal a secret or a whole note to the table or to some players, now or from a session on.",
    options: [
      NOTE,
      { name: "line", kind: "text", from: "cursor line", help: "A line of the secret. Without it, the whole note." },
      {
        name: "to",
        kind: "text",
        pick: "characters",
        takesSeveral: true,
        ask: "To",
        help: "Characters, with commas between. Without any, the whole table.",
      },
      {
        name: "from",
        kind: "text",
        pick: "session names",
        ask: "From session",
        help: "A session, such as 7. Without one, from now on.",
      },
    ],
    writes: true,
    proposes: true,
    load: async () => (await import("./reveal")).reveal,
  },
  {
    id: "passphrase",
    name: "Give a player a passphrase",
    help: "Show the passphrase that opens one player's secrets, and make one if there is none.",
    options: [
      {
        name: "character",
        kind: "text",
        positional: true,
        pick: "characters",
        ask: "Character",
        help: "The player's character.",
      },
      { name: "table", kind: "flag", ask: "The whole table", help: "Lock the whole site with a passphrase for all." },
      { name: "renew", kind: "flag", ask: "Replace it", help: "Make a new passphrase in place of the old one." },
    ],
    writes: true,
    load: async () => (await import("./passphrase")).passphrase,
  },
  {
    id: "publish",
    name: "Publish or hide this note",
    help: "Publish a note in full, or hide it if it is published. A path that ends in / is a folder.",
    options: [
      NOTE,
      {
        name: "to",
        kind: "text",
        choices: ["full", "card", "hidden", "default"],
        help: "Set this, and do not toggle. `card` shows the name only, and `default` removes the mark.",
      },
    ],
    writes: true,
    proposes: true,
    load: async () => (await import("./publish")).publish,
  },
  {
    id: "deploy",
    name: "Deploy site",
    help: "Export the players' site, and put it online through a git host or pack it as a zip file.",
    options: [
      {
        name: "to",
        kind: "text",
        help: "A git repository's https:// address, with its token in CAMPAIGN_VAULT_TOKEN, or a .zip file.",
      },
      { name: "branch", kind: "text", help: "The branch that holds the site. The default is gh-pages." },
      { name: "yes", kind: "flag", help: "Push. Without it, only say what would become public." },
      REVEAL,
    ],
    writes: true,
    load: async () => (await import("./deploy")).deploy,
  },
  {
    id: "workflow",
    name: "Set up publishing with GitHub Pages",
    help: "Write a GitHub Pages workflow that deploys the site's folder.",
    writes: true,
    load: async () => (await import("./workflow")).workflow,
  },
];
