import { describe, expect, it } from "vitest";
import { viewOf } from "../../../tests/support/memory";
import { sessionNote } from "../../../tests/support/model-chronicler";
import { numbersIn } from "../../text/numbers";
import { readSentData, proseFaults } from "./checks";

it("reads numbers in digits and in words", () => {
  expect(numbersIn("Thirty-one years, 1,250 XP, two hundred wagons, a dozen eggs and one d20")).toEqual([
    31, 1250, 200, 12,
  ]);
});

describe("prose about a slice", async () => {
  const view = await viewOf({
    "S1.md": sessionNote(1, "They met Nessa Quill."),
    "Nessa Quill.md": "---\ntype: npc\n---",
  });
  const given = readSentData({ session: 7, record: ["Maud Tarrow paid forty gold for a Harpy and 3 crows."] }, []);
  const faults = (text, { headline = false, language = "English" } = {}) =>
    proseFaults("it", { longest: 99, headline }, text, { view, given, realNames: () => [], language }).join(" ");

  it.each([
    ["Gold changed hands. It was Maud's, and the Harpies knew."],
    ["She paid 40 for three crows, and the two of them left."],
    ['She said, "Nothing doing."\nRain fell.'],
    ["The Long Wet Night", { headline: true }],
    ["Maud zahlte mit Münzen.", { language: "German" }],
  ])("may say %j", (text, options?) => expect(faults(text, options)).toBe(""));

  it.each([
    ["They were sent by Zorgath.", /names.*: Zorgath\./],
    ["Nessa Quill Returns", /names.*: Nessa Quill\./, { headline: true }],
    ["Servant of the dread Zorgath", /names.*: Zorgath\./, { headline: true }],
    ["She bought seven crows.", /numbers.*: 7\./],
    ["See [[maud]].", /plain text/],
  ])("may not say %j", (text, fault, options?) => expect(faults(text, options)).toMatch(fault));
});
