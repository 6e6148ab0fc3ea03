import type { ModelRequest } from "../../../model/model";
import { listOf, objectOf, TEXT, WHOLE } from "../../../model/schemas";
import { hash } from "../../../text/bytes";
import PROMPT from "./prompt.md?raw";
import type { Kind, Question } from "./questions";

export interface Answer {
  faults: { title: string; detail: string; quotes: { note: number; quote: string }[] }[];
}

const TASKS: Record<Kind, string> = {
  contradiction: "Find statements about the subject that cannot both be true. Quote both.",
  invention:
    "The subject is a plan for play that is still to come. Find where it treats something as having happened, or as known to the players, that the other notes contradict or do not establish. What it plans to introduce is no fault.",
  unstated:
    "These are clues and the conclusions that they are meant to lead to. Find a conclusion that players must reach, or that the clues plainly point to, which no note states. Quote the clues that point to it.",
};

const QUOTES = listOf(objectOf({ note: WHOLE, quote: TEXT }));
const SCHEMA = objectOf({ faults: listOf(objectOf({ title: TEXT, detail: TEXT, quotes: QUOTES })) });

export function keyOf({ kind, sources }: Question): string {
  return `${kind}-${hash(sources[0].path)}`;
}

export function requestFor(question: Question): ModelRequest<Answer> {
  return {
    id: `deep-check/${keyOf(question)}`,
    tier: "deep",
    prompt: `${PROMPT}\n${TASKS[question.kind]}`,
    slice: { notes: question.notes },
    schema: SCHEMA,
    expectedTokens: 200,
  };
}
