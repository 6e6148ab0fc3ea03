// Finds the answers in a chat's reply, which may have remarks around them, be spread over lines or be cut short.
import { isRecord } from "../../basics/collections";

const STRING_OR_BRACE = /"(?:[^"\\\n]|\\.)*"|[{}]/g;

/** The JSON object that a text opens with. Undefined if it is broken or never closed. */
function objectAtStart(text: string): unknown {
  let depth = 0;
  for (const { 0: mark, index } of text.matchAll(STRING_OR_BRACE)) {
    if (mark === "{") depth++;
    if (mark !== "}" || --depth > 0) continue;
    try {
      return JSON.parse(text.slice(0, index + 1));
    } catch {
      return undefined;
    }
  }
  return undefined;
}

/** Each answer by its request's name. A broken one costs only itself, and of two for one request the later stands. */
export function answersIn(reply: string): Map<string, unknown> {
  const answers = new Map<string, unknown>();
  for (const { index } of reply.matchAll(/\{\s*"(?:id|answer)"\s*:/g)) {
    const found = objectAtStart(reply.slice(index));
    if (isRecord(found) && typeof found.id === "string" && isRecord(found.answer)) answers.set(found.id, found.answer);
  }
  return answers;
}
