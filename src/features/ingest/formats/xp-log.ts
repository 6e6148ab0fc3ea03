import { fieldOf } from "../../../vault/values";
import type { Format } from "../export";
import { dateReader } from "../reading/dates";
import { hasKey, listOf, NUMBER, objectOf, TEXT, validated } from "../reading/json";
import { readSessionNumber } from "../reading/numbers";

interface Entry {
  id?: string;
  date?: string;
  sessionId?: string;
  title?: string;
  type?: string;
  source?: string;
  perPc: number;
}

const ENTRY = objectOf(
  { id: TEXT, date: TEXT, sessionId: TEXT, title: TEXT, type: TEXT, source: TEXT, perPc: NUMBER },
  "perPc",
);
const SHAPE = objectOf({ entries: listOf(ENTRY) }, "entries");

export const xpLog: Format = {
  id: "xp-log",
  recognises({ json }) {
    const entries = hasKey(json, "entries") && fieldOf(json, "entries");
    return (
      Array.isArray(entries) && entries.some((entry) => hasKey(entry, "perpc", "sessionid") && !hasKey(entry, "day"))
    );
  },
  read(source) {
    const { entries } = validated<{ entries: Entry[] }>(source, SHAPE);
    const dates = entries.map(({ date }) => date);
    const dateOf = dateReader(source.path, dates);
    const awards = entries.map((entry, index) => ({
      key: entry.id,
      title: entry.title ?? entry.source ?? "Award",
      kind: entry.type?.toLowerCase(),
      reason: entry.source,
      xp: entry.perPc,
      date: dateOf(entry.date, `/entries/${index}/date`),
      session: readSessionNumber(entry.sessionId),
    }));
    return { awards };
  },
};
