// Tells the GM of each block that the site does not draw, with its note.
import type { Omission } from "../../audience/blocks/block";
import { everySession, type View } from "../../audience/player-view";
import { groupBy, unique } from "../../basics/collections";
import { createParser } from "../../markdown/parser";
import { count, listed } from "../../text/phrasing";
import { stemOf } from "../../vault/paths";
import { hasUnreadableFormula, maths } from "./maths";

const MOST_IN_SUMMARY = 5;

/** A formula is part of the text, so only drawing it tells that it cannot be read. */
export function unreadableFormulas(view: View): Omission[] {
  const md = createParser().use(maths);
  const texts = [...view.pages.values(), ...everySession(view).map(({ page, record }) => ({ ...page, body: record }))];
  const paths = texts.flatMap(({ id, body }) => (body && hasUnreadableFormula(md, body.markdown) ? id : []));
  return unique(paths).map((path) => ({
    path,
    block: "formula",
    reason: "Its LaTeX cannot be read. Check its braces.",
  }));
}

/** A published session's blocks are read for both its body and its record, and a template repeats its blocks. */
export function distinctOmissions(omissions: Omission[]): Omission[] {
  return [...new Map(omissions.map((one) => [`${one.path}\n${one.block}\n${one.reason}`, one])).values()];
}

const notesOf = (omissions: Omission[]): string[] => unique(omissions.map(({ path }) => stemOf(path)));

export function summariseOmissions(omissions: Omission[]): string[] {
  const named = unique(omissions.map(({ path, block }) => `${block} in ${stemOf(path)}`));
  const more = named.length > MOST_IN_SUMMARY ? [count(named.length - MOST_IN_SUMMARY, "more", "more")] : [];
  return named.length > 0
    ? [`Not drawn, or only in part: ${listed([...named.slice(0, MOST_IN_SUMMARY), ...more])}.`]
    : [];
}

/** Each cause once, with every note that it is found in. */
export function listOmissions(omissions: Omission[]): string | undefined {
  const causes = groupBy(omissions, ({ block, reason }) => `${block}: ${reason}`);
  const lines = [...causes].flatMap(([cause, found]) => [`  ${cause}`, `    In ${listed(notesOf(found))}.`]);
  return lines.length > 0 ? ["Not drawn, or only in part:", ...lines].join("\n") : undefined;
}
