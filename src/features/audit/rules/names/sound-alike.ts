import { doubleMetaphone } from "double-metaphone";
import { cached } from "../../../../basics/collections";
import { pacedUntilNamesChange } from "../../../../campaign/claims/reading/caches";
import { untilNamesChange } from "../../../../campaign/name-cache";
import type { RuleDocs } from "../../example";
import { acrossCasts, givenName, likenessFault, namesOf, pairsAlike, type Name } from "../../reading/names";
import { soundAlike } from "../../reading/sounds";
import type { Rule } from "../../rule";

const soundsOf = untilNamesChange(() => cached((word) => (/\d/.test(word) ? word : doubleMetaphone(word)[0] || word)));

const wholeNames = pacedUntilNamesChange(function* (campaign) {
  const heard = new Map<Name, string>();
  for (const name of namesOf(campaign)) {
    heard.set(name, [name.kind, ...name.key.split(" ").map(soundsOf(campaign))].join(" "));
    yield;
  }
  return pairsAlike(namesOf(campaign), (name) => heard.get(name) ?? "").filter(([a, b]) => {
    const others = b.key.split(" ");
    return a.key.split(" ").every((word, index) => soundAlike(word, others[index] ?? ""));
  });
});

const givenNames = acrossCasts((people, campaign) =>
  pairsAlike(people, (name) => soundsOf(campaign)(givenName(name))).filter(
    ([a, b]) => givenName(a) !== givenName(b) && soundAlike(givenName(a), givenName(b)),
  ),
);

export const soundAlikeName: Rule = {
  name: "sound-alike",
  mode: "names",
  why: "Players only hear names, and these sound the same across a table.",
  check: async (campaign, pace) => [
    ...(await wholeNames(campaign, pace)).flatMap((pair) => likenessFault(campaign, pair, "sound alike", true)),
    ...givenNames(campaign).flatMap((pair) =>
      likenessFault(campaign, pair, "have first names that sound alike", false),
    ),
  ],
};

export const docs = (): RuleDocs => ({
  finds: "Names that are spelled differently and said alike, by English spelling.",
  examples: [
    {
      when: "two people sound the same",
      notes: { "NPCs/Catherine Fayle": "", "NPCs/Kathryn Phail": "", "NPCs/Maud": "", "NPCs/Matt": "" },
      quiet: {
        "they are kin, and the others share only consonants": {
          "NPCs/Kathryn Phail": "The niece of [[Catherine Fayle]].",
        },
      },
      answer: "Odile Crake",
    },
  ],
});
