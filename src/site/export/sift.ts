// The passes over each byte of a finished file. They know nothing of the vault, so a host may run them on another thread.
import { digest } from "../../vault/digest";
import { fromUtf8 } from "../../vault/text";
import { lastingUtf8, utf8 } from "../../vault/utf8";
import type { PhraseSet } from "./phrase-set";
import { eachPhrase } from "./phrases";

export interface Unsifted {
  address: string;
  render: () => string;
  /** It holds nothing from the vault. */
  isOurs?: boolean;
}

/** The phrases of one text that the vault hides somewhere. It may say them openly too. */
export interface Suspects {
  /** In the search index, the address of the page that the text stands for. */
  page?: string;
  phrases: [key: number, text: string][];
}

export interface Sifted {
  bytes: Uint8Array;
  digest: string;
  suspects: Suspects[];
}

/** Renders and sifts each file, and gives the results in the files' order. */
export type Sifter = (files: readonly Unsifted[], hidden?: PhraseSet) => AsyncIterable<Sifted> | Iterable<Sifted>;

/** A part of the search index is read as its entries, and any other file whole. */
export function textsIn(address: string, content: string): { page?: string; text: string }[] {
  if (!address.startsWith("search/")) return [{ text: content }];
  const entries = JSON.parse(content.slice(content.indexOf("["), content.lastIndexOf(")"))) as string[][];
  return entries.map(([page = "", ...texts]) => ({ page, text: texts.join("\n") }));
}

export function sift({ address, render, isOurs }: Unsifted, hidden?: PhraseSet, encode = lastingUtf8): Sifted {
  const content = render();
  const bytes = encode(content);
  const suspects: Suspects[] = [];
  for (const { page, text } of hidden && !isOurs ? textsIn(address, content) : []) {
    const own = page === undefined ? bytes : utf8(text);
    const phrases: Suspects["phrases"] = [];
    eachPhrase(own, true, (key, start, end) => phrases.push([key, fromUtf8(own.subarray(start, end)) ?? ""]), hidden);
    if (phrases.length > 0) suspects.push({ page, phrases });
  }
  return { bytes, digest: digest(bytes), suspects };
}

export function* siftInTurn(files: readonly Unsifted[], hidden?: PhraseSet): Iterable<Sifted> {
  for (const file of files) yield sift(file, hidden);
}
