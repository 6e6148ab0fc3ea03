// Sums up the verdicts on a series' notes as its role, with a reason that the GM can check.
import { count } from "../../text/phrasing";
import { holdsPrep, nightsThatAre, type Night, type Series, type Support } from "./night";

const SUPPORTS: Record<Support, string> = {
  "prep elsewhere": "the prep is kept in other notes with the same numbers",
  "linked from sessions": "the notes for each session link to them",
  "named as a record": "their name says that they are a record",
};

export function roleOf({ nights, named, support, rule }: Series): Pick<Series, "role" | "reason"> {
  if (rule && rule.is !== "undecided") return { role: rule.is, reason: "you said so" };
  const [records, unsure, plans] = [
    nightsThatAre("record", nights),
    nightsThatAre("unsure", nights),
    nightsThatAre("prep", nights),
  ];
  const share = (some: Night[]): string =>
    some.length === nights.length ? "they" : `${some.length} of ${nights.length}`;

  if (records.length > 0) {
    const isMixed = records.every(({ choice }) => choice.isHeaded) && nights.some(holdsPrep);
    const told = `tell what happened${isMixed ? ", under a heading apart from the prep" : ""}`;
    const sign = records.every(({ verdict }) => verdict.isMarked) ? "are marked as played" : told;
    return {
      role: isMixed ? "mixed" : "record",
      reason: `${share(records)} ${sign}${support ? `, and ${SUPPORTS[support]}` : ""}`,
    };
  }
  if (unsure.length > 0)
    return { role: "undecided", reason: `${count(unsure.length, "note is", "notes are")} unclear` };
  if (named === "plans") return { role: "prep", reason: "their names or their folder say so" };
  if (plans.length > 0) return { role: "prep", reason: `${share(plans)} are plans, and none tells what happened` };
  return { role: "undecided", reason: "no account of play has been written in them yet" };
}
