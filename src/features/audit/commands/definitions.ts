import type { Command, Option } from "../../../commands/command";
import { MODEL_OPTIONS } from "../../../commands/model-options";
import { MODES, SEVERITIES } from "../finding";

export const AUDIT_OPTIONS: Option[] = [
  { name: "no-report", kind: "flag", help: "Write no report." },
  { name: "fail-on", kind: "text", choices: SEVERITIES, help: "Exit with status 1 on a finding this grave or worse." },
];

const MODE: Option = {
  name: "mode",
  kind: "text",
  positional: true,
  choices: MODES,
  help: "One audit in place of all five.",
};
const SCOPE: Option = {
  name: "scope",
  kind: "text",
  help: "A chapter, a folder or a note, in place of the whole vault.",
};
const SKIPPED: Option = { name: "skipped", kind: "list", help: "Record in the report that this finding was skipped." };

const DECISION_OPTIONS: Option[] = [
  {
    name: "id",
    kind: "list",
    positional: true,
    required: true,
    help: "A finding's id, or a rule's name for all its findings.",
  },
  SCOPE,
  SKIPPED,
];

const loadAudit: Command["load"] = async () => (await import("./audit")).audit;

export const AUDIT_COMMANDS: Command[] = [
  {
    id: "audit",
    name: "Audit campaign",
    help: "Find what would break at the table.",
    options: [MODE, SCOPE, SKIPPED, ...AUDIT_OPTIONS],
    writes: (input) => !input["no-report"],
    load: loadAudit,
  },
  {
    id: "audit-note",
    name: "Audit this note",
    help: "Find what would break at the table in the open note.",
    options: [{ ...SCOPE, kind: "note", from: "open note", required: true }],
    only: "plugin",
    load: async () => {
      const audit = await loadAudit();
      return (job, input) => audit(job, { ...input, "no-report": true });
    },
  },
  {
    id: "deep-check",
    name: "Deep check with the model",
    help: "Have a model read what changed for contradictions that rules cannot find, then audit.",
    options: [
      SCOPE,
      { name: "all", kind: "flag", help: "Also what has not changed since the last deep check." },
      ...AUDIT_OPTIONS,
      ...MODEL_OPTIONS,
    ],
    writes: true,
    logAs: "Deep check",
    load: async () => (await import("./deep-check")).deepCheck,
  },
  {
    id: "fix",
    name: "Fix findings",
    help: "Apply the fix that a finding offers.",
    options: [
      ...DECISION_OPTIONS,
      { name: "choice", kind: "text", help: "Which of its fixes, from 1. The default is the usual one." },
      { name: "value", kind: "text", help: "The answer for a fix that asks, such as a new name." },
    ],
    writes: true,
    proposes: true,
    only: "command line",
    load: async () => (await import("./fix-and-dismiss")).fix,
  },
  {
    id: "dismiss",
    name: "Dismiss findings",
    help: "Say that a finding is not a problem, until its evidence changes.",
    options: [
      ...DECISION_OPTIONS,
      { name: "reason", kind: "text", help: "Why it is not a problem." },
      { name: "take-back", kind: "flag", help: "Take the dismissal back." },
    ],
    writes: true,
    proposes: true,
    only: "command line",
    load: async () => (await import("./fix-and-dismiss")).dismiss,
  },
];
