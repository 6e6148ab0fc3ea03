// The words that players read and the GM did not write. The code has them in English, and each file here translates them.
import { DUTCH } from "./dutch";
import { FRENCH } from "./french";
import { GERMAN } from "./german";
import { ITALIAN } from "./italian";
import { POLISH } from "./polish";
import { PORTUGUESE } from "./portuguese";
import { SPANISH } from "./spanish";

export const TRANSLATIONS: Record<string, Record<string, string>> = {
  de: GERMAN,
  fr: FRENCH,
  es: SPANISH,
  it: ITALIAN,
  pt: PORTUGUESE,
  nl: DUTCH,
  pl: POLISH,
};

/** `language` is a code such as `de` or `pt-BR`. What has no translation stays in English. */
export function translate(language: string, phrase: string): string {
  const phrases = TRANSLATIONS[language.toLowerCase().replace(/-.*/, "")];
  return (phrases && Object.hasOwn(phrases, phrase) && phrases[phrase]) || phrase;
}

/** Whether whole sentences can be written in the language. */
export function isTranslated(language: string): boolean {
  return language === "en" || Object.hasOwn(TRANSLATIONS, language);
}

/** Translates a phrase and fills its `{gaps}`. */
export function phraseIn(language: string, phrase: string, gaps: Record<string, string | number>): string {
  return translate(language, phrase).replace(
    /\{(\w+)\}/g,
    (_, gap: string) => gaps[gap]?.toLocaleString(language) ?? "",
  );
}
