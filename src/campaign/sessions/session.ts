// One session, read from its note or heading and from what the vault's conventions make of that.
import { isRecord, memo } from "../../basics/collections";
import { plainFolderName } from "../../conventions/campaigns";
import { readSessionName, type SessionLabel } from "../../conventions/sessions/names";
import type { Night, Series } from "../../conventions/sessions/night";
import { fieldOf, textOf } from "../../vault/values";
import { hasType, referredTo, type Campaign } from "../campaign";
import type { Entity } from "../entity";
import { chapterIndex, type Chapter } from "./chapters";

export interface Session {
  entity: Entity;
  /**
   * Its place in the whole campaign. That is the written number, unless there is none or numbers restart in each
   * chapter, so show `label` to a reader.
   */
  number: number;
  label?: SessionLabel;
  /** What its name says besides the label and the date. */
  title: string;
  /** The name of its series, if it stands apart from the main story. */
  aside?: string;
  /** When it was played, as YYYY-MM-DD. */
  date?: string;
  inGameDate?: string;
  chapter?: Chapter;
  played: boolean;
  /** Whether nothing in or around its note says if it was played. */
  unmarked: boolean;
  night: Night;
  series: Series;
  /** Other notes for the same night. Each is `played` only by its own signs, since it may be the prep. */
  otherNotes: Session[];
  plan?: Entity;
  playNotes?: Entity;
  wrapUp?: Entity;
}

export const DOCUMENTS = [
  ["plan", "plan", "session-plan"],
  ["playNotes", "play_notes", "session-play-notes"],
  ["wrapUp", "wrap_up", "session_wrap"],
] as const;

/** A heading is a session only once it tells of play. Until then it is just a line in its note. */
function entityFor(campaign: Campaign, { note, heading, span, verdict }: Night): Entity | undefined {
  const whole = campaign.byPath.get(note.path);
  if (!whole || whole.canon === "SUPERSEDED") return undefined;
  if (!heading) return hasType(campaign, whole, "session") ? whole : undefined;
  if (verdict.is !== "record") return undefined;
  const name = heading.title.replace(/%%.*|<[^>]*>?|[*_`[\]]/g, "").trim();
  const path = `${note.path}#${name.replaceAll("/", "-")} (line ${note.lineAt(heading.start)})`;
  return { note, path, name, type: "session", aliases: [], part: span };
}

function asideOf({ conventions, scope }: Campaign, series: Series, night: Night): string | undefined {
  const { campaign = conventions.currentCampaign } = series;
  if (campaign !== (scope ?? conventions.currentCampaign)) return campaign;
  if (series.role !== "side") return undefined;
  const isBesideMain = conventions.series.some((other) => other.place === series.place && other.role !== "side");
  const counted = night.name.label?.full?.replace(/ \S+$/, "");
  return isBesideMain ? (counted ?? "") : plainFolderName(series.place.replace(/\.md$/i, ""));
}

/** Some GMs name the file by its number alone, and give the title as its alias. One that others have too is a placeholder. */
function titleFromAlias({ aliases: [alias], note }: Entity, { nights }: Series): string {
  const isShared = (other: Night): boolean =>
    other.note !== note && textOf(fieldOf(other.note.data, "aliases", "alias")) === alias;
  return alias === undefined || /^tb[ad]$/i.test(alias) || nights.some(isShared) ? "" : readSessionName(alias).title;
}

function readSession(campaign: Campaign, series: Series, night: Night, entity: Entity): Session {
  const data = entity.part ? {} : entity.note.data;
  const { name, date, verdict } = night;
  const session: Session = {
    entity,
    number: name.number ?? NaN,
    label: name.label,
    title: name.title || titleFromAlias(entity, series),
    aside: asideOf(campaign, series, night),
    date,
    inGameDate: textOf(fieldOf(data, "in_game_date", "game_date", "fc-date")),
    chapter: chapterIndex(campaign).of(entity),
    played: verdict.is === "record",
    unmarked: verdict.is !== "record" && !verdict.isMarked,
    night,
    series,
    otherNotes: [],
  };
  for (const [role, key] of DOCUMENTS) {
    session[role] = referredTo(campaign, isRecord(data.documents) ? data.documents[key] : undefined, entity.path)[0];
  }
  return session;
}

/** A session for each note and heading, before those of one night are joined and before any is numbered. */
export const sessionNotes = memo((campaign: Campaign): Session[] =>
  campaign.conventions.series.flatMap((series) =>
    series.nights.flatMap((night) => {
      const entity = entityFor(campaign, night);
      return entity ? readSession(campaign, series, night, entity) : [];
    }),
  ),
);
