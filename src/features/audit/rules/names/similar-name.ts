import { groupBy } from "../../../../basics/collections";
import { pacedUntilNamesChange } from "../../../../campaign/claims/reading/caches";
import { editsAllowed, editsBetween, createSpellingIndex } from "../../../../text/spelling";
import { note, type RuleDocs } from "../../example";
import { acrossCasts, givenName, likenessFault, namesOf, pairsAlike, type Name, type Pair } from "../../reading/names";
import type { Rule } from "../../rule";

/** For each name in turn, its pairs with those before it. */
function* nearPairs(names: readonly Name[], keyOf: (name: Name) => string): Generator<Pair[]> {
  const groups = groupBy(names, keyOf);
  const first = (key: string): Name => groups.get(key)?.[0] as Name;
  const speller = createSpellingIndex([]);
  for (const key of groups.keys()) {
    yield speller.near(key).map((near) => [first(near), first(key)]);
    speller.add(key);
  }
}

/** Words that both names have make them no more alike: "Oak Harbour" is not like "Elk Harbour". */
function differLittle([a, b]: Pair): boolean {
  const own = (name: Name, other: Name): string =>
    name.key
      .split(" ")
      .filter((word) => !other.key.split(" ").includes(word))
      .join(" ");
  const [one, other] = [own(a, b), own(b, a)];
  const edits = editsBetween(one, other);
  // Places and things are often named to rhyme: "Hither" and "Thither".
  if (a.kind !== "character" && one[0] !== other[0]) return false;
  return (
    edits <= Math.max(1, editsAllowed(one, other)) || (a.kind === "character" && Math.min(one.length, other.length) > 4)
  );
}

const wholeNames = pacedUntilNamesChange(function* (campaign) {
  const pairs: Pair[] = [];
  for (const names of groupBy(namesOf(campaign), ({ kind }) => kind).values()) {
    for (const near of nearPairs(names, ({ key }) => key)) {
      pairs.push(...near);
      yield;
    }
  }
  return pairs.filter(differLittle);
});

const givenNames = acrossCasts((people) => [
  ...[...nearPairs(people, givenName)]
    .flat()
    .filter(([a, b]) => editsBetween(givenName(a), givenName(b)) === 1)
    .map((pair) => ({ pair, likeness: "have nearly the same first name" })),
  ...pairsAlike(people, givenName).map((pair) => ({ pair, likeness: "have the same first name" })),
]);

export const similarName: Rule = {
  name: "similar-name",
  mode: "names",
  why: "Players will mix them up. They may also be one, written twice.",
  check: async (campaign, pace) => [
    ...(await wholeNames(campaign, pace)).flatMap((pair) =>
      likenessFault(campaign, pair, "have nearly the same name", true),
    ),
    ...givenNames(campaign).flatMap(({ pair, likeness }) => likenessFault(campaign, pair, likeness, false)),
  ],
};

export const docs = (): RuleDocs => ({
  finds:
    "Names of one kind that are one or, if long, two letters apart, and people whose first names are. It is a step graver when the two share a scene or session. In a cast of over 150, first names are compared only within a scene or session.",
  examples: [
    {
      when: "two names are a letter apart",
      notes: {
        "NPCs/Marta Voss": "",
        "NPCs/Sergeant Marla Voss": "",
        "NPCs/Guard 1": "",
        "NPCs/Guard 2": "",
        "Places/East Gate": "",
        "Places/West Gate": "",
      },
      quiet: {
        "they are twins, and the rest are numbered series": {
          "NPCs/Marta Voss": note({ relationships: [{ target: "[[Sergeant Marla Voss]]", type: "sibling_of" }] }),
        },
      },
      answer: "Odile Crake",
    },
  ],
});
