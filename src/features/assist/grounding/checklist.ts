// An adventure's steps, ticked against the record of play. Every tick shows the words that earned it.
import { inParts, unique } from "../../../basics/collections";
import type { Campaign } from "../../../campaign/campaign";
import type { Entity } from "../../../campaign/entity";
import { escapeMarkdown, oneLine, section, shorten } from "../../../markdown/writing";
import type { ModelRequest } from "../../../model/model";
import { listOf, objectOf, TEXT, unless, WHOLE } from "../../../model/schemas";
import { wordsOf } from "../../../text/fold";
import { sentencesOf } from "../../../text/sentences";
import { termsOf } from "../ask/terms";
import { readable } from "../facts/readable";
import type { Played } from "../facts/story";
import { createLinker, linkTo, storyNamesIn } from "../linking";
import { outlineOf } from "../outline";
import { findQuote } from "../quotes";
import { textParts } from "../text";
import MILESTONES_PROMPT from "./milestones.md?raw";
import TICKS_PROMPT from "./ticks.md?raw";

export interface Step {
  task: string;
  done?: { played: Played; quote: string };
}

const PART_LENGTH = 30_000;
const EVIDENCE = " — ";
/** What follows one of these words has not happened. */
const NOT_DONE =
  /\b(not|never|no longer|failed|refused|means? to|plans? to|intends?|wants? to|will|must|promised)\b|n['’]t\b/i;

export function listedSteps({ note }: Entity): string[] {
  return outlineOf(note.body).map((beat) => shorten(sentencesOf(beat.split("\n")[0] ?? "")[0] ?? "", 200));
}

/**
 * With no model, a step is done if two sentences running in a record hold every name in it and most of its other
 * words. That misses much, and is meant to: an open box costs a glance, and a wrong tick costs a scene.
 */
export function tickByWords(campaign: Campaign, tasks: readonly string[], play: readonly Played[]): Step[] {
  const stretches = play.flatMap((played) => {
    const sentences = played.record.split("\n").flatMap(sentencesOf);
    const pairs = sentences.slice(1).map((sentence, i) => `${sentences[i]} ${sentence}`);
    return [...sentences, ...pairs].map((quote) => ({
      played,
      quote,
      terms: new Set(termsOf(quote.slice(0, NOT_DONE.exec(quote)?.index))),
    }));
  });
  return tasks.map((task) => {
    const names = storyNamesIn(campaign)(task).flatMap(({ start, end }) => termsOf(task.slice(start, end)));
    const others = unique(termsOf(task)).filter((term) => !names.includes(term) && term !== "party");
    const needed = Math.max(names.length > 0 ? 1 : 3, others.length * 0.7);
    const done = stretches.find(
      ({ terms }) =>
        names.every((term) => terms.has(term)) && others.filter((term) => terms.has(term)).length >= needed,
    );
    return { task, done };
  });
}

export function stepRequests(adventure: string): ModelRequest<{ items: { task: string; quote: string }[] }>[] {
  return textParts(adventure, PART_LENGTH).map((text, i) => ({
    id: `ground/adventure-${i + 1}`,
    tier: "fast",
    prompt: MILESTONES_PROMPT,
    slice: { text },
    schema: objectOf({ items: listOf(objectOf({ task: TEXT, quote: TEXT })) }),
    check: ({ items }) =>
      items.flatMap(({ task, quote }, n) =>
        unless(task.trim() && findQuote(text, quote), `Item ${n + 1} needs a task, and a quote that is in the text.`),
      ),
  }));
}

export interface Ticks {
  done: { item: number; session: number; quote: string }[];
}

function evidenceOf(play: readonly Played[], { session, quote }: Ticks["done"][number]): Step["done"] {
  const numbered = play.filter((played) => played.session.number === session);
  return numbered
    .map((played) => ({ played, quote: findQuote(played.record, quote) ?? "" }))
    .find((some) => some.quote);
}

export function tickRequests(tasks: readonly string[], play: readonly Played[]): ModelRequest<Ticks>[] {
  const items = tasks.map((task, i) => ({ item: i + 1, task }));
  return inParts(tasks.length > 0 ? play : [], PART_LENGTH, ({ record }) => record.length).map((part, i) => ({
    id: `ground/ticks-${i + 1}`,
    tier: "fast",
    prompt: TICKS_PROMPT,
    slice: { items, sessions: part.map(({ session, record }) => ({ session: session.number, record })) },
    schema: objectOf({ done: listOf(objectOf({ item: WHOLE, session: WHOLE, quote: TEXT })) }),
    check: ({ done }) =>
      done.flatMap((tick) =>
        unless(
          tasks[tick.item - 1] && evidenceOf(part, tick),
          `Item ${tick.item} is not on the list, or its quote is not in the record of session ${tick.session}.`,
        ),
      ),
  }));
}

export function tickByModel(tasks: readonly string[], play: readonly Played[], answers: readonly Ticks[]): Step[] {
  const ticks = answers.flatMap(({ done }) => done);
  return tasks.map((task, i) => {
    const tick = ticks.find(({ item }) => item === i + 1);
    return { task, done: tick && evidenceOf(play, tick) };
  });
}

/** `before` is the list as it stands in the note. A box that is ticked there without evidence is the GM's, and stays. */
export function checklist(campaign: Campaign, adventure: Entity, steps: readonly Step[], before = ""): string {
  const byHand = new Set(before.match(/^- \[x\] .*/gim)?.map((line) => wordsOf(readable(line))));
  const lines = steps.map(({ task, done }) => {
    const text = createLinker(campaign)(oneLine(task));
    if (!done) return `- [${byHand.has(wordsOf(task)) ? "x" : " "}] ${text}`;
    const quote = escapeMarkdown(shorten(oneLine(done.quote), 240));
    return `- [x] ${text}${EVIDENCE}${linkTo(campaign, done.played.session.entity)}: “${quote}”`;
  });
  return section(`Checklist of ${linkTo(campaign, adventure)}`, lines.join("\n"));
}
