// What a model has read in each note. It is kept beside the vault, and joins the table while its quotes still stand.
import { isRecord, memo } from "../../basics/collections";
import { wordsOf } from "../../text/fold";
import { spanAt, type Span } from "../../text/spans";
import type { Note } from "../../vault/note";
import { readJson, type Storage } from "../../vault/storage";
import type { Campaign } from "../campaign";
import type { Entity } from "../entity";
import { realNamesIn, replaceRealNames } from "../people/real-names";
import type { Attribute, Claim, Subject, Voice } from "./claim";
import { HAS_OTHER } from "./extractors/keys";
import { secretsIn } from "./reading/notes";
import { lineAround } from "./reading/place";
import { fromWords, subjectsOf, withoutNote } from "./subjects";

const READINGS_PATH = ".campaign-vault/claims.json";
/** A shorter quote could be found anywhere. */
const SHORTEST_QUOTE = 8;

export interface ModelClaim {
  subject: string;
  attribute: Attribute;
  value: string;
  /** Empty if there is no other party. */
  other: string;
  voice: Voice;
  /** Empty or missing if its line gives no game date. */
  when?: string;
  quote: string;
}

/** By the note's path. `mark` is a fingerprint of the text that was read. */
export type Readings = Record<string, { mark: string; claims: ModelClaim[] }>;

const FIELDS = ["subject", "attribute", "value", "other", "voice", "quote"];
const isModelClaim = (claim: unknown): boolean =>
  isRecord(claim) && FIELDS.every((key) => typeof claim[key] === "string");

/** What is damaged is left out, and so is read again. */
export async function loadReadings(storage: Storage): Promise<Readings> {
  const stored = await readJson(storage, READINGS_PATH);
  const sound = Object.entries(isRecord(stored) ? stored : {}).filter(
    ([, reading]) => isRecord(reading) && Array.isArray(reading.claims) && reading.claims.every(isModelClaim),
  );
  return Object.fromEntries(sound) as Readings;
}

export function saveReadings(storage: Storage, readings: Readings): Promise<void> {
  return storage.write(READINGS_PATH, JSON.stringify(readings));
}

const readingsOf = memo((_: Campaign): { readings?: Readings } => ({}));

/** The same campaign, with a table of claims that has the model's too. */
export function withReadings(campaign: Campaign, readings: Readings): Campaign {
  if (Object.keys(readings).length === 0) return campaign;
  const read = { ...campaign };
  readingsOf(read).readings = readings;
  return read;
}

/** The fingerprint of the text that the model last read in a note. */
export function markOfReading(campaign: Campaign, path: string): string | undefined {
  return readingsOf(campaign).readings?.[path]?.mark;
}

/** Where a quote stands. The model saw the note with real names replaced, so it may match only a line as a whole. */
export function placeOfQuote(campaign: Campaign, note: Note, quote: string): Span | undefined {
  if (quote.length < SHORTEST_QUOTE) return undefined;
  const start = note.text.indexOf(quote);
  if (start !== -1) return { start, end: start + quote.length };
  const wanted = wordsOf(quote);
  const line = [...note.text.matchAll(/.+/g)].find(
    ([text]) => wanted !== "" && wordsOf(replaceRealNames(text, realNamesIn(campaign))).includes(wanted),
  );
  return line && { start: line.index, end: line.index + line[0].length };
}

const WORDS_FOR: Partial<Record<Attribute, string>> = {
  ...{ dies: "dead", vanishes: "missing", destroyed: "destroyed" },
  ...{ given: "given away", lost: "lost", used: "used" },
};

/** The model's claims of a note, less those that `known` already has from the same line. */
export function modelClaimsIn(campaign: Campaign, source: Entity, known: readonly Claim[]): Claim[] {
  const subjectNamed = (name: string): Subject | undefined => {
    const subject = name ? subjectsOf(campaign).named(name) : null;
    return subject === null ? undefined : (subject ?? withoutNote(name));
  };
  return (readingsOf(campaign).readings?.[source.path]?.claims ?? []).flatMap((read): Claim[] => {
    const { attribute, voice, quote } = read;
    const isThread = attribute === "opens" || attribute === "closes";
    const subject = isThread ? fromWords(quote) : subjectNamed(read.subject);
    const other = subjectNamed(isThread ? read.subject : read.other);
    const span = placeOfQuote(campaign, source.note, quote);
    if (!subject || !span || (HAS_OTHER.test(attribute) && !other)) return [];
    const line = [lineAround(source.note, span.start)];
    const isKnown = (claim: Claim): boolean =>
      claim.attribute === attribute &&
      (isThread || claim.subject.key === subject.key) &&
      spanAt(line, claim.span?.start ?? -1) !== undefined;
    const value = HAS_OTHER.test(attribute) ? (other?.link ?? read.other) : (WORDS_FOR[attribute] ?? read.value);
    const secret = spanAt(secretsIn(campaign, source), span.start) !== undefined;
    return known.some(isKnown)
      ? []
      : [
          {
            source,
            span,
            subject,
            attribute,
            value,
            other,
            voice,
            when: read.when || undefined,
            secret,
            byModel: true,
          },
        ];
  });
}
