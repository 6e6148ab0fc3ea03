// A task as a request to the model, with its schema and its checks.
import type { PlayerView } from "../../audience/player-view";
import type { Campaign } from "../../campaign/campaign";
import { realNamesIn, replaceRealNames } from "../../campaign/people/real-names";
import { createCitationCheck } from "../../model/citations/check";
import { citingRule, type Cited } from "../../model/citations/cited";
import type { ModelRequest } from "../../model/model";
import { listOf, objectOf } from "../../model/schemas";
import { isEmpty, textsOf } from "../../vault/values";
import { citedFields, fieldsOf, proseIn, schemaOf, withoutFaulty, type Answer } from "./answer";
import { readSentData, proseFaults } from "./checks";
import { narratorOf, promptFor, sendableText } from "./prompts";
import { rosterOf } from "./slices";
import type { Task } from "./tasks";
import type { Prose } from "./transformer";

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

type CitationCheck = (sentence: Cited) => string[];

/** The source is read only once there is an answer, since most requests are built for the estimate alone. */
function citationCheckOf(campaign: Campaign, view: PlayerView, { transformer, subject }: Task): CitationCheck {
  let check: CitationCheck | undefined;
  return (sentence) => {
    check ??= createCitationCheck({
      lines: [],
      ...transformer.citable?.(subject.slice),
      names: [...view.party, ...subject.cast].map(({ name }) => name),
      language: narratorOf(campaign).language,
    });
    return check(sentence);
  };
}

function checkOf(campaign: Campaign, view: PlayerView, task: Task, sent: unknown): (answer: Answer) => string[] {
  const { transformer, subject } = task;
  return (answer) => {
    const prose = proseIn(task, answer);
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
    const text = proseIn(task, answer)[verified];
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
  const cited = citedFields(task);
  const closing = [
    cited.length > 0 && citingRule("the `record` or `previously`"),
    outdated.length > 0 && promptFor(campaign, "refresh").text,
    instruction !== undefined && rewriteNote(campaign, instruction),
  ];
  const current = currentProse(task, instruction !== undefined);
  const context = { party: rosterOf(view) };
  const slice = { ...(subject.slice as object), ...(Object.keys(current).length > 0 && { current }) };
  const checkProse = checkOf(campaign, view, task, [context, slice, view.title, instruction]);
  const checkSentence = citationCheckOf(campaign, view, task);
  const sentencesIn = (answer: Answer): Cited[] =>
    answer.no_change ? [] : cited.flatMap((field) => (answer[field] ?? []) as Cited[]);
  return {
    id,
    tier,
    prompt: [narratorOf(campaign).preamble, "Your task:", text, ...closing].filter(Boolean).join("\n\n"),
    context,
    slice,
    schema: schemaOf(task),
    expectedTokens: tier === "deep" || cited.length > 0 ? 700 : 300,
    // An exported request stays good while its inputs hold, though discovery or other prose changes what surrounds them.
    identity: [inputs, missing, outdated, instruction],
    check: (answer) => [...checkProse(answer), ...sentencesIn(answer).flatMap(checkSentence)],
    salvage: (answer) => withoutFaulty(task, answer, checkSentence),
    offered: task.offered,
    verify: verifierOf(campaign, view, task),
    redact: (said) => replaceRealNames(said, realNamesIn(campaign)),
  };
}
