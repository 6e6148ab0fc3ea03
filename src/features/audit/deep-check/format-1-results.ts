// Format 1 had a model judge contradictions itself. What it found still shows for as long as its quotes stand in the notes.
import { isRecord } from "../../../basics/collections";
import type { Campaign } from "../../../campaign/campaign";
import { realNamesIn, replaceRealNames } from "../../../campaign/people/real-names";
import { readText, type Storage } from "../../../vault/storage";
import type { Evidence, Mode } from "../finding";
import type { Fault, Rule } from "../rule";

const KINDS = ["contradiction", "invention", "unstated"] as const;
type Kind = (typeof KINDS)[number];

const RESULTS_PATH = ".campaign-vault/deep-check.json";
/** A shorter quote could be found anywhere. */
const SHORTEST_QUOTE = 8;

interface Judgement {
  title: string;
  detail: string;
  quotes: { path: string; quote: string }[];
}

interface Result {
  claims: Judgement[];
}

/** By the question's key. */
type Results = Record<string, Result>;

const isJudgement = (claim: unknown): boolean =>
  isRecord(claim) &&
  typeof claim.title === "string" &&
  typeof claim.detail === "string" &&
  Array.isArray(claim.quotes) &&
  claim.quotes.every((cited) => isRecord(cited) && typeof cited.quote === "string");

export async function loadResults(storage: Storage): Promise<Results> {
  const text = await readText(storage, RESULTS_PATH);
  try {
    const entries = Object.entries(JSON.parse(text ?? "{}") as Results);
    return Object.fromEntries(entries.filter(([, { claims }]) => claims.every(isJudgement)));
  } catch {
    // A damaged file only means that these findings no longer show.
    return {};
  }
}

const squeezed = (text: string): string => text.replace(/\s+/g, " ").trim();

/** The place of each quote, or undefined if any of them is not in its note. */
function evidenceFor(campaign: Campaign, { quotes }: Judgement): Evidence[] | undefined {
  const evidence = quotes.flatMap(({ path, quote }) => {
    const text = replaceRealNames(campaign.vault.notes.get(path)?.text ?? "", realNamesIn(campaign));
    const index = text.split("\n").findIndex((line) => squeezed(line).includes(quote));
    return index === -1 || quote.length < SHORTEST_QUOTE ? [] : { path, line: index + 1, quote };
  });
  return evidence.length > 0 && evidence.length === quotes.length ? evidence : undefined;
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
