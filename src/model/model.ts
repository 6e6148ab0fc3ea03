// The model port. Code decides what to send; the model has no tools, and returns one object that is checked before use.
import type { SchemaObject } from "ajv";

export type Tier = "fast" | "deep";

/** What a second call makes of each claim in an answer. */
export interface Verdict {
  claims: { claim: string; record_says: string; finding: "supported" | "unsupported" }[];
}

export interface ModelRequest<Answer = unknown> {
  /** Says what it is for, such as "sessions/12". It names the request's files, so it holds no secret. */
  id: string;
  tier: Tier;
  /** The instructions. They never hold campaign text. */
  prompt: string;
  /** Data that many requests share, which is cached. */
  context?: unknown;
  /** The data that this request is about. */
  slice: unknown;
  /** The answer's JSON schema. Every object in it needs `additionalProperties: false`. */
  schema: SchemaObject;
  pdf?: Uint8Array;
  /** What is wrong with an answer that fits the schema. Any fault earns one repair attempt. */
  check?(answer: Answer): string[];
  /** A second call that judges the answer. An unsupported claim is a fault. An imported answer does not get it. */
  verify?(answer: Answer): ModelRequest<Verdict> | undefined;
  /** The sound part of an answer that is still at fault after its repair, where the parts do not depend on each other. */
  salvage?(answer: Answer): Answer;
  /** Takes out of a turned-down answer what must not be sent, before it goes back for repair. */
  redact?(text: string): string;
  /** What a kept or imported answer must have been written for. The default is everything that is sent. */
  identity?: unknown;
  /** An answer that came with an earlier one. If it passes the checks, the request is not sent. */
  offered?: unknown;
  /** Ask again even if an answer is kept. */
  fresh?: boolean;
  /** About how long the answer will be, for the estimate. */
  expectedTokens?: number;
}

export interface Model {
  /** Resolves to a valid answer, or throws a UserError that says what to do. */
  ask<Answer>(request: ModelRequest<Answer>): Promise<Answer>;
}

export const WRITERS = ["plain", "claude"] as const;

/** These belong to the device and never come from the vault, so that no vault can redirect a key. */
export interface ModelSettings {
  /** "chat" is for a host that can show a box to paste into. The command line has files for that. */
  writer: (typeof WRITERS)[number] | "chat";
  apiKey?: string;
  /** Where the key is set, for messages. The default is the plugin's settings. */
  keyPlace?: string;
  baseUrl: string;
  fastModel: string;
  deepModel: string;
  /** Calls at a time. */
  concurrency: number;
  /** US dollars for one run. */
  spendLimit: number;
  /** Seconds for one call. */
  timeout: number;
  /** An estimate above this many dollars is put to the GM first. A host that cannot ask leaves it out. */
  confirmAbove?: number;
  /** The host's way to the network, if not the global one. */
  fetch?: (url: string | URL | Request, init?: RequestInit) => Promise<Response>;
}

export const DEFAULT_MODEL_SETTINGS: ModelSettings = {
  writer: "plain",
  baseUrl: "https://api.anthropic.com",
  fastModel: "claude-sonnet-5-5",
  deepModel: "claude-opus-5-5",
  concurrency: 4,
  spendLimit: 5,
  timeout: 300,
};

export function modelFor(settings: ModelSettings, tier: Tier): string {
  return tier === "deep" ? settings.deepModel : settings.fastModel;
}
