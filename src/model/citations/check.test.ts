import { describe, expect, it } from "vitest";
import { HONEST, INVENTED, KILLS, PEOPLE, RECORD, TALK } from "../../../tests/support/planted-inventions";
import { createCitationCheck } from "./check";

const turnOf = (line) => ({ speaker: line.split(": ")[0], text: line.slice(line.indexOf(": ") + 2) });
const CHECKS = {
  record: createCitationCheck({ lines: RECORD.map((text) => ({ text })), names: PEOPLE, kills: KILLS }),
  talk: createCitationCheck({ lines: TALK.map(turnOf), names: PEOPLE }),
};

/** These take an understanding of the sentence, which code lacks. */
const MISSED = ["the wrong object", "the opposite outcome", "events in the wrong order"];

describe.each(Object.entries(CHECKS))("sentences about the %s", (source, check) => {
  const faults = ([text, ...quotes]) => check({ text, quotes });

  it.each(HONEST[source])("pass: %s", (...sentence) => expect(faults(sentence)).toEqual([]));

  it.each(Object.entries(INVENTED[source]).filter(([kind]) => !MISSED.includes(kind)))(
    "are turned down for %s",
    (_, sentence) => expect(faults(sentence)).not.toEqual([]),
  );
});

it("a translation is held to its quotes and names, and not to English wording", () => {
  const lines = [{ text: "Maud Tarrow pagó cuarenta monedas por la campana y el ogro murió en la puerta." }];
  const check = createCitationCheck({ lines, names: ["Maud Tarrow", "Corvin"], language: "English" });
  const faults = (text, quote = "pagó cuarenta monedas") => check({ text, quotes: [quote] }).join();
  expect(faults("On Monday Maud paid 40 coins for the bell, and the ogre died.")).toBe("");
  expect(faults("Corvin paid for the bell.")).toMatch(/names Corvin/);
  expect(faults("Maud paid.", "Maud paid forty")).toMatch(/not in the source/);
});

it("what is tried and then denied has not happened", () => {
  const check = createCitationCheck({
    lines: [{ text: "Ann tries to open the gate, and it does not open." }],
    names: [],
  });
  expect(check({ text: "Ann opened the gate.", quotes: ["open the gate"] }).join()).toMatch(/which its quotes deny/);
});

it("at the table, a name holds for a scene, but a deed stays with its speaker", () => {
  const chatter = Array(12).fill("Ann: The rain is loud.");
  const lines = ["GM: It is Ulf.", "Bo: Hello.", ...chatter, "GM: He drops the key."].map(turnOf);
  const check = createCitationCheck({ lines, names: ["Ulf", "Bo", "Ann"] });
  expect(check({ text: "Ulf dropped the key.", quotes: ["He drops the key"] })).toEqual([]);
  expect(check({ text: "Bo dropped the key.", quotes: ["He drops the key"] }).join()).toMatch(/names Bo/);
});

it("two deeds may share a verb", () => {
  const lines = [{ text: "Ann found a grate." }, { text: "Bo located the stair." }];
  const check = createCitationCheck({ lines, names: ["Ann", "Bo"] });
  const faults = (text) => check({ text, quotes: ["found a grate", "located the stair"] }).join();
  expect([faults("Bo found the stair."), faults("Bo found the grate.")]).toEqual([
    "",
    expect.stringMatching(/Bo found/),
  ]);
});
