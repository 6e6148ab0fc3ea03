// What the model said, kept so that later audits show it for as long as its quotes stand in the notes.
import { isRecord, unique } from "../../../basics/collections";
import type { Campaign } from "../../../campaign/campaign";
import { realNamesIn, replaceRealNames } from "../../../campaign/people/real-names";
import { hash } from "../../../text/bytes";
import { readText, type Storage } from "../../../vault/storage";
import type { Evidence, Mode } from "../finding";
import type { Fault, Rule } from "../rule";
import { KINDS, type Kind, type Question } from "./questions";
import { keyOf, type Answer } from "./request";

const RESULTS_PATH = ".campaign-vault/deep-check.json";
/** A shorter quote could be found anywhere. */
const SHORTEST_QUOTE = 8;

interface Claim {
  title: string;
  detail: string;
  quotes: { path: string; quote: string }[];
}

interface Result {
  /** A fingerprint of the notes that were sent. */
  mark: string;
  claims: Claim[];
}

/** By the question's key. */
export type Results = Record<string, Result>;

const isClaim = (claim: unknown): boolean =>
  isRecord(claim) &&
  typeof claim.title === "string" &&
  typeof claim.detail === "string" &&
  Array.isArray(claim.quotes) &&
  claim.quotes.every((cited) => isRecord(cited) && typeof cited.quote === "string");

export async function loadResults(storage: Storage): Promise<Results> {
  const text = await readText(storage, RESULTS_PATH);
  try {
    const entries = Object.entries(JSON.parse(text ?? "{}") as Results);
    return Object.fromEntries(entries.filter(([, { claims }]) => claims.every(isClaim)));
  } catch {
    // A damaged file only means that the questions are asked again.
    return {};
  }
}

export function saveResults(storage: Storage, results: Results): Promise<void> {
  return storage.write(RESULTS_PATH, JSON.stringify(results));
}

const markOf = ({ notes }: Question): string =>
  hash(JSON.stringify(notes).replace(/(\\[rn])*<!-- QA-DISMISSED.*?-->|(\\[rn])+(?=")/g, ""));

export function isAnswered(results: Results, question: Question): boolean {
  return results[keyOf(question)]?.mark === markOf(question);
}

const squeezed = (text: string): string => text.replace(/\s+/g, " ").trim();

/** The place of each quote, or undefined if any of them is not in its note. */
function evidenceFor(campaign: Campaign, { quotes }: Claim): Evidence[] | undefined {
  const evidence = quotes.flatMap(({ path, quote }) => {
    const text = replaceRealNames(campaign.vault.notes.get(path)?.text ?? "", realNamesIn(campaign));
    const index = text.split("\n").findIndex((line) => squeezed(line).includes(quote));
    return index === -1 || quote.length < SHORTEST_QUOTE ? [] : { path, line: index + 1, quote };
  });
  return evidence.length > 0 && evidence.length === quotes.length ? evidence : undefined;
}

/** Keeps the claims whose quotes are found, and gives the number that were not. */
export function record(campaign: Campaign, results: Results, question: Question, { faults }: Answer): number {
  const claims = faults
    .map(({ title, detail, quotes }) => ({
      title: squeezed(title).slice(0, 150),
      detail: squeezed(detail).slice(0, 600),
      quotes: quotes.map(({ note, quote }) => ({ path: question.sources[note]?.path ?? "", quote: squeezed(quote) })),
    }))
    .filter((claim) => question.kind !== "contradiction" || unique(claim.quotes.map(({ quote }) => quote)).length > 1)
    .filter((claim) => evidenceFor(campaign, claim));
  results[keyOf(question)] = { mark: markOf(question), claims };
  return faults.length - claims.length;
}

const MODE_OF: Record<Kind, Mode> = { contradiction: "canon", invention: "canon", unstated: "clues" };

export function modelRules(results: Results): Rule[] {
  return KINDS.map((kind) => ({
    name: `model-${kind}`,
    mode: MODE_OF[kind],
    why: "This is a model's reading. The quotes are checked, and the judgement is yours.",
    byModel: true,
    check: (campaign) =>
      Object.entries(results)
        .flatMap(([key, { claims }]) => (key.startsWith(kind) ? claims : []))
        .flatMap((claim): Fault[] => {
          const evidence = evidenceFor(campaign, claim);
          const subject = claim.quotes
            .map(({ path, quote }) => `${path} ${quote}`)
            .sort()
            .join("\n");
          return evidence ? [{ subject, severity: "warning", title: claim.title, detail: claim.detail, evidence }] : [];
        }),
  }));
}
