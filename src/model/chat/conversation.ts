// Rounds of copying and pasting within one run, for a host that can show the GM a box.
import { count } from "../../text/phrasing";
import { respelled } from "../answer";
import { ModelError, Unanswered } from "../failures";
import type { Importer, Judged, Waiting } from "../importer";
import type { Model, ModelRequest } from "../model";
import { nameOf } from "../response-cache";
import { answersIn } from "./reply";
import { composeRound, type ChatRound } from "./round";

export interface Chat extends Model {
  /** Notes requests that are about to be asked, so that they can share a round. */
  expect(requests: ModelRequest[]): void;
  summary(): string[];
}

/** An answer, and its repair. */
const MOST_TRIES = 2;

export function openChat(importer: Importer, show: (round: ChatRound) => Promise<string | undefined>): Chat {
  /** By id, so that a request which is built again replaces its earlier form. */
  const expected = new Map<string, ModelRequest>();
  /** By name, as are the tries. */
  const judged = new Map<string, Judged<unknown>>();
  const tries = new Map<string, number>();
  let [taken, unanswered, isStopped] = [0, 0, false];
  let notice: string | undefined;
  let turn: Promise<unknown> = Promise.resolve();

  async function standingOf(request: ModelRequest): Promise<Judged<unknown> & { isOpen: boolean }> {
    const name = nameOf(request);
    const standing = judged.get(name) ?? (await importer.kept(request));
    judged.set(name, standing);
    return { ...standing, isOpen: standing.answer === undefined && (tries.get(name) ?? 0) < MOST_TRIES };
  }

  async function playRound(): Promise<void> {
    const waiting: Waiting[] = [];
    for (const request of expected.values()) {
      const { isOpen, faults } = await standingOf(request);
      if (isOpen) waiting.push({ request, faults });
    }
    const reply = await show({ ...composeRound(waiting), notice });
    isStopped = reply === undefined;
    const answers = answersIn(reply ?? "");
    const answered = waiting.filter(({ request }) => answers.has(nameOf(request)));
    let passed = 0;
    for (const { request } of answered) {
      const name = nameOf(request);
      const standing = await importer.take(request, respelled(answers.get(name), request.schema));
      judged.set(name, standing);
      tries.set(name, (tries.get(name) ?? 0) + 1);
      if (standing.answer !== undefined) passed++;
    }
    taken += passed;
    notice =
      answered.length === 0
        ? "That reply held no answer to these requests. Paste the whole of the chat's reply."
        : `${passed} of ${count(answered.length, "answer")} passed the checks.`;
  }

  async function settle(request: ModelRequest): Promise<unknown> {
    expected.set(request.id, request);
    while (!isStopped && (await standingOf(request)).isOpen) await playRound();
    expected.delete(request.id);
    const { answer, faults, isOpen } = await standingOf(request);
    if (answer !== undefined) return answer;
    if (!isOpen)
      throw new ModelError(
        `${request.id}: The answer was rejected, also after a repair. ${faults.join(" ")} Run the command again, or write this part yourself.`,
      );
    unanswered++;
    throw new Unanswered();
  }

  return {
    expect(requests) {
      for (const request of requests) expected.set(request.id, request);
    },
    ask<Answer>(request: ModelRequest<Answer>) {
      // Several are asked at once, and there is one box.
      const answer = turn.then(() => settle(request));
      turn = answer.catch(() => undefined);
      return answer as Promise<Answer>;
    },
    summary: () => [
      ...(taken > 0 ? [`Took ${count(taken, "answer")} from your chat.`] : []),
      ...(unanswered > 0 ? [`Still to be answered: ${count(unanswered, "request")}. Run this again to go on.`] : []),
    ],
  };
}
