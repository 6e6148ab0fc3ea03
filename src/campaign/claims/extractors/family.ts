// The relatives that a person's own note lists: in a property, after a label, or before a remark.
import { asLink, replaceLinks } from "../../../markdown/links";
import { textsOf } from "../../../vault/values";
import { follow, hasType, type Campaign } from "../../campaign";
import type { Entity } from "../../entity";
import type { Claim, Subject } from "../claim";
import { labelledLines } from "../reading/labels";
import { matchesIn } from "../reading/notes";
import { KIN } from "../sentences/words";
import { FULL_NAME, isUntypedName, subjectOf, withoutNote } from "../subjects";
import { noteNamedBy } from "./topics";

const IS_KIN = new RegExp(`^${KIN}$`, "i");
/** "[[Maud]] - sister" and "[[Maud]] (sister)", in a list. */
const KIN_AFTER_NAME = new RegExp(
  String.raw`^[ \t>]*[-*+] +\**(\[\[[^\]\n]+\]\])\**(?::| [-–—]| \() ?(?:his |her )?(?:older |younger |twin )?(${KIN})\)?\.? *$`,
  "gim",
);

/** A value that lists several, or adds a remark, names nobody. */
function relativeNamed(campaign: Campaign, source: Entity, value: string): Subject | undefined {
  const [link, name] = [asLink(value), replaceLinks(value)];
  if (!link && (!FULL_NAME.test(name) || /^(unknown|none|dead|deceased)$/i.test(name))) return undefined;
  const named = link ? follow(campaign, link.target, source.path) : noteNamedBy(campaign, source, value);
  return named ? subjectOf(campaign, named) : withoutNote(name);
}

export function fromFamily(campaign: Campaign, source: Entity): Claim[] {
  if (!hasType(campaign, source, "character") && !isUntypedName(source)) return [];
  const inProperties = Object.entries(source.note.data).flatMap(([field, given]) =>
    IS_KIN.test(field) ? textsOf(given).map((value) => ({ place: { field }, label: field, value })) : [],
  );
  const inLists = matchesIn(source, KIN_AFTER_NAME).map(({ 0: line, 1: value = "", 2: label = "", index }) => {
    const start = index + line.indexOf(value);
    return { place: { span: { start, end: start + value.length } }, label, value };
  });
  const inLabels = labelledLines(source).map((span) => ({ place: { span }, label: span.label, value: span.value }));
  const own = subjectOf(campaign, source);
  return [...inProperties, ...inLists, ...inLabels].flatMap(({ place, label, value }): Claim[] => {
    const claim = { source, ...place, attribute: "kin", voice: "narration" } as const;
    if (label === "siblings" && /^none\b/i.test(value)) return [{ ...claim, subject: own, value: "only child" }];
    const subject = IS_KIN.test(label) && relativeNamed(campaign, source, value);
    return subject ? [{ ...claim, subject, other: own, value: label.toLowerCase() }] : [];
  });
}
