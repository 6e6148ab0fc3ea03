// The passes over each byte of a finished file. They know nothing of the vault, so a host may run them on another thread.
import { fromUtf8 } from "../../text/bytes";
import { digest } from "../../text/digest";
import { lastingUtf8, utf8 } from "../../text/utf8";
import { extensionOf } from "../../vault/paths";
import type { SiteFile } from "../files";
import type { PhraseSet } from "./phrase-set";
import { eachPhrase } from "./phrases";

export type Unsifted = Pick<SiteFile, "address" | "render" | "entries" | "isOurs">;

export interface Watch {
  hidden: PhraseSet;
  /** Of the words that real names begin with. */
  marks: string[];
}

/** What the scan has to look at more closely in one text. */
export interface Suspects {
  /** In the search index, the address of the page that the text stands for. */
  page?: string;
  /** The vault hides these somewhere. It may say them openly too. */
  phrases: [key: number, text: string][];
  words?: string;
}

export interface Sifted {
  bytes: Uint8Array;
  digest: string;
  suspects: Suspects[];
}

/** Renders and sifts each file, and gives the results in the files' order. */
export type Sifter = (files: readonly Unsifted[], watch?: Watch) => AsyncIterable<Sifted> | Iterable<Sifted>;

/** A part of the search index is read as its entries, and any other file whole. */
function textsIn(address: string, content: string): { page?: string; text: string }[] {
  if (!address.startsWith("search/")) return [{ text: content }];
  const entries = JSON.parse(content.slice(content.indexOf("["), content.lastIndexOf(")"))) as string[][];
  return entries.map(([page = "", ...texts]) => ({ page, text: texts.join("\n") }));
}

/** A tag, and what it says to a reader. */
const TAG =
  /<[^>]*? (?:alt|aria-label|title|description" content|title" content)="([^">]*)"[^>]*>|<(style|pubDate|guid|link)(?: [^>]*)?>[^<]*<\/\2>|<[^>]*>/g;

/** What a reader could find in a file, less the markup, whose words are no names. */
function readable(address: string, content: string): string {
  const extension = extensionOf(address);
  if (extension === "css") return content.match(/\/\*[^]*?\*\/|"[^"\n]*"|'[^'\n]*'/g)?.join("\n") ?? "";
  return extension === "js" ? content : content.replace(TAG, "\n$1\n").replace(/&(amp;)?\w+;/g, " ");
}

/** The words of a file and of its name, if one of them may begin a real name. */
export function suspectWords(address: string, content: string, watch: Watch): string | undefined {
  if (watch.marks.length === 0) return undefined;
  // A joined string is flat, and so quicker to step through than a sum of two.
  const words = [address.replace(/^.*\/|\.\w+$/g, "").replaceAll("-", " "), readable(address, content)].join("\n");
  return words;
}

function suspectsIn(address: string, content: string, bytes: Uint8Array, watch: Watch): Suspects[] {
  return textsIn(address, content).flatMap(({ page, text }) => {
    const own = page === undefined ? bytes : utf8(text);
    const phrases: Suspects["phrases"] = [];
    const add = (key: number, start: number, end: number): number =>
      phrases.push([key, fromUtf8(own.subarray(start, end)) ?? ""]);
    eachPhrase(own, true, add, watch.hidden);
    const words = suspectWords(address, text, watch);
    return words || phrases.length > 0 ? [{ page, phrases, words }] : [];
  });
}

export function sift({ address, render, isOurs }: Unsifted, watch?: Watch, encode = lastingUtf8): Sifted {
  const content = render();
  const bytes = encode(content);
  return { bytes, digest: digest(bytes), suspects: watch && !isOurs ? suspectsIn(address, content, bytes, watch) : [] };
}

export function* siftInTurn(files: readonly Unsifted[], watch?: Watch): Iterable<Sifted> {
  for (const file of files) yield sift(file, watch);
}
