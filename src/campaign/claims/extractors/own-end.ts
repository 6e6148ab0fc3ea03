// When someone died or disappeared, as their own note or an event's note says it.
import { asLink } from "../../../markdown/links";
import { fieldOf, numberOf, textOf } from "../../../vault/values";
import { dateTextOf } from "../../calendar/game-dates";
import { hasType, type Campaign } from "../../campaign";
import type { Entity } from "../../entity";
import { LONG_AGO, type Claim } from "../claim";
import { keyIn } from "../reading/fields";
import { labelledLines } from "../reading/labels";
import { matchesIn } from "../reading/notes";
import type { NotePlace } from "../reading/place";
import { isGone, statusOf, statusPlace } from "../reading/status";
import { linkedSubject, subjectOf, subjectsOf } from "../subjects";

const END_KEYS =
  "died death_date date_died date_of_death died_on died_in death death_session died_session session_died killed_in disappeared disappeared_on missing_since".split(
    " ",
  );

/** "Killed by the cult in Session 3", "She died on 3 May 1814", "Missing since [[The Fire]]". */
const OWN_END =
  /(?:(?:^|[.:*] |\b(?:s?he|they) (?:was |were )?|\bwas )(?:killed|slain|murdered|executed)(?= (?:by|in|on|at|during)\b)|\b(?:died|dead|disappeared|vanished|missing))[^.\n]{0,60}?(?:\b(?:in|on|during|since|at) (?:the )?|\()(\[\[[^\]\n]+\]\](?=\.|\)|$)|session \d+|\d{3,4}-\d\d-\d\d|(?:\d+\w* (?:of )?\w+|\w+ \d+\w*),? \d{3,4})/gim;

/** In a property, a line such as `**Died:** 3 May 1814`, or a sentence. It may be a date, a session or an event. */
function statedEnd(source: Entity): (NotePlace & { when: string }) | undefined {
  const { data } = source.note;
  const field = keyIn(source, ...END_KEYS, ...(statusOf(source) === "missing" ? ["last_seen"] : []));
  const value = field ? data[field] : undefined;
  if (field && /session/i.test(field) && numberOf(value) !== undefined)
    return { source, field, when: `Session ${numberOf(value)}` };
  const link = asLink(value);
  if (field) return { source, field, when: link ? `[[${link.target}]]` : (dateTextOf(value) ?? "") };
  const line = labelledLines(source).find(({ label }) => END_KEYS.includes(label.replace(/ /g, "_")));
  if (line) return { source, span: line, when: line.value };
  if (statusOf(source) === "dead" && /\b(dead|deceased) \((before the campaign|[^)]*years ago)/i.test(source.note.text))
    return { ...statusPlace(source), when: LONG_AGO };
  if (!isGone(statusOf(source))) return undefined;
  const inStatus = /\((?:\D+ (?:on|in) |died )?(.*)\)/.exec(textOf(fieldOf(data, "status")) ?? "")?.[1];
  if (inStatus) return { ...statusPlace(source), when: inStatus };
  const [told] = matchesIn(source, OWN_END);
  return told && { source, span: { start: told.index, end: told.index }, when: told[1] ?? "" };
}

const ending = (isMissing: boolean): Pick<Claim, "attribute" | "value" | "voice"> =>
  isMissing
    ? { attribute: "vanishes", value: "missing", voice: "narration" }
    : { attribute: "dies", value: "dead", voice: "narration" };

/** "The Death of Osk" as an event's name, or "[[Osk]] (killed)" among those who took part. */
function victimsOf(campaign: Campaign, source: Entity): Claim[] {
  const [, end = "", victim = ""] =
    /\b(death|murder|assassination|execution|killing|disappearance) of (.+)/i.exec(source.name) ?? [];
  const marked = source.note.text.matchAll(/\[\[([^\]|#]+)[^\]]*\]\] \((?:killed|died|dies|slain|murdered)\b/g);
  return [
    victim ? subjectsOf(campaign).named(victim) : undefined,
    ...Array.from(marked, ([, target = ""]) => linkedSubject(campaign, target, source)),
  ].flatMap((subject, index) => (subject ? { source, subject, ...ending(index === 0 && /^dis/i.test(end)) } : []));
}

export function fromOwnEnd(campaign: Campaign, source: Entity): Claim[] {
  if (hasType(campaign, source, "event")) return victimsOf(campaign, source);
  const stated = hasType(campaign, source, "character") ? statedEnd(source) : undefined;
  if (!stated || (!/\d|\[\[/.test(stated.when) && stated.when !== LONG_AGO)) return [];
  const isMissing = statusOf(source) === "missing" || /disappear|missing/i.test(stated.field ?? "");
  return [{ ...stated, subject: subjectOf(campaign, source), ...ending(isMissing) }];
}
