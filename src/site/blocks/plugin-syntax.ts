// A teaser and the search index show a text's words without drawing it, and so must not show a plugin's syntax either.
import { withoutAdmonitionOptions } from "../../markdown/syntax/callouts";
import { withoutIcons } from "./icons";
import { formulasAsText } from "./maths";

export function withoutPluginSyntax(markdown: string): string {
  return formulasAsText(withoutIcons(withoutAdmonitionOptions(markdown)));
}
