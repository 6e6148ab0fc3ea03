// Whom and what a note names, and whom it lists as present or as active.
import { wordsOf } from "../../../text/fold";
import type { Campaign } from "../../campaign";
import type { Entity } from "../../entity";
import type { Claim } from "../claim";
import { keyIn, linkedIn } from "../reading/fields";
import { isListedAsFormer, opensEntry } from "../reading/lists";
import { mentionsIn, type Mention } from "../reading/mentions";
import { hasAnyType, isUnderHeading } from "../reading/notes";
import { lineAround, textIn } from "../reading/place";
import { isRecollection } from "../reading/status";
import { anyOf } from "../sentences/words";
import { subjectOf } from "../subjects";

const CAST_KEYS =
  "entities participants npcs npcs_present npcs_met characters cast attendees present pcs who involved".split(" ");
const CAST_HEADING = /\b(npcs|cast|present|pcs|party|spotlight|characters|participants)\b/;
const ACTIVE_HEADING = /^(active|living|current) (?!threads|quests|status|situation)|^active$/;
const MAY_LIST_ACTIVE = /^#+ \W*(active|living|current)\b/im;

/** A list does not say in what state someone attends, but their entry or the text may. */
const NOT_IN_PERSON = new RegExp(
  `\\b${anyOf(`remember\\w* memor(?:y|ies|ial) recall\\w* recount\\w* flashbacks? dream\\w* visions? ghost\\w* spectr\\w+
    seance undead corpse funeral illusion impost[eo]r disguised? ago used_to formerly posthumous\\w* last_words spirit shade
    body remains wake grave tomb buri(?:ed|al) mourn\\w* late dead death died murder\\w* aveng\\w+ diary journal letters?
    recording portrait statue earlier once missing disappear\\w* search\\w* rumou?rs? victim deceased mentioned`)}\\b`,
);

function claimAt(campaign: Campaign, source: Entity, span: Mention, claim: Partial<Claim>): Claim[] {
  const named = campaign.byPath.get(span.path);
  if (!named) return [];
  const subject = subjectOf(campaign, named);
  return [{ source, span, subject, attribute: "named", value: named.name, voice: "narration", ...claim }];
}

/** Each use of a name that has a note. An entry under a heading such as "NPCs" casts them, if the scene is ever run. */
export function fromMentions(campaign: Campaign, source: Entity): Claim[] {
  const isCast = ({ start }: Mention): boolean =>
    opensEntry(source, start) &&
    isUnderHeading(source, start, CAST_HEADING) &&
    !isListedAsFormer(source, start) &&
    !NOT_IN_PERSON.test(wordsOf(textIn(source.note, lineAround(source.note, start))));
  return mentionsIn(campaign, source).flatMap((span) => [
    ...claimAt(campaign, source, span, {}),
    ...(isCast(span) ? claimAt(campaign, source, span, { attribute: "listed", value: "present", voice: "plan" }) : []),
  ]);
}

function inProperties(campaign: Campaign, source: Entity): Claim[] {
  const isAttending = ({ note: { name } }: Entity): boolean =>
    !isRecollection(source) &&
    !source.note.text
      .split("\n")
      .some((line) => line.includes(name.split(" ").at(-1) ?? name) && NOT_IN_PERSON.test(wordsOf(line)));
  return CAST_KEYS.flatMap((key) => keyIn(source, key) ?? []).flatMap((field) =>
    linkedIn(campaign, source, field).map((listed): Claim => {
      const voice = !hasAnyType(campaign, listed, "character") || isAttending(listed) ? "narration" : "memory";
      return { source, field, subject: subjectOf(campaign, listed), attribute: "listed", value: "present", voice };
    }),
  );
}

export function fromCastLists(campaign: Campaign, source: Entity): Claim[] {
  const isActive = ({ start }: Mention): boolean =>
    opensEntry(source, start) && isUnderHeading(source, start, ACTIVE_HEADING) && !isListedAsFormer(source, start);
  const active = MAY_LIST_ACTIVE.test(source.note.text) ? mentionsIn(campaign, source).filter(isActive) : [];
  return [
    ...inProperties(campaign, source),
    ...active.flatMap((span) => claimAt(campaign, source, span, { attribute: "listed", value: "active" })),
  ];
}
