// The facts of which a note can hold only one, so that two values are a contradiction.
import { plainText } from "../../../audience/player-text";
import { wordsOf } from "../../../text/fold";
import { sentencesOf } from "../../../text/sentences";
import { textOf } from "../../../vault/values";
import type { Properties } from "../../../vault/yaml";

export interface Fact {
  field: string;
  value: string;
}

const SAME_FIELD: Record<string, string> = {
  ancestry: "race",
  species: "race",
  profession: "occupation",
  job: "occupation",
  location: "located_at",
  residence: "located_at",
  home: "located_at",
};
const SINGLE = new Set(
  "age status race occupation located_at gender pronouns class level alignment born population ruler rarity cr".split(
    " ",
  ),
);

const LABELLED = /(?:^|[|;·] )(\p{L}[\p{L} _]{1,20}):+ *([^|;·\n]{1,80})/gmu;
const IN_SENTENCES: [field: string, pattern: RegExp][] = [
  ["age", /^[^.]{0,40}?(?:(?:\bis|,) (?:an? |now )?(\d{1,4})[ -]years?[ -]old|\baged (\d{1,4}))/m],
  ["status", /^(?:\p{Lu}\S* ){1,4}is (?:still |now )?(alive|dead|missing)\b/mu],
  ["located_at", /^(?:\p{Lu}\S* ){1,4}lives (?:in|at) (?:the )?(\p{Lu}[\p{L}'’]*(?: \p{Lu}[\p{L}'’]*)*)/mu],
];

function asFact(label: string, value: string | undefined): Fact[] {
  const key = wordsOf(label).replaceAll(" ", "_");
  const field = Object.hasOwn(SAME_FIELD, key) ? (SAME_FIELD[key] as string) : key;
  const text = value?.trim().replace(/\.$/, "") ?? "";
  return SINGLE.has(field) && !/^(|unknown|tbd|\?+|\[.*)$/i.test(text) ? [{ field, value: text }] : [];
}

export function factsInText(markdown: string): Fact[] {
  const text = plainText(markdown);
  const sentences = sentencesOf(text).join("\n");
  return [
    ...[...text.matchAll(LABELLED)].flatMap(([, label = "", value]) => asFact(label, value)),
    ...IN_SENTENCES.flatMap(([field, pattern]) => asFact(field, pattern.exec(sentences)?.slice(1).find(Boolean))),
  ];
}

export function factsInProperties(data: Properties): Fact[] {
  return Object.entries(data).flatMap(([key, value]) => asFact(key, textOf(value)));
}

/** "62" and "62 years" agree, and so do "Miller" and "the old miller". */
export function agree(a: string, b: string): boolean {
  const words = (text: string): string => ` ${wordsOf(text.replace(/(\d),(?=\d)/g, "$1")).replace(/^the /, "")} `;
  const same = (text: string): string =>
    words(text)
      .replace(" deceased ", " dead ")
      .replace(/ (active|living) /, " alive ");
  return same(a).includes(same(b)) || same(b).includes(same(a));
}
