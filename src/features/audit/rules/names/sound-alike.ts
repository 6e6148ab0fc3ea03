import { doubleMetaphone } from "double-metaphone";
import { cached } from "../../../../basics/collections";
import { untilNamesChange } from "../../../../campaign/name-cache";
import { editsBetween } from "../../../../text/spelling";
import type { RuleDocs } from "../../example";
import { pacedUntilNamesChange } from "../../reading/caches";
import { acrossCasts, givenName, likenessFault, namesOf, pairsAlike, type Name } from "../../reading/names";
import type { Rule } from "../../rule";

/** Double Metaphone hears only consonants, and takes "Maud" for "Matt". These spellings settle the vowels too. */
function spoken(text: string): string {
  return text
    .replace(/ph/g, "f")
    .replace(/^k(?=n)|^w(?=r)|gh(?=t)/g, "")
    .replace(/^geo/, "je")
    .replace(/c(?=[eiy])/g, "s")
    .replace(/ck|ch(?=r)|[cq]/g, "k")
    .replace(/a[eiy]|e[iy]/g, "a")
    .replace(/y|ee|ea|ie/g, "i")
    .replace(/(.)\1|e\b/g, "$1")
    .replace(/([^cpst])h/g, "$1");
}

function soundAlike(a: string, b: string): boolean {
  const [one, other] = [spoken(a), spoken(b)];
  return editsBetween(one, other) <= Math.min(3, Math.floor(Math.max(one.length, other.length) / 4));
}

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
