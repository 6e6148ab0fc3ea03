// Decides which of a campaign's series make up its main story, in what order, and which stand apart.
import { wordsOf } from "../../text/fold";
import { compareText } from "../../text/strings";
import { fileNameOf, folderOf, stemOf } from "../../vault/paths";
import { inAnyLanguage, wholeWords } from "../languages/languages";
import { leadingNumberIn } from "../session-number";
import { readSessionName } from "./names";
import { holdsRecords, isRecord, type Series } from "./series";

const SIDE = wholeWords(inAnyLanguage(({ names }) => names.side));

const recordsOf = ({ nights }: Series): Series["nights"] => nights.filter(isRecord);
const datesOf = (series: Series): string[] =>
  recordsOf(series)
    .flatMap(({ date }) => date ?? [])
    .sort(compareText);
const isNumbered = ({ nights }: Series): boolean => nights.some(({ name }) => name.number !== undefined);
const countedBy = ({ nights }: Series): string | undefined => nights[0]?.name.counts;

function isNamedAsSide({ place, named }: Series): boolean {
  return [named, ...place.split("/").slice(-2).map(wordsOf)].some((name) => SIDE.test(name));
}

/** "Recaps" and "Session Notes" may well tell of the same nights. "The Sunken City" tells of its own. */
function isPlainlyNamed({ place, named }: Series): boolean {
  const name = named === "headings" ? stemOf(place) : fileNameOf(place);
  return readSessionName(name.replace(/\b(players?|party|campaign|gm|dm)\b/gi, "")).title === "";
}

/** Negative if all of one series was played before the other began, positive if after, and 0 if that is not known. */
function sequenceOf(one: Series, other: Series): number {
  const [these, those] = [datesOf(one), datesOf(other)];
  if (these.length > 0 && those.length > 0) {
    const [first, last] = [these[0] ?? "", these.at(-1) ?? ""];
    return last < (those[0] ?? "") ? -1 : first > (those.at(-1) ?? "") ? 1 : 0;
  }
  const [a, b] = [one, other].map(({ place }) => leadingNumberIn(fileNameOf(place)));
  return a !== undefined && b !== undefined && folderOf(one.place) === folderOf(other.place) ? a - b : 0;
}

/** Whether a series goes on with the main one's numbers, or tells of the same nights. */
function sharesNumbering(series: Series, main: Series): boolean {
  if (!isNumbered(series) || !isNumbered(main) || countedBy(series) !== countedBy(main)) return false;
  const pairs = recordsOf(series).flatMap((night) =>
    recordsOf(main).flatMap((other) => (other.name.number === night.name.number ? [[night, other] as const] : [])),
  );
  const dated = pairs.filter(([a, b]) => a.date && b.date);
  if (dated.length > 0) return dated.some(([a, b]) => a.date === b.date);
  const isMarked =
    pairs.every(([a, b]) => a.verdict.isMarked && b.verdict.isMarked) &&
    folderOf(series.place) === folderOf(main.place);
  return pairs.length === 0 || isMarked || (isPlainlyNamed(series) && isPlainlyNamed(main));
}

/** Sets `role` to "side" and gives `run`, for the series of one campaign. */
export function arrangeStory(all: readonly Series[]): void {
  const told = all.filter((series) => holdsRecords(series) && series.role !== "side" && series.role !== "other");
  const weight = (series: Series): number => recordsOf(series).length * (isNumbered(series) ? 2 : 1);
  const [main] = told.filter((series) => !isNamedAsSide(series)).sort((a, b) => weight(b) - weight(a));
  if (!main) return;

  for (const series of told.filter((other) => other !== main)) {
    const standsApart = (reason: string): void => void Object.assign(series, { role: "side", reason });
    const isMarkedBeside =
      series.place === main.place && recordsOf(series).every(({ verdict, date }) => verdict.isMarked && !date);
    const areAllDated = !isNumbered(series) && !isNumbered(main);
    if (isNamedAsSide(series) && !series.rule) standsApart("their names say that they are apart from the main story");
    else if (sharesNumbering(series, main) || areAllDated) continue;
    else if (sequenceOf(series, main) !== 0) series.run = sequenceOf(series, main);
    else if (isMarkedBeside || series.rule) series.run = 1;
    else standsApart("they are not counted with the main story's sessions");
  }
}
