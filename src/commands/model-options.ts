// The flags of every command that can use a model. Loaded at start-up, so it imports nothing heavy.
import { WRITERS } from "../model/model";
import type { Option } from "./command";

/** How to reach the model. */
export const CONNECTION_OPTIONS: Option[] = [
  { name: "base-url", kind: "text", help: "The address of a compatible or local server." },
  { name: "fast-model", kind: "text", help: "The model for short pieces." },
  { name: "deep-model", kind: "text", help: "The model for pieces that take judgement." },
  { name: "timeout", kind: "text", help: "Seconds to wait for one call. The default is 300." },
];

export const EXPORT_OPTION: Option = {
  name: "export",
  kind: "text",
  pick: "folders",
  help: "A folder to save the requests in, to answer in any chat. No model is called.",
};

export const IMPORT_OPTION: Option = {
  name: "import",
  kind: "text",
  pick: "folders",
  help: "The folder that holds the answers to exported requests.",
};

export const MODEL_OPTIONS: Option[] = [
  { name: "writer", kind: "text", choices: WRITERS, help: "Who writes. claude takes its key from ANTHROPIC_API_KEY." },
  ...CONNECTION_OPTIONS,
  { name: "concurrency", kind: "text", help: "Calls at a time. The default is 4." },
  { name: "spend-limit", kind: "text", help: "The most that this run may cost, in US dollars. The default is 5." },
  EXPORT_OPTION,
  IMPORT_OPTION,
];
