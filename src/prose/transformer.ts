import type { PlayerView } from "../campaign/view/player-view";

/** Turns what players know about one note into that note's prose. */
export interface Transformer<Slice = unknown> {
  name: string;
  /** One slice for each note that it writes to, by page id. A pure function of the view. */
  slices(view: PlayerView): [id: string, slice: Slice][];
  /** The properties, made only of what the slice says. */
  plain(slice: Slice): Record<string, string | undefined>;
}
