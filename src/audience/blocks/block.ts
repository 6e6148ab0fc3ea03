// What another plugin's block comes to for one reader. Each text in it is Markdown as in a `PlayerText`, and nothing of
// the block's source is left in it.
import type { PlayerText } from "../player-text";

export interface Pin {
  /** The id of the page that it leads to. */
  page?: string;
  /** A heading of that page. */
  heading?: string;
  /** Plain text. */
  label: string;
  description?: string;
  /** From the picture's top left corner, in the map's `unit`. */
  x: number;
  y: number;
}

export interface MapBlock {
  kind: "map";
  image: string;
  /** A share of the picture's width and height, or pixels of the picture as the vault has it. */
  unit: "share" | "pixel";
  pins: Pin[];
}

export interface TableBlock {
  kind: "table";
  /** A column has the GM's own title, or shows one property, or goes without a title. */
  columns: { title?: string; field?: string }[];
  rows: string[][];
}

export interface ListItem {
  text: string;
  task?: "open" | "done";
  items?: ListItem[];
}

export interface ListBlock {
  kind: "list";
  items: ListItem[];
}

export interface StatBlock {
  kind: "statblock";
  name: string;
  /** Size, type and alignment. */
  summary: string;
  image?: string;
  /** The six of Dungeons & Dragons, in their usual order. */
  abilities: string[];
  lines: { field: string; text: string }[];
  sections: { field: string; entries: { name: string; text: string }[] }[];
}

export interface FileBlock {
  kind: "pdf" | "audio";
  path: string;
  /** Only what the GM wrote as its label, since a file's name may tell a secret. */
  label: string;
}

export type Block = MapBlock | TableBlock | ListBlock | StatBlock | FileBlock;

/** A text as a page shows it. Its links and images include those of its blocks. */
export interface DrawnText extends PlayerText {
  /** By the number in the mark that stands for each. */
  blocks: Map<number, Block>;
}

/** Stands for a block in a text. No HTML entity can produce these two control characters. */
export const BLOCK_MARK = /\x82(\d+)\x83/g;

export function blockMark(number: number): string {
  return `\x82${number}\x83`;
}

/** For the GM's eyes: a block that a page does not show, or shows only in part. It is no part of any view. */
export interface Omission {
  /** The path of the note that holds it. */
  path: string;
  /** What the block is, such as `dataviewjs` or `PDF`. */
  block: string;
  /** A whole sentence or two, with the remedy if there is one. */
  reason: string;
}
