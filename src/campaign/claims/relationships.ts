// Every claim that joins two subjects, under the name that the schema has for that relationship.
import { memo } from "../../basics/collections";
import type { Campaign } from "../campaign";
import type { Attribute, Claim, Subject } from "./claim";
import { groupsIn, KINSHIPS } from "./sentences/words";
import { claimsOf } from "./table";

export type Related = Claim & { other: Subject };

const OF_KINSHIP: Record<string, string> = {
  parent: "parent_of",
  child: "child_of",
  sibling: "sibling_of",
  spouse: "spouse_of",
};

function typeOf({ attribute, subject, value }: Claim): string {
  switch (attribute) {
    case "kin":
      return OF_KINSHIP[groupsIn(KINSHIPS, value)[0] ?? ""] ?? "kin_of";
    case "stance":
      return /enemy|war/i.test(value) ? "enemy_of" : /friend/i.test(value) ? "friend_of" : "allied_with";
    case "leader":
      return subject.kind === "place" ? "ruled_by" : "led_by";
    case "founder":
      return "created_by";
    case "place":
      return subject.kind === "group" ? "headquartered_at" : "located_at";
    case "allegiance":
      return "member_of";
    case "holder":
      return "current_holder";
    default:
      return "owned_by";
  }
}

const JOINING: Attribute[] = ["kin", "stance", "leader", "founder", "place", "allegiance", "holder", "owner"];

const hasOther = (claim: Claim): claim is Related => claim.other !== undefined;

/** Each has the relationship's name as its value. A property that is also a fact is given once. */
export const relatedIn = memo((campaign: Campaign): Related[] => {
  const table = claimsOf(campaign);
  const facts = JOINING.flatMap((attribute) => table.of(attribute).filter(({ field }) => !field)).filter(hasOther);
  return [...table.of("related").filter(hasOther), ...facts.map((fact) => ({ ...fact, value: typeOf(fact) }))];
});
