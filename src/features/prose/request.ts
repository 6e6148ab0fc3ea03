// A task as a request to the model, with its schema and its checks.
import type { SchemaObject } from "ajv";
import type { PlayerView } from "../../audience/player-view";
import type { Campaign } from "../../campaign/campaign";
import { realNamesIn, replaceRealNames } from "../../campaign/people/real-names";
import type { ModelRequest } from "../../model/model";
import { listOf, objectOf } from "../../model/schemas";
import { isEmpty, textsOf } from "../../vault/values";
import { readSentData, proseFaults } from "./checks";
import { narratorOf, promptFor, sendableText } from "./prompts";
import { rosterOf } from "./slices";
import type { Task } from "./tasks";
import type { Field, Prose } from "./transformer";

/** A model's answer: the prose, anything that it cites, and `no_change` if it would leave things as they are. */
export type Answer = Record<string, string | string[] | boolean | undefined>;

export const fieldsOf = ({ missing, outdated }: Task): string[] => [...missing, ...outdated];

function fieldSchema({ longest, mostItems, choices }: Field): SchemaObject {
  const text = choices ? { type: "string", enum: choices } : { type: "string", maxLength: longest };
  return mostItems ? listOf(text, mostItems) : text;
}

function schemaOf(task: Task): SchemaObject {
  const { transformer, subject } = task;
  const properties: Record<string, SchemaObject> = task.missing.length === 0 ? { no_change: { type: "boolean" } } : {};
  const required = new Set(Object.keys(properties));
  for (const [name, field] of Object.entries(transformer.fields).filter(([each]) => fieldsOf(task).includes(each))) {
    // What is cited comes first, so that the model has chosen it before it writes.
    const added = { ...transformer.citations?.(subject.slice, name), [name]: fieldSchema(field) };
    Object.assign(properties, added);
    if (task.missing.includes(name)) for (const key of Object.keys(added)) required.add(key);
  }
  return { ...objectOf(properties), required: [...required] };
}

/** What an answer says to write. A field that is left out stays as it is. */
export function proseIn({ no_change, ...prose }: Answer): Prose {
  return no_change ? {} : (prose as Prose);
}

/** The note's prose as players see it. Prose that is about to be replaced is sent only when the GM asks for a rewrite. */
function currentProse({ transformer, subject, missing }: Task, isRewrite: boolean): Prose {
  const entries = Object.entries(transformer.fields).flatMap(([name, { mostItems }]) => {
    const texts = subject.page?.facts[name]?.map(({ text }) => text);
    return texts && (isRewrite || !missing.includes(name))
      ? [[name, mostItems ? texts : texts.join(", ")] as const]
      : [];
  });
  return Object.fromEntries(entries);
}

function checkOf(campaign: Campaign, view: PlayerView, task: Task, sent: unknown): (answer: Answer) => string[] {
  const { transformer, subject } = task;
  return (answer) => {
    const prose = proseIn(answer);
    const given = readSentData(sent, [view.party.length]);
    const checker = { view, given, realNames: realNamesIn(campaign), language: narratorOf(campaign).language };
    const faults = Object.entries(transformer.fields).flatMap(([name, field]) => {
      if (task.missing.includes(name) && !field.optional && isEmpty(prose[name])) return [`${name} must not be empty.`];
      return textsOf(prose[name]).flatMap((text) => proseFaults(name, field, text, checker));
    });
    return [...faults, ...(transformer.check?.(subject.slice, prose) ?? [])];
  };
}

const TEXT = { type: "string" };
const FINDING = { type: "string", enum: ["supported", "unsupported"] };
/** The finding comes last, so that the model has looked at the record before it judges. */
const VERDICT = objectOf({ claims: listOf(objectOf({ claim: TEXT, record_says: TEXT, finding: FINDING })) });

function verifierOf(campaign: Campaign, view: PlayerView, task: Task): ModelRequest<Answer>["verify"] {
  const { verified = "" } = task.transformer;
  if (!narratorOf(campaign).checksSummaries || !fieldsOf(task).includes(verified)) return undefined;
  const { text: prompt, tier } = promptFor(campaign, "verify");
  return (answer) => {
    const text = proseIn(answer)[verified];
    const slice = { ...(task.subject.slice as object), [verified]: text };
    const context = { party: rosterOf(view) };
    return text ? { id: `verify/${task.id}`, tier, prompt, context, slice, schema: VERDICT } : undefined;
  };
}

function rewriteNote(campaign: Campaign, instruction: string): string {
  const wish = instruction && ` They say: ${sendableText(campaign, instruction)}`;
  return `The game master has read the prose in \`current\` and wants it written afresh.${wish}`;
}

/** `instruction`, even an empty one, makes it a rewrite that the GM asked for. */
export function toRequest(
  campaign: Campaign,
  view: PlayerView,
  task: Task,
  instruction?: string,
): ModelRequest<Answer> {
  const { id, transformer, subject, inputs, missing, outdated } = task;
  const { text, tier } = promptFor(campaign, transformer.name);
  const closing = [
    outdated.length > 0 && promptFor(campaign, "refresh").text,
    instruction !== undefined && rewriteNote(campaign, instruction),
  ];
  const current = currentProse(task, instruction !== undefined);
  const context = { party: rosterOf(view) };
  const slice = { ...(subject.slice as object), ...(Object.keys(current).length > 0 && { current }) };
  return {
    id,
    tier,
    prompt: [narratorOf(campaign).preamble, "Your task:", text, ...closing].filter(Boolean).join("\n\n"),
    context,
    slice,
    schema: schemaOf(task),
    expectedTokens: tier === "deep" ? 700 : 300,
    // An exported request stays good while its inputs hold, though discovery or other prose changes what surrounds them.
    identity: [inputs, missing, outdated, instruction],
    check: checkOf(campaign, view, task, [context, slice, view.title, instruction]),
    verify: verifierOf(campaign, view, task),
    redact: (said) => replaceRealNames(said, realNamesIn(campaign)),
  };
}
