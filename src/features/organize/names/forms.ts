import { hasType, type Campaign } from "../../../campaign/campaign";
import type { Entity } from "../../../campaign/entity";
import { isCapitalized } from "../../../campaign/names/mentions";
import { withoutTitles } from "../../../text/english";
import { wordsOf } from "../../../text/fold";
import { isEverydayWord } from "./everyday-words";

/** One way in which a text may name something. */
export interface NameForm {
  text: string;
  /** `trimmed` lacks an article, a title or a bracketed part. `short` is a person's first or last name alone. */
  kind: "name" | "alias" | "trimmed" | "short";
}

export interface Named {
  name: string;
  aliases: readonly string[];
}

const ARTICLE = /^(the|el|la|los|las|il|le|les|der|die|das) (?=\S)/i;

export function withoutArticle(name: string): string {
  return name.replace(ARTICLE, "");
}

function withoutBrackets(name: string): string {
  return name.replace(/(\S) *\([^()]*\)$/, "$1");
}

export function nameForms({ name, aliases }: Named, isPerson: boolean): NameForm[] {
  const forms = new Map<string, NameForm>();
  const add = (text: string, kind: NameForm["kind"]): void => {
    if (!forms.has(text) && /\p{L}/u.test(text)) forms.set(text, { text, kind });
  };
  add(name, "name");
  for (const alias of aliases) add(alias, "alias");
  const bare = withoutArticle(withoutBrackets(name));
  add(withoutBrackets(name), "trimmed");
  if (isCapitalized(bare)) add(bare, "trimmed");
  if (!isPerson) return [...forms.values()];

  const words = withoutTitles(bare).split(" ");
  if (words.length > 1 && isCapitalized(words[0] ?? "")) add(words.join(" "), "trimmed");
  // "Maud of Saltmere" is called Maud, and never Saltmere.
  const parts = words.every(isCapitalized) ? [words[0], words.at(-1)] : [words[0]];
  for (const part of ARTICLE.test(name) ? [] : parts) {
    if (part && part.length > 2 && isCapitalized(part) && !isEverydayWord(part)) add(part, "short");
  }
  return [...forms.values()];
}

export function formsOfEntity(campaign: Campaign, entity: Entity): NameForm[] {
  const { name, note, aliases } = entity;
  // "banjo-art-prompts" is headed "Banjo", and is not what a mention of Banjo means.
  const isOwnName = hasType(campaign, entity, "entity") || wordsOf(name) === wordsOf(note.name);
  return nameForms({ name: isOwnName ? name : note.name, aliases }, hasType(campaign, entity, "character"));
}

/** The same for "Captain Rurik Stane", "rurik-stane" and "The Rurik Stane". */
export function nameKey(name: string): string {
  return wordsOf(withoutTitles(withoutArticle(name.replace(/[_-]/g, " "))));
}
