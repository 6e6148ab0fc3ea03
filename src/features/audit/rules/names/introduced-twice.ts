import { groupBy } from "../../../../basics/collections";
import type { Claim } from "../../../../campaign/claims/claim";
import { ANCESTRY } from "../../../../campaign/claims/sentences/words";
import { claimsOf, isStated, isToldAfter } from "../../../../campaign/claims/table";
import { withArticle } from "../../../../text/english";
import { wordsOf } from "../../../../text/fold";
import { evidenceAt } from "../../evidence";
import { played, type RuleDocs } from "../../example";
import type { Fault, Rule } from "../../rule";

/** Anyone may be called one of these, and so may someone who was introduced by their trade. */
const SAYS_LITTLE = new RegExp(`(^| )(${ANCESTRY}|man|woman|guy|lady|person|stranger|fellow|npc|friend|someone)$`);

function areTwo(a: Claim, b: Claim): boolean {
  const [one, other] = [wordsOf(a.value), wordsOf(b.value)];
  const shareWord = one.split(" ").some((word) => other.split(" ").includes(word));
  return (
    a.session !== b.session && isToldAfter(b, a) && !shareWord && ![one, other].some((words) => SAYS_LITTLE.test(words))
  );
}

export const introducedTwice: Rule = {
  name: "introduced-twice",
  mode: "names",
  why: "Players will take the newcomer for the one that they know.",
  check(campaign) {
    const introductions = groupBy(claimsOf(campaign).of("introduced").filter(isStated), ({ subject }) => subject.key);
    return [...introductions].flatMap(([key, claims]): Fault[] => {
      const [first, again] = claims.flatMap((one) => {
        const other = claims.find((later) => areTwo(one, later));
        return other ? [one, other] : [];
      });
      if (!first || !again) return [];
      const title = `${first.subject.name} is introduced as ${withArticle(first.value)}, and again as ${withArticle(again.value)}`;
      const evidence = [evidenceAt(again), evidenceAt(first)];
      return [{ subject: key, cause: `${key} ancestry`, severity: "warning", title, evidence }];
    });
  },
};

export const docs = (): RuleDocs => ({
  finds: "One name that two sessions give to two different strangers.",
  examples: [
    {
      when: "a name is used a second time",
      notes: {
        "Session 1": played("A cabin boy named Fenn spills the punch."),
        "Session 2": played("We rent a room from an old fishwife called Fenn."),
      },
      quiet: { "it may be the same one": { "Session 2": played("We ask after a boy called Fenn.") } },
    },
  ],
});
