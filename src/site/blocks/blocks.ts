// How a page draws what other plugins put in a note, one file each. There are two ways to add to it.
// - A block that asks about the vault is first read for one reader (audience/blocks/readers.ts), and joins `drawBlock`.
// - What is only a way to lay out text that the reader already sees is a markdown-it plugin, and joins `LAYOUTS`.
import type { PluginSimple } from "markdown-it";
import type { VNode } from "preact";
import { renderToString } from "preact-render-to-string";
import type { Block } from "../../audience/blocks/block";
import { attachment } from "./attachments";
import { queryList, queryTable } from "./dataview";
import type { Drawing } from "./drawing";
import { icons } from "./icons";
import { itsCallouts } from "./its-callouts";
import { leafletMap } from "./leaflet";
import { looseTables } from "./loose-tables";
import { maths } from "./maths";
import { statBlock } from "./statblock";
import { youtube } from "./youtube";

export const LAYOUTS: PluginSimple[] = [itsCallouts, looseTables, maths, youtube, icons];

function toNode(block: Block, drawing: Drawing): VNode | undefined {
  switch (block.kind) {
    case "map":
      return leafletMap(block, drawing);
    case "table":
      return queryTable(block, drawing);
    case "list":
      return queryList(block, drawing);
    case "statblock":
      return statBlock(block, drawing);
    case "pdf":
    case "audio":
      return attachment(block, drawing);
  }
}

export function drawBlock(block: Block, drawing: Drawing): string {
  const node = toNode(block, drawing);
  return node ? renderToString(node) : "";
}
