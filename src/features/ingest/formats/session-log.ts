import type { Format } from "../export";
import { dateReader } from "../reading/dates";
import { AMOUNT, hasKey, listOf, objectOf, TEXT, validated } from "../reading/json";
import { mistake } from "../reading/limits";

interface Entry {
  day: number;
  realDate?: string;
  iuDay?: string;
  iuMonth?: string;
  iuYear?: string;
  text?: string | (string | undefined)[];
}

// A list of types keeps a line's indentation, which plain TEXT would trim.
const LINES = { type: ["string", "array"], items: { type: ["string", "null"] } };
const ENTRY = objectOf({ day: AMOUNT, realDate: TEXT, iuDay: TEXT, iuMonth: TEXT, iuYear: TEXT, text: LINES }, "day");
const SHAPE = objectOf({ entries: listOf(ENTRY) }, "entries");

export const sessionLog: Format = {
  id: "session-log",
  recognises: ({ json }) => hasKey(json, "entries"),
  read(source) {
    const { entries } = validated<{ entries: Entry[] }>(source, SHAPE);
    const dates = entries.map(({ realDate }) => realDate);
    const dateOf = dateReader(source.path, dates, { convention: "month first" });
    const sessions = entries.map(({ day, realDate, iuDay, iuMonth, iuYear, text }, index) => {
      if (text === undefined) throw mistake(source.path, `/entries/${index}`, 'expected a value for "text"');
      return {
        number: day,
        date: dateOf(realDate, `/entries/${index}/realDate`),
        inGameDate: [iuDay, iuMonth, iuYear].filter(Boolean).join(" ") || undefined,
        text: [text].flat().join("\n").replace(/\r\n?/g, "\n").normalize("NFC"),
      };
    });
    return { sessions };
  },
};
