import { plainText } from "../../../audience/player-text";

/** The words of a stretch of a note, with its secrets and without the marks around them. */
export function readable(markdown: string): string {
  return plainText(markdown.replace(/<!-- \/?(campaign-vault:|gm-only|spoiler).*?-->|%%|^```[^]*?^```/gm, ""));
}
