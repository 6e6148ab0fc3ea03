import { expect, it } from "vitest";
import { readRealDate } from "../real-dates";
import { readSessionName, spellLabel } from "./names";

it.each([
  ["Session 07", 7, "Session 7", ""],
  ["Session 8-9 - The Watchtower", 8, "Session 8–9", "The Watchtower"],
  ["Session 14 et 15", 14, "Session 14–15", ""],
  ["Session 4 - 3 Keys", 4, "Session 4", "3 Keys"],
  ["Session 4b", 4, "Session 4b", ""],
  ["S06 The Long Stair", 6, "S06", "The Long Stair"],
  ["S02E05 Embers", 2005, "S02E05", "Embers"],
  ["Day014", 14, "Day 14", ""],
  ["03 - The Mill", 3, "Session 3", "The Mill"],
  ["session-2-down-the-well", 2, "Session 2", "Down the well"],
  ["Journal - Session 2", 2, "Session 2", ""],
  ["Session 12 Recap", 12, "Session 12", ""],
  ["Session Two The Ford 4.18.24", 2, "Session 2", "The Ford"],
  ["Sesión 4 El puerto (2024-03-18)", 4, "Sesión 4", "El puerto"],
  ["3. Sitzung", 3, "Sitzung 3", ""],
  ["10sesja 15 lutego 2024", 10, "Sesja 10", ""],
  ["Spelmöte 3 - Bron", 3, "Spelmöte 3", "Bron"],
  ["2025-03-14", undefined, undefined, ""],
  ["The Siege, part 2", undefined, undefined, "The Siege, part 2"],
  ["Winter of 1924", undefined, undefined, "Winter of 1924"],
])("takes %j apart", (name, number, label, title) => {
  const read = readSessionName(name);
  expect([read.number, spellLabel(read.label), read.title]).toEqual([number, label, title]);
});

it.each([
  ["15 lutego 2024", undefined, "2024-02-15"],
  ["3 de marzo de 2025", undefined, "2025-03-03"],
  ["12_20220503 The Shrine", undefined, "2022-05-03"],
  ["04/05/2026", undefined, undefined],
  ["04/05/2026", "month first", "2026-04-05"],
  ["4-5-26", "day first", "2026-05-04"],
  ["1.2.10", undefined, undefined],
])("reads the date in %j, written %s", (text, order, date) => expect(readRealDate(text, order)).toBe(date));
