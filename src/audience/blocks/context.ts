// What the reader of one kind of block is given.
import type { Campaign } from "../../campaign/campaign";
import type { Entity } from "../../campaign/entity";
import { Note } from "../../vault/note";
import type { Audience } from "../audience";
import { pipedLink, toPlayerText } from "../player-text";
import type { View } from "../view";
import type { Block } from "./block";

/** One reader's view, for as long as its blocks are being read. */
export interface Scope {
  campaign: Campaign;
  audience: Audience;
  view: View;
  isGm: boolean;
}

export interface BlockContext {
  scope: Scope;
  /** The note that holds the block. */
  entity: Entity;
  /** The pages and images that the block refers to, which its reader adds to. */
  uses: { links: string[]; images: string[] };
  /** Tells the GM why something is not shown. */
  omit: (reason: string) => undefined;
}

/** A text takes the block's place in its sentence. */
export type BlockReader = (source: string, context: BlockContext) => Block | string | undefined;

const ONLY_WORDS = /^[\p{L}\p{N} ,.+()'/-]*$/u;

/** A scrap of a block's source, treated as a note's text is: without secrets, real names and links to hidden notes. */
export function openScrap({ scope: { audience }, entity, uses }: BlockContext, scrap: string): string {
  if (ONLY_WORDS.test(scrap)) return audience.rename(scrap).trim();
  const note = new Note("", `\n${audience.clean(`${scrap}\n`)}`);
  const { markdown, links, images } = toPlayerText(audience, entity, [{ start: 0, end: note.text.length }], note);
  uses.links.push(...links);
  uses.images.push(...images);
  return markdown.trim();
}

/** `id` must be that of a page in the view. */
export function linkTo({ uses }: BlockContext, id: string, label: string): string {
  if (/[[\]#|]/.test(id)) return label;
  uses.links.push(id);
  return pipedLink(id, label);
}
