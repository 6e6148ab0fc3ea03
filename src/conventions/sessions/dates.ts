// When the sessions of a series were played.
import { unique } from "../../basics/collections";
import { dateOrderIn, readRealDate } from "../real-dates";
import type { Entry } from "./entries";
import { writtenDate } from "./marks";

/** Any earlier date is the game's own, such as `date: 1492-06-01`. */
const FIRST_YEAR_OF_PLAY = "1970";

function dateText({ note, heading }: Entry): string {
  const places = heading ? [heading.title] : [writtenDate(note), note.name, note.blocks.sections[0]?.title];
  return places.find((text) => readRealDate(text, "day first") !== undefined) ?? "";
}

/** One date such as 25/12/2026 tells how all the dates of a series are written. */
export function datesOf(entries: readonly Entry[]): (string | undefined)[] {
  const texts = entries.map(dateText);
  const orders = unique(texts.flatMap((text) => dateOrderIn(text) ?? []));
  return texts.map((text) => {
    const date = readRealDate(text, orders.length === 1 ? orders[0] : undefined);
    return date && date >= FIRST_YEAR_OF_PLAY ? date : undefined;
  });
}
