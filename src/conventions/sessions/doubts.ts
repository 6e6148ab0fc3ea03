// Text that reads as an account is not always a session's. These checks look at a series beside the others in the vault.
import { folderOf, isNotePath } from "../../vault/paths";
import { textOf } from "../../vault/values";
import { namesSessions } from "./entries";
import {
  holdsRecords,
  isAffirmed,
  isRecord,
  nightsThatAre,
  overrule,
  type DividedEntry,
  type Night,
  type Series,
} from "./night";
import { hasText, voiceOfParts } from "./parts";
import { plainlyReports, readsAsAccount } from "./voice";

/** A couple of stories beside the real sessions are not worth a question. */
const FEWEST_RIVALS = 4;

/** Whether its names, its twin of plans or the GM say that it is about nights of play. */
export function isAboutPlay({ claim, rule, support }: Series): boolean {
  return (
    claim === "sessions" ||
    isAffirmed(rule) ||
    support === "linked from sessions" ||
    (claim === "journal" && support === "prep elsewhere")
  );
}

/** Notes that only link to the days or sessions of another series are its table of contents. */
export function onlyPoints({ nights }: Series): boolean {
  const points = ({ parts }: Night): boolean => parts.some(({ cuts }) => cuts.some(({ role }) => role === "pointer"));
  return nights.filter(points).length * 2 >= nights.length && nights.filter(isRecord).length * 10 <= nights.length;
}

/** The other series of its campaign that are plainly its sessions. */
export function rivalsOf(series: Series, all: readonly Series[]): Series[] {
  return all.filter(
    (other) =>
      other !== series &&
      (other.campaign ?? series.campaign) === (series.campaign ?? other.campaign) &&
      isAboutPlay(other) &&
      holdsRecords(other) &&
      !onlyPoints(other),
  );
}

/** Whether a series that nothing calls sessions reads enough like them to be shown or asked about. */
export function mayBeSessions(
  series: Series,
  all: readonly Series[],
  mentionsStory: (entry: DividedEntry) => boolean,
): boolean {
  const { nights, claim } = series;
  const told = nights.filter((night) => isRecord(night) && !night.verdict.isMarked).length;
  const written = nights.length - nightsThatAre("blank", nights).length;
  if (claim === "journal")
    return (told + nightsThatAre("unsure", nights).length) * 2 > written && nights.length + told > 1;
  const voice = voiceOfParts(nights.flatMap(({ parts }) => parts));
  if (series.named === "titled" && !(plainlyReports(voice) && nights.some(mentionsStory))) return false;
  return told * 2 > written && told >= (rivalsOf(series, all).length > 0 ? FEWEST_RIVALS : 2);
}

/** A diary, a novel or a villain's log also tells what happened. A session's record is about this vault's story. */
export function doubtUnnamed(
  series: Series,
  all: readonly Series[],
  mentionsStory: (entry: DividedEntry) => boolean,
): void {
  const { nights, claim, named } = series;
  const written = nights.filter(({ parts }) => parts.some(hasText));
  const mentioning = new Set(written.filter(mentionsStory));
  const isCountedLog =
    named !== "titled" && written.length > 2 && readsAsAccount(voiceOfParts(written.flatMap(({ parts }) => parts)));
  const isSure =
    (claim === "journal" || isCountedLog) && mentioning.size * 2 > written.length && rivalsOf(series, all).length === 0;
  const isAllStory = claim === "journal" && named !== "dated" && mentioning.size >= written.length * 0.7;
  for (const night of nights.filter(isRecord)) {
    if (!night.heading && namesSessions(textOf(night.note.data.type) ?? "")) continue;
    if (!isSure || !(isAllStory || mentioning.has(night)))
      night.verdict = { is: "unsure", reason: "it tells what happened, but nothing says that it is a session" };
  }
}

/** In a folder such as "GM only", only a section that is headed as the record is taken for one. */
export function doubtGmFolder({ place, nights }: Series, isSecretHeading: (title: string) => boolean): void {
  const folder = isNotePath(place) ? folderOf(place) : place;
  if (!folder.split("/").some(isSecretHeading)) return;
  const unheaded = nights.filter((night) => isRecord(night) && !night.choice.isHeaded);
  overrule(unheaded, { is: "unsure", reason: "it lies in a folder that is named as the GM's own" });
}

/** An unclear note for a session whose record stands elsewhere is its prep, and needs no question. */
export function settleToldElsewhere(series: Series, all: readonly Series[]): void {
  const told = new Set(
    rivalsOf(series, all).flatMap(({ nights }) => nights.filter(isRecord).flatMap(({ name }) => name.number ?? [])),
  );
  const toldElsewhere = nightsThatAre("unsure", series.nights).filter(({ name }) => told.has(name.number ?? NaN));
  overrule(toldElsewhere, { is: "prep", reason: "another note tells what happened in that session" });
}
