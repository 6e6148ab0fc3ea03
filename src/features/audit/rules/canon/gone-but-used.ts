import { groupBy } from "../../../../basics/collections";
import type { Claim } from "../../../../campaign/claims/claim";
import { claimsOf, isStated, isToldAfter } from "../../../../campaign/claims/table";
import { sessionInWords } from "../../../../campaign/sessions/references";
import { evidenceAt } from "../../evidence";
import { note, played, type RuleDocs } from "../../example";
import type { Fault, Rule } from "../../rule";

/** A gift within the party leaves the thing where it was. */
const isLoss = ({ attribute, other }: Claim): boolean =>
  attribute === "destroyed" || attribute === "lost" || (attribute === "given" && other?.kind !== "pc");

/** Whoever was given a thing may use it, and so may any stranger who found or stole it. */
function isWrongUse(use: Claim, loss: Claim): boolean {
  if (use.attribute !== "used" || !isStated(use) || use.source === loss.source) return false;
  return (
    loss.attribute === "destroyed" ||
    (use.other?.kind !== "person" && (!use.other || use.other.key !== loss.other?.key))
  );
}

function faultOf(claims: readonly Claim[]): Fault[] {
  for (const loss of claims.filter((claim) => isLoss(claim) && isStated(claim))) {
    const later = claims.filter((claim) => isToldAfter(claim, loss));
    const returns = later.filter(
      ({ attribute, other, voice }) =>
        voice !== "plan" &&
        (attribute === "gained" || attribute === "returns" || (attribute === "given" && other?.kind === "pc")),
    );
    const uses = later.filter(
      (use) => isWrongUse(use, loss) && returns.every((back) => isToldAfter(back, use) && back.source !== use.source),
    );
    const [use] = uses;
    if (!use?.session || !loss.session) continue;
    return [
      {
        subject: loss.subject.key,
        cause: `${loss.subject.key} status`,
        severity: "critical",
        title: `${loss.subject.name} is ${loss.value} in ${sessionInWords(loss.session)}, and ${use.value} in ${sessionInWords(use.session)}`,
        evidence: [...uses, loss].map((claim) => evidenceAt(claim)),
      },
    ];
  }
  return [];
}

export const goneButUsed: Rule = {
  name: "gone-but-used",
  mode: "canon",
  why: "Players remember what they have lost. If it came back, say so in a session.",
  check(campaign) {
    const table = claimsOf(campaign);
    const gone = groupBy(table.all.filter(isLoss), ({ subject }) => subject.key);
    return [...gone.keys()].flatMap((key) => faultOf(table.about({ key })));
  },
};

export const docs = (): RuleDocs => ({
  finds:
    "A thing or a building that one session destroys, loses or gives away and a later one uses, with no word of its return.",
  examples: [
    {
      when: "a destroyed horn is blown",
      notes: {
        "Items/Tide Horn": note({ type: "item" }),
        "Session 1": played("The troll sits on the [[Tide Horn]] and crushes it."),
        "Session 3": played("Pell blows the [[Tide Horn]]."),
      },
      quiet: {
        "it was mended": { "Session 2": played("A smith repairs the Tide Horn.") },
        "it was only a threat": { "Session 1": played("The troll threatens to crush the [[Tide Horn]].") },
      },
    },
    {
      when: "a thing with no note is sold",
      notes: {
        "Session 1": played("- we sell the brass spyglass to Orla Venn"),
        "Session 2": played("- we use the brass spyglass to count the sails"),
      },
      quiet: { "its buyer uses it": { "Session 2": played("- Orla Venn uses the brass spyglass to count the sails") } },
    },
  ],
});
