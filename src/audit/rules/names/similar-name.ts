import type { Campaign } from "../../../campaign/campaign";
import { groupBy } from "../../../vault/collections";
import { note, type RuleDocs } from "../../example";
import { perNaming } from "../../reading/caches";
import { companiesOf, givenName, likenessFault, namesOf, pairsAlike, type Name, type Pair } from "../../reading/names";
import { createSpeller, editsAllowed, editsBetween } from "../../reading/speller";
import type { Rule } from "../../rule";

function nearPairs(names: readonly Name[], keyOf: (name: Name) => string): Pair[] {
  const groups = groupBy(names, keyOf);
  const speller = createSpeller(groups.size);
  const pairs: Pair[] = [];
  for (const [key, [name]] of groups) {
    for (const [other] of speller.near(key).map((near) => groups.get(near) ?? []))
      if (name && other) pairs.push([other, name]);
    speller.add(key);
  }
  return pairs;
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
  return (
    edits <= Math.max(1, editsAllowed(one, other)) || (a.kind === "character" && Math.min(one.length, other.length) > 4)
  );
}

const wholeNames = perNaming((campaign) =>
  [...groupBy(namesOf(campaign), ({ kind }) => kind).values()]
    .flatMap((names) => nearPairs(names, ({ key }) => key))
    .filter(differLittle),
);

const byCompany = perNaming(() => new Map<string, Pair[]>());

function nearGivenNames(campaign: Campaign, people: Name[]): Pair[] {
  const key = people.map(({ path }) => path).join("\n");
  const pairs =
    byCompany(campaign).get(key) ??
    nearPairs(people, givenName).filter(([a, b]) => editsBetween(givenName(a), givenName(b)) === 1);
  byCompany(campaign).set(key, pairs);
  return pairs;
}

export const similarName: Rule = {
  name: "similar-name",
  mode: "names",
  why: "Players will mix them up. They may also be one, written twice.",
  check: (campaign) => [
    ...wholeNames(campaign).flatMap((pair) => likenessFault(campaign, pair, "have nearly the same name", true)),
    ...companiesOf(campaign).flatMap((people) => [
      ...nearGivenNames(campaign, people).flatMap((pair) =>
        likenessFault(campaign, pair, "have nearly the same first name", false),
      ),
      ...pairsAlike(people, givenName).flatMap((pair) =>
        likenessFault(campaign, pair, "have the same first name", false),
      ),
    ]),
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
