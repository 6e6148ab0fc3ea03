// The facts that a claim amounts to, in a form in which both sides of a tie can be compared.
import { FACTS, type Claim, type Fact, type Subject } from "../../../campaign/claims/claim";
import { groupsIn, KINSHIPS } from "../../../campaign/claims/sentences/words";

const INVERSE_KIN: Record<string, string> = {
  ...{ parent: "child", child: "parent", "aunt or uncle": "niece", "niece or nephew": "aunt" },
  ...{ grandparent: "grandson", grandchild: "grandfather" },
};

/** Whoever has a spouse, a mother or a father has one of each, and an only child has no siblings. */
function onlyOnes(claim: Claim, relative: Subject, of: Subject): Claim[] {
  const fact = (attribute: Fact, subject: Subject, other: Subject): Claim => ({
    ...claim,
    ...{ attribute, subject, other, value: other.link ?? other.name, plain: false },
  });
  if (groupsIn(KINSHIPS, claim.value)[0] === "spouse")
    return [fact("spouse", of, relative), fact("spouse", relative, of)];
  if (groupsIn(KINSHIPS, claim.value)[0] === "sibling")
    return [fact("siblings", of, relative), fact("siblings", relative, of)];
  const parent = (["mother", "father"] as const).find((word) => word === claim.value.toLowerCase());
  return parent ? [fact(parent, of, relative)] : [];
}

export function factsIn(claim: Claim): Claim[] {
  const { attribute, subject, other, value } = claim;
  if (attribute === "dies" || attribute === "destroyed") return [{ ...claim, attribute: "status" }];
  if (value === "only child") return [{ ...claim, attribute: "siblings", value: "none" }];
  if (!isTie(claim) || !other) return FACTS.some((fact) => fact === attribute) ? [claim] : [];
  const inverse = INVERSE_KIN[groupsIn(KINSHIPS, value)[0] ?? ""] ?? value;
  const tie = subject.key < other.key ? claim : { ...claim, subject: other, other: subject, value: inverse };
  return [{ ...tie, plain: false }, ...onlyOnes(claim, subject, other)];
}

/** Whether it is about two subjects, and not one. */
export const isTie = ({ attribute }: Claim): boolean => attribute === "kin" || attribute === "stance";

/** Claims with the same key are about the same thing. */
export const factKey = (claim: Claim): string =>
  `${claim.subject.key} ${claim.attribute}${isTie(claim) ? ` ${claim.other?.key}` : ""}`;
