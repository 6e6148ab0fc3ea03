// Puts a name where a sentence only implies one: in place of a pronoun, or before a note's "Led by Maud".
import { isPastTense } from "../../../text/english";
import { isPerson } from "../subjects";
import { markOf, NAME, nameAt } from "./marks";
import type { Name } from "./names";
import { anyOf, HEAD_OF } from "./words";

const PRONOUN = /\b(?:s?he|him|it|her(?=$|[.,;!]| (?:and|with|in|on|at|by|to|through|before|dead)\b))\b(?!'| \()/g;
const LAST_NAME = new RegExp(`(${NAME})([^\ue000-\ue0ff]*)$`);
/** "The guard" after a name may be whom a pronoun means, but not "in the throat". */
const OTHER_NOUN =
  /^'s(?! (?:throat|neck|head|skull|heart|chest))|(?:^,? ?|(?:^| )(?!(?:in|into|through|to|on|off|from|under|over|across|down|with|at|of) )\S+ )(?:the|an?|his|her|their|our|one|some\w*) /;
const SUBORDINATE = /^(?:by the time|when|while|as|after|before) [^,]+, $/;
/** Who does something to "him" or "her" without being a name. */
const OTHER_DOER = /\b(?:we|they|you|i|the \w+) (?:\w+ly )?\w+ $/;

/** Puts names in place of the pronouns that can mean nobody else. `earlier` is whom an opening one means. */
export function withoutPronouns(shape: string, names: Name[], earlier: Name | undefined): string {
  const opening =
    earlier && /^(his|her) /.test(shape) ? `${markOf(names.push(earlier) - 1)}'s${shape.slice(3)}` : shape;
  return opening.replace(PRONOUN, (pronoun, at: number) => {
    const before = opening.slice(0, at);
    const [, mark, gap = ""] = LAST_NAME.exec(before) ?? [];
    const isActor = /^s?he$/.test(pronoun);
    const name = mark ? nameAt({ names }, mark) : earlier;
    const subject = name?.subject;
    const isObjectOfOthers = !mark && OTHER_DOER.test(before);
    if (!name || !subject || (!isObjectOfOthers && OTHER_NOUN.test(mark ? gap : before))) return pronoun;
    // In "When Pell came back, she had gone", it may be anyone.
    if (mark && earlier && earlier.subject !== subject && SUBORDINATE.test(before)) return pronoun;
    if (subject.kind && isPerson(subject) === (pronoun === "it")) return pronoun;
    // In "Osk kills him", it is someone else who dies.
    const isDoer = /^ \w+(s|ed)\b/.test(gap) && !/^ (is|was|gets) /.test(gap);
    if (!isActor && (isDoer || (!mark && at > 0 && pronoun !== "it" && !isObjectOfOthers))) return pronoun;
    // Whatever "it" means is no person, so a name of unknown kind is taken for a thing here.
    if (pronoun === "it" && !subject.kind)
      return markOf(names.push({ ...name, subject: { ...subject, kind: "thing", doubtful: true } }) - 1);
    return mark ?? markOf(names.push(name) - 1);
  });
}

const PASSIVE = new RegExp(
  `^(?:\\w+ly )?${anyOf(`born founded built established settled made forged created crafted killed murdered slain executed
    destroyed located based married headquartered owned ruled lea?d run`)}(?: and \\w+)? (?:by|in|on|at|to|during|\\d)`,
);
const ITS_KIND = /^the (?:place|town|village|city|inn|tavern|shop|guild|order) (?=(?:is|was) )/;
const ITS_HEAD = new RegExp(`^(?:the|its) (?:current )?(?:${HEAD_OF}|owner|proprietor)(?:,| is) `);
const HAS_SUBJECT = new RegExp(
  `^(?:${NAME}|(?:s?he|it|they|we|you|i|his|her|their|our|this|there|if|when|on|after|during|by|since|as)\\b|(?:in|at) (?!his |her |\\d\\d\\b))`,
);
/** With a verb of its own, "a dwarf robbed her" is no description of her. */
const HAS_VERB = new RegExp(
  `\\b(?:is|was|are|were|will|can)\\b|^(?:an?|the) (?:\\S+ ){1,2}(?!named|called)\\w+(?:ed|[^s]s) (?:the|her|him|his|an?|to|${NAME})(?![a-z])`,
);

/** A sentence with no subject is about its note, its heading or the bullet that it is under. */
export function withSubject(shape: string, names: Name[], topic: Name): string {
  const [first = ""] = /^[a-z]+/.exec(shape) ?? [];
  const opened = (verb: string, rest = shape): string => `${markOf(names.push(topic) - 1)}${verb} ${rest}`;
  if (HAS_SUBJECT.test(shape)) return shape;
  if (topic.subject && !isPerson(topic.subject) && ITS_KIND.test(shape)) return opened("", shape.replace(ITS_KIND, ""));
  if (topic.subject && !isPerson(topic.subject) && ITS_HEAD.test(shape))
    return opened("'s", shape.replace(/^\w+ /, ""));
  if (PASSIVE.test(shape)) return opened(" is");
  if (/^(is|has|[a-z]{2,}[^siu]s)$/.test(first) || isPastTense(first)) return opened("");
  if (HAS_VERB.test(shape.split(/ (?:who|that|which) /)[0] ?? "")) return shape;
  return opened(" is", shape.replace(/^\((.*)\)$/, "$1"));
}
