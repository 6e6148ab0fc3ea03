// Decides which of a campaign's series make up its main story, in what order, and which stand apart.
import { compareText } from "../../text/strings";
import { leadingNumberIn } from "../session-number";
import { namesSideStory } from "./entries";
import { readSessionName } from "./names";
import { holdsRecords, isAffirmed, isRecord, type Night, type Series } from "./night";

const recordsOf = ({ nights }: Series): Night[] => nights.filter(isRecord);
const datesOf = (series: Series): string[] =>
  recordsOf(series)
    .flatMap(({ date }) => date ?? [])
    .sort(compareText);
const isNumbered = ({ nights }: Series): boolean => nights.some(({ name }) => name.number !== undefined);
const countedBy = ({ nights }: Series): string | undefined => nights[0]?.name.counts;

function isNamedAsSide({ place, named }: Series): boolean {
  return named === "side" || [named, ...place.split("/").slice(-2)].some(namesSideStory);
}

/** The names in the path of one series from where it parts from the other's. */
function ownNames(one: Series, other: Series): string[] {
  const [these, those] = [one.place.replace(/\.md$/i, "").split("/"), other.place.split("/")];
  const parting = these.findIndex((name, index) => name !== those[index]);
  return parting === -1 ? [] : these.slice(parting);
}

/** "Recaps" and "Session Notes" may well tell of the same nights. "The Sunken City" tells of its own. */
function isPlain(name: string): boolean {
  return readSessionName(name.replace(/\b(players?|party|campaign|gm|dm)\b/gi, "")).title === "";
}

/** Negative if all of one series was played before the other began, positive if after, and 0 if that is not known. */
function sequenceOf(one: Series, other: Series): number {
  const [these, those] = [datesOf(one), datesOf(other)];
  if (these.length > 0 && those.length > 0) {
    if ((these.at(-1) ?? "") < (those[0] ?? "")) return -1;
    return (these[0] ?? "") > (those.at(-1) ?? "") ? 1 : 0;
  }
  const [a, b] = [ownNames(one, other), ownNames(other, one)].map(([name = ""]) =>
    isPlain(name) ? undefined : leadingNumberIn(name),
  );
  return a !== undefined && b !== undefined ? a - b : 0;
}

/** Whether a series goes on with the main one's numbers, or tells of the same nights. */
function sharesNumbering(series: Series, main: Series): boolean {
  if (!isNumbered(series) || !isNumbered(main)) return !isNumbered(series) && !isNumbered(main);
  if (countedBy(series) !== countedBy(main)) return false;
  const ofMain = new Map(recordsOf(main).map((night) => [night.name.number, night]));
  const sameNumber = recordsOf(series).filter(({ name }) => ofMain.has(name.number));
  const dated = sameNumber.filter(({ date, name }) => date && ofMain.get(name.number)?.date);
  if (dated.length > 0) return dated.some(({ date, name }) => date === ofMain.get(name.number)?.date);
  return sameNumber.length === 0 || [...ownNames(series, main), ...ownNames(main, series)].every(isPlain);
}

/** Sets `role` to "side" and gives `run`, for the series of one campaign. */
export function arrangeStory(all: readonly Series[]): void {
  const told = all.filter((series) => holdsRecords(series) && series.role !== "side");
  const weight = (series: Series): number => recordsOf(series).length * (isNumbered(series) ? 2 : 1);
  const [main] = told.filter((series) => !isNamedAsSide(series)).sort((a, b) => weight(b) - weight(a));
  if (!main) return;

  const runs = [main];
  for (const series of told.filter((other) => other !== main)) {
    const standApart = (reason: string): void => void Object.assign(series, { role: "side", reason });
    const isMarkedBeside =
      series.place === main.place && recordsOf(series).every(({ verdict, date }) => verdict.isMarked && !date);
    if (isNamedAsSide(series) && !isAffirmed(series.rule))
      standApart("their names say that they are apart from the main story");
    else if (sharesNumbering(series, main)) continue;
    else if (sequenceOf(series, main) !== 0 || isMarkedBeside || isAffirmed(series.rule)) runs.push(series);
    else standApart("they are not counted with the main story's sessions");
  }
  runs.sort(sequenceOf).forEach((series, index) => (series.run = index - runs.indexOf(main)));
}
