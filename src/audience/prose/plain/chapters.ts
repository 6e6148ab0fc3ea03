import { groupBy } from "../../../basics/collections";
import type { ChapterView, SessionView, View } from "../../player-view";
import { isA } from "../lookups";
import { hasRecord } from "../sentences";
import { SOURCE } from "../sources";
import { isQuotable, quoted, storyOf } from "../story";
import { line, type Line, type Lines } from "./line";
import { plainTitles, summarySentences, tellsOfPlay } from "./sessions";
import { titleIn } from "./titles";

/** The place that most of its sessions name, if more than one does. */
function chiefPlace(sessions: SessionView[]): Line | undefined {
  const places = sessions.flatMap(({ cast }) => cast.filter((page) => isA(page, "location")));
  const [[place, again] = []] = [...groupBy(places, ({ id }) => id).values()].sort((a, b) => b.length - a.length);
  if (!place || !again) return undefined;
  const visits = sessions.filter(({ cast }) => cast.includes(place));
  return line(place.name, ...visits.map(({ number }) => SOURCE.appears(place.name, number)));
}

/** A short line from early in the chapter. The sessions' summaries stand below it, so it is none of their sentences. */
function epigraphOf(view: View, sessions: SessionView[]): Line | undefined {
  const opening = sessions.slice(0, 2);
  const inSummaries = new Set(opening.flatMap((session) => summarySentences(view, session)));
  const chosen = opening
    .flatMap(storyOf)
    .find((each) => each.kind === "prose" && isQuotable(each) && tellsOfPlay(view, each) && !inSummaries.has(each));
  return chosen && line(quoted(chosen), chosen.text);
}

export function chapterProse(view: View, { page, sessions }: ChapterView): Lines {
  const told = sessions.filter(hasRecord);
  if (told.length === 0) return {};
  const given = line(titleIn(page.name), SOURCE.name(page.name));
  return { title: given ?? chiefPlace(told) ?? plainTitles(view).get(told[0]), epigraph: epigraphOf(view, told) };
}
