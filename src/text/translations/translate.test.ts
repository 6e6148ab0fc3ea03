import { expect, it } from "vitest";
import { phraseIn, translate, TRANSLATIONS } from "./translate";

const gapsIn = (phrase) => (phrase.match(/\{\w+\}/g) ?? []).sort();

it.each(Object.keys(TRANSLATIONS))("%s keeps the gaps of every phrase", (code) => {
  for (const [phrase, words] of Object.entries(TRANSLATIONS[code]))
    expect([phrase, gapsIn(words)]).toEqual([phrase, gapsIn(phrase)]);
});

it("serves a region, writes numbers its way, and leaves what it does not know in English", () => {
  expect([translate("pt-BR", "Search"), translate("ja", "Search"), translate("de", "constructor")]).toEqual([
    "Buscar",
    "Search",
    "constructor",
  ]);
  expect(phraseIn("de", "{total} XP each so far.", { total: 3900 })).toBe("Bisher je 3.900 EP.");
});
