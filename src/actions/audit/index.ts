import { MODES, SEVERITIES } from "../../audit/rule";
import type { Action, Option } from "../action";

export const AUDIT_OPTIONS: Option[] = [
  { name: "no-report", kind: "flag", help: "Write no report." },
  { name: "fail-on", kind: "text", choices: SEVERITIES, help: "Exit with status 1 on a finding this grave or worse." },
];

export const AUDIT_ACTIONS: Action[] = [
  {
    id: "audit",
    name: "Audit campaign",
    help: "Find what would break at the table.",
    options: [
      { name: "mode", kind: "text", positional: true, choices: MODES, help: "One audit in place of all five." },
      ...AUDIT_OPTIONS,
    ],
    writes: (input) => !input["no-report"],
    load: async () => (await import("./audit")).audit,
  },
];
