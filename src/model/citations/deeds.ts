// Checks that a sentence keeps to its evidence on who did what, on who died, and on whether it happened at all.
import type { Passage } from "./evidence";
import { doersOf, isDeath, isKilling, isVerb, stemSet, victimOf } from "./roles";
import { isContent, isSameName, wordSet, type Term } from "./words";

/** One line of the kill record. */
export interface KnownKill {
  killer: Term[];
  victim: Term[];
}

interface Use {
  passage: Passage;
  at: number;
}

/** These are used so often that two uses need not be one deed. */
const VAGUE = stemSet("say get make come");

function usesOf(evidence: readonly Passage[], isMeant: (term: Term) => boolean): Use[] {
  return evidence.flatMap((passage) => passage.terms.flatMap((term, at) => (isMeant(term) ? [{ passage, at }] : [])));
}

const DENYING = stemSet(
  "not never no nobody none nothing neither cannot refuse decline fail unable without almost nearly",
);
const PLANNING = stemSet("mean plan intend hope promise offer threaten vow swear");
const MODALS = wordSet("will might may should");
const BOASTING = stemSet("boast brag claim rumour rumor allege allegedly pretend supposedly");
const REPORTING = stemSet("say tell speak talk hear insist according word report believe suspect story mention let");

/** The few words before one, within its clause. */
function leadOf(terms: readonly Term[], at: number): Term[] {
  return terms.slice(Math.max(0, at - 3), at).filter(({ clause }) => clause === terms[at]?.clause);
}

const has = (terms: readonly Term[], stems: ReadonlySet<string>): boolean =>
  terms.some(({ stem, name }) => !name && stems.has(stem));

function isDenied(terms: readonly Term[], at: number): boolean {
  return has(leadOf(terms, at), DENYING);
}

function isPlanned({ passage: { terms, isSpoken }, at }: Use): boolean {
  const last = terms[at - 1]?.word ?? "";
  // At the table, "I will open it" is how one opens it.
  return last === "to" ? has(leadOf(terms, at), PLANNING) : !isSpoken && MODALS.has(last);
}

function verbFault(claim: readonly Term[], at: number, evidence: readonly Passage[]): string | undefined {
  const verb = claim[at] as Term;
  const uses = usesOf(
    evidence,
    (term) => !term.name && (term.stem === verb.stem || (isKilling(term) && isKilling(verb))),
  );
  if (uses.length === 0 || VAGUE.has(verb.stem)) return undefined;
  const clause = claim.filter((term) => term.clause === verb.clause);
  const doers = uses.map((use) => doersOf(use.passage.terms, use.at));
  const stranger = doersOf(claim, at).find((doer) => !doers.flat().some((other) => isSameName(doer, other)));
  // To find the stair is another deed than to find the grate.
  const what = clause.slice(clause.indexOf(verb) + 1).filter((term) => term.name ?? isContent(term));
  const isSameDeed = what.length === 0 || uses.some(({ passage }) => mentions(passage.terms, what));
  if (stranger && isSameDeed && doers.every(({ length }) => length > 0))
    return `says that ${stranger.written} ${verb.written}, and its quotes say that of someone else`;
  const denials = uses.filter((use) => isDenied(use.passage.terms, use.at));
  // "They tried to open it, and it did not open" is a denial, although only one of its two uses is.
  const isRefused =
    denials.length > 0 && uses.every((use) => denials.includes(use) || use.passage.terms[use.at - 1]?.word === "to");
  if (!has(clause, DENYING) && isRefused) return `says “${verb.written}”, which its quotes deny`;
  if (!has(claim, PLANNING) && !has(claim, REPORTING) && uses.every(isPlanned))
    return `tells as done (“${verb.written}”) what its quotes only plan or promise`;
  const isBoast = uses.every((use) => has(use.passage.terms.slice(0, use.at), BOASTING));
  return isBoast && !has(claim, BOASTING) && !has(claim, REPORTING)
    ? `tells as fact (“${verb.written}”) what its quotes give as a claim or a rumour`
    : undefined;
}

/** "She did not open it", where the evidence has her open it and denies nothing. */
function denialFault(claim: readonly Term[], at: number, evidence: readonly Passage[]): string | undefined {
  const { stem, written } = claim[at] as Term;
  if (!/^(not|never)$/.test(claim[at - 1]?.word ?? "")) return undefined;
  const uses = usesOf(evidence, (term) => term.stem === stem && isVerb(term));
  const isAffirmed = uses.length > 0 && uses.every(({ passage }) => !has(passage.terms, DENYING));
  return isAffirmed ? `denies “${written}”, which its quotes affirm` : undefined;
}

export function deedFaults(claim: readonly Term[], evidence: readonly Passage[]): string[] {
  return claim.flatMap(
    (term, at) => (isVerb(term) ? verbFault(claim, at, evidence) : denialFault(claim, at, evidence)) ?? [],
  );
}

/** Other words by which a record may tell of a death. */
const FATAL = stemSet("body fall fell fatal mortal grave bury funeral destroy dispatch finish execute defeat");

export function mentions(terms: readonly Term[], named: readonly Term[]): boolean {
  return terms.some((term) => named.some((other) => isSameName(term, other) || term.stem === other.stem));
}

function deathFault(
  claim: readonly Term[],
  at: number,
  evidence: readonly Passage[],
  kills: readonly KnownKill[],
): string | undefined {
  const [term, victim] = [claim[at] as Term, victimOf(claim, at)];
  const clause = claim.filter((each) => each.clause === term.clause);
  const recorded = kills.filter((kill) => mentions(victim?.name ? [victim] : clause, kill.victim));
  if (recorded.length > 0) {
    const killers = isKilling(term) ? doersOf(claim, at) : [];
    const stranger = killers.find((doer) => !recorded.some(({ killer }) => mentions([doer], killer)));
    return stranger && `gives ${stranger.written} a kill that the kill record gives to someone else`;
  }
  const deaths = usesOf(evidence, (each) => isDeath(each) || FATAL.has(each.stem)).filter(
    (use) => !isDenied(use.passage.terms, use.at),
  );
  if (deaths.length === 0) return "tells of a death, and its quotes tell of none";
  const isOther = ({ passage, at: there }: Use): boolean => {
    const dead = victimOf(passage.terms, there);
    return dead !== undefined && !isSameName(dead, victim as Term);
  };
  return victim?.name && deaths.every(isOther) ? `has ${victim.written} die, and its quotes do not` : undefined;
}

export function deathFaults(
  claim: readonly Term[],
  evidence: readonly Passage[],
  kills: readonly KnownKill[],
): string[] {
  // "To kill" is a wish or an attempt, and nobody dies of it.
  const isTold = (term: Term, at: number): boolean =>
    isDeath(term) && !isDenied(claim, at) && claim[at - 1]?.word !== "to";
  return claim.flatMap((term, at) => (isTold(term, at) ? (deathFault(claim, at, evidence, kills) ?? []) : []));
}
