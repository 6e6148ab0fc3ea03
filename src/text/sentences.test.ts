import { expect, test } from "vitest";
import { sentencesOf, sentenceStarts } from "./sentences";

test.each([
  [["Maud left.", "Did she pay?", "No!", "[[Odo]] did."]],
  [["She said “Go.”", "*He went.*", "**So did Pell.**", "(Nobody saw.)"]],
  [["Capt. Vane met Dr. Ash and J. R. Tarrow.", "It was Vane vs. Ash."]],
  [["They sailed to [[Port St. Anne. Docks]] at dawn.", "It rained."]],
  [["Roll `1d6. Then` add it.", "**Stop. Look.**", "Listen."]],
  [["It cost approx. 2.5 gold... or so he said.", "It was Maud's.", "It isn't.", "Go."]],
  [["Ушла Мод.", "Одо остался."]],
])("%j is cut between its sentences", (sentences) => {
  expect(sentencesOf(sentences.join(" "))).toEqual(sentences);
});

test("a script without spaces is cut at its own stops", () => {
  expect(sentencesOf("雨だ。「行こう！」彼は言った。")).toEqual(["雨だ。", "「行こう！」", "彼は言った。"]);
});

test("a blank text has no sentences", () => {
  expect(sentencesOf(" \n")).toEqual([]);
});

test("a writer who uses no capitals can be cut too", () => {
  const text = "we met Dr. ash. it rained.";
  expect([sentenceStarts(text), sentenceStarts(text, { anyCase: true })]).toEqual([[], [16]]);
});
