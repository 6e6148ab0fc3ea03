// A conflict as a finding, with its fixes.
import { groupBy, unique } from "../../../basics/collections";
import type { Campaign } from "../../../campaign/campaign";
import type { Attribute, Claim } from "../../../campaign/claims/claim";
import { targetsIn } from "../../../campaign/claims/reading/fields";
import { readStatus } from "../../../campaign/claims/reading/status";
import { groupsIn, KINSHIPS } from "../../../campaign/claims/sentences/words";
import { replaceLinks } from "../../../markdown/links";
import { listed } from "../../../text/phrasing";
import { evidenceAt } from "../evidence";
import { askFor, rewrite } from "../fixes";
import type { Fault, Fix } from "../rule";
import type { Conflict } from "./conflicts";
import { differ } from "./differences";
import { factKey, isTie } from "./facts";

const IN_WORDS: Partial<Record<Attribute, string>> = {
  ...{ role: "trade", eyes: "eye colour", born: "birth date", died: "death date" },
  ...{ founded: "founding date", fell: "date of the end", kin: "kinship" },
};

/** One fix for each value that could be made to stand everywhere. */
function conflictFixes(campaign: Campaign, claims: Claim[], fact: string): Fix[] {
  const versions = [...groupBy(claims, ({ value }) => replaceLinks(value)).values()].flatMap((same) =>
    same.slice(0, 1),
  );
  const fixes = versions.flatMap((kept) => {
    const wrong = claims.filter((other) => differ(campaign, kept, other));
    const value = fact === "status" ? (readStatus(kept.value) ?? kept.value) : kept.value;
    return wrong.every(({ plain }) => plain)
      ? rewrite(wrong, value, `Make the ${fact} ${replaceLinks(value)} everywhere`)
      : [];
  });
  return claims.every(({ plain }) => plain) ? [...fixes, askFor(claims, `The ${fact}`, `Give another ${fact}`)] : fixes;
}

export function conflictFault(campaign: Campaign, { claims, outdated }: Conflict): Fault {
  const [first] = claims;
  const { subject, attribute, other } = first;
  const fact = IN_WORDS[attribute] ?? attribute;
  const said = ({ value }: Claim): string =>
    attribute === "kin" ? groupsIn(KINSHIPS, value).join() : replaceLinks(value);
  const whose = isTie(first) ? `${subject.name} to ${other?.name}` : subject.name;
  return {
    subject: factKey(first),
    cause: factKey(first),
    severity: attribute === "status" || attribute === "age" ? "critical" : "warning",
    title: `The ${fact} of ${whose} is given as ${listed(unique(claims.map(said)))}`,
    evidence: claims.map((claim) => evidenceAt(claim, targetsIn(claim.value)[0])),
    fixes: isTie(first) ? [] : conflictFixes(campaign, outdated ? [...claims.slice(1), first] : claims, fact),
  };
}
