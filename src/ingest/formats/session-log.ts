import { isoDate, readRealDate } from "../../campaign/real-dates";
import { isRecord } from "../../vault/collections";
import { textOf } from "../../vault/values";
import { mistake, validated } from "../json";
import type { Format } from "../table";

interface Entry {
  day: number;
  realDate?: string;
  iuDay?: unknown;
  iuMonth?: unknown;
  iuYear?: unknown;
  text: string | string[];
}

const SCHEMA = {
  type: "object",
  properties: {
    entries: {
      type: "array",
      items: {
        type: "object",
        required: ["day", "text"],
        properties: {
          day: { type: "number" },
          realDate: { type: "string" },
          text: { type: ["string", "array"], items: { type: "string" } },
        },
      },
    },
  },
};

/** This format writes the month first. */
function readDate(text: string): string | undefined {
  const [, month, day, year] = /^(\d\d?)\/(\d\d?)\/(\d{4})$/.exec(text) ?? [];
  return year ? isoDate(Number(year), Number(month), Number(day)) : readRealDate(text);
}

export const sessionLog: Format = {
  name: "session log",
  recognises: ({ json }) =>
    isRecord(json) &&
    Array.isArray(json.entries) &&
    json.entries.some((entry) => isRecord(entry) && ("day" in entry || "text" in entry)),
  read(source) {
    const { entries } = validated<{ entries: Entry[] }>(source, SCHEMA);
    const sessions = entries.map(({ day, realDate, iuDay, iuMonth, iuYear, text }, index) => {
      const date = realDate ? readDate(realDate) : undefined;
      if (realDate && !date) throw mistake(source, `/entries/${index}/realDate`, "must be a date such as 04/19/2026");
      const inGameDate = [iuDay, iuMonth, iuYear].map(textOf).filter(Boolean).join(" ") || undefined;
      return { number: day, date, inGameDate, text: Array.isArray(text) ? text.join("\n") : text };
    });
    return { sessions };
  },
};
