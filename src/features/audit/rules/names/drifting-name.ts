import { groupBy } from "../../../../basics/collections";
import { flatMapPaced } from "../../../../basics/paced";
import { isInEnglish, type Campaign } from "../../../../campaign/campaign";
import type { Claim, Subject } from "../../../../campaign/claims/claim";
import { isEverydayWord } from "../../../../campaign/claims/reading/everyday-words";
import { notesAt } from "../../../../campaign/claims/reading/notes";
import { lineKey } from "../../../../campaign/claims/reading/place";
import { canBeSubject, withoutNote } from "../../../../campaign/claims/subjects";
import { claimsOf } from "../../../../campaign/claims/table";
import { editsAllowed, editsBetween } from "../../../../text/spelling";
import { compareText } from "../../../../text/strings";
import { evidenceAt } from "../../evidence";
import { played, type RuleDocs } from "../../example";
import { notesByWord, wordSpellings } from "../../reading/name-words";
import { areSerial, namesOf } from "../../reading/names";
import { isSlip, spoken } from "../../reading/sounds";
import type { Fault, Rule } from "../../rule";

interface Named {
  subject: Pick<Subject, "key" | "name">;
  words: string[];
  /** Empty for someone who has a note. */
  uses: readonly Claim[];
  isPerson: boolean;
}

/** A shorter word is too often one letter from another name. */
const LONG_WORD = 7;
const MOST_ALIKE = 50;

function namesInPlay(campaign: Campaign): Named[] {
  const table = claimsOf(campaign);
  // They are compared as written, and not as the fuller names that they stand for.
  const told = groupBy(
    table.of("named").filter(({ session, subject }) => session && !subject.link),
    ({ value }) => withoutNote(value).key,
  );
  const withoutNotes = [...told].flatMap(([key, uses]): Named[] => {
    const { subject, value: name } = uses[0] as Claim;
    const isPerson = subject.kind === "person" || table.about(subject).some(({ attribute }) => attribute === "acts");
    return [{ subject: { key, name }, words: key.slice(1).split(" "), uses, isPerson }];
  });
  const withNotes = namesOf(campaign).flatMap(({ path, kind, key }): Named[] => {
    const subject = { key: path, name: campaign.byPath.get(path)?.name ?? key };
    return kind === "character" ? [{ subject, words: key.split(" "), uses: [], isPerson: true }] : [];
  });
  return [...withoutNotes, ...withNotes];
}

function isOneName(campaign: Campaign, a: Named, b: Named): boolean {
  const [one, other] = [a.words.join(" "), b.words.join(" ")];
  const isFormOfOther =
    /^(s|es|n|an)$/.test(one.slice(other.length) + other.slice(one.length)) &&
    (one.startsWith(other) || other.startsWith(one));
  if (b.uses.length === 0 || a.words.length !== b.words.length || isFormOfOther || areSerial(one, other)) return false;
  const differing = a.words.flatMap((word, at) => (word === b.words[at] ? [] : [[word, b.words[at] ?? ""] as const]));
  const [[word, twin] = ["", ""]] = differing;
  if (differing.length !== 1 || editsBetween(word, twin) > editsAllowed(word, twin)) return false;
  const everyday = [word, twin].filter((one) => isEverydayWord(campaign, one));
  if (everyday.length >= (a.words.length === 1 && word.length < LONG_WORD ? 1 : 2)) return false;
  // Nobody spells one name two ways in one line.
  const lines = new Set(a.uses.map(lineKey));
  if (b.uses.some((use) => lines.has(lineKey(use)))) return false;
  if (a.words.length > 1) return word[0] === twin[0] || isSlip(word, twin);
  // One word alone must be someone's or a long one, and have been spelt one way more than once.
  const isName = a.isPerson || b.isPerson || (word.length > LONG_WORD && word.slice(0, 2) === twin.slice(0, 2));
  const isEstablished = isName && a.uses.length + b.uses.length > 2;
  return isEstablished && (isSlip(word, twin) || (word.length >= LONG_WORD && editsBetween(word, twin) === 1));
}

/** Two people whose first names are said alike. With no surname or scene to part them, it may be a mere slip. */
function areSaidAlike(a: Named, b: Named): boolean {
  const [one = "", other = ""] = [a.words[0], b.words[0]];
  if (!a.isPerson || !b.isPerson || one === other || one.length < 4) return false;
  const areTwo = a.words.length > 1 && b.words.length > 1 && a.words.at(-1) !== b.words.at(-1);
  const shareLine = a.uses.some((use) => b.uses.some(({ source }) => source === use.source));
  return (areTwo || shareLine) && spoken(one) === spoken(other);
}

function faultOf(campaign: Campaign, a: Named, b: Named): Fault[] {
  if (a.uses.length === 0) return [];
  const isOne = isOneName(campaign, a, b);
  if (!isOne && !areSaidAlike(a, b)) return [];
  const [rarer, usual] = b.uses.length > 0 && b.uses.length <= a.uses.length ? [b, a] : [a, b];
  const odd = rarer.words.filter((word) => !usual.words.includes(word)).join(" ");
  // A slip for a name that has a note is another rule's finding.
  const hasNote = (word: string): boolean =>
    notesAt(campaign, notesByWord(campaign).get(word) ?? []).some((entity) => canBeSubject(campaign, entity));
  if (isOne && rarer.words.length === 1 && wordSpellings(campaign).near(odd).some(hasNote)) return [];
  const places = ({ uses, subject }: Named): Fault["evidence"] =>
    uses.length > 0 ? uses.slice(0, 3).map((use) => evidenceAt(use)) : [{ path: subject.key }];
  return [
    {
      subject: [a.subject.key, b.subject.key].sort().join(" "),
      cause: `name ${odd}`,
      severity: "warning",
      title: isOne
        ? `"${rarer.subject.name}" and "${usual.subject.name}" may be one name, spelt two ways`
        : `${rarer.subject.name} and ${usual.subject.name} sound alike`,
      evidence: [...places(rarer), ...places(usual)],
    },
  ];
}

export const driftingName: Rule = {
  name: "drifting-name",
  mode: "names",
  why: "Players will take one for two, or two for one, and a search finds only half.",
  async check(campaign, pace) {
    // In other languages a name's ending changes with its place in the sentence.
    if (!isInEnglish(campaign)) return [];
    // In a long list, each name is compared with its neighbours by sound.
    const names = await flatMapPaced(namesInPlay(campaign), pace, (name) => ({
      name,
      sound: spoken(name.words.join(" ")).replace(/\B[aeiou]/g, ""),
    }));
    names.sort((a, b) => compareText(a.sound, b.sound));
    return flatMapPaced(names.entries(), pace, ([at, { name: a, sound }]) =>
      names
        .slice(at + 1, at + MOST_ALIKE)
        .filter((other) => other.sound.startsWith(sound.slice(0, 2)))
        .flatMap(({ name: b }) => (a.uses.length > 0 ? faultOf(campaign, a, b) : faultOf(campaign, b, a))),
    );
  },
};

export const docs = (): RuleDocs => ({
  finds: "A name with no note that the sessions spell in two ways, or that is said just like someone else's.",
  examples: [
    {
      when: "a trader's name drifts",
      notes: { "Session 1": played("- we buy rope from Orla Venn"), "Session 2": played("- we run into Orlah Venn") },
      quiet: { "it is her sister": { "Session 2": played("- we run into Odile Venn") } },
    },
    {
      when: "a newcomer sounds like an old friend",
      notes: { "NPCs/Cyril Tarrow": "", "Session 1": played("- we meet Sirril Crake at the ford") },
      quiet: { "only the consonants are alike": { "Session 1": played("- we meet Sorrel Crake at the ford") } },
    },
  ],
});
