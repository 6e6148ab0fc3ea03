// The blocks that are drawn, by the name that `find.ts` gives them. To add one, write its reader, list it here, and
// give a new kind of `Block` its look in site/blocks/. Any other block is left out, and the GM is told.
import { readAttachment } from "./attachments";
import type { BlockReader } from "./context";
import { readInlineQuery, readQuery } from "./dataview/results";
import { readDice } from "./dice";
import { readMap } from "./leaflet";
import { readStatBlock } from "./statblock";
import { readFrame } from "./youtube";

interface Kind {
  read: BlockReader;
  /** A session's record is shown unasked, and a map, a monster or a book in it may be there for the GM's use. */
  needsPublishing?: true;
}

export const READERS = new Map<string, Kind>([
  ["leaflet", { read: readMap, needsPublishing: true }],
  ["statblock", { read: readStatBlock, needsPublishing: true }],
  ["PDF", { read: readAttachment("pdf"), needsPublishing: true }],
  ["audio", { read: readAttachment("audio"), needsPublishing: true }],
  ["audio-player", { read: readAttachment("audio"), needsPublishing: true }],
  ["dataview", { read: readQuery }],
  ["inline query", { read: readInlineQuery }],
  ["dice", { read: readDice }],
  ["<iframe>", { read: readFrame }],
]);
