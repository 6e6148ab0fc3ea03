import { cached } from "../../basics/collections";
import { wordsOf } from "../../text/fold";
import { isSecretTitle } from "../../text/secret-words";
import { escapeRegExp } from "../../text/strings";
import type { Config } from "./config";

/** A test of a heading or a callout's title, blind to case, emoji, bold and numbering. */
export function secretHeadingTest(
  config: Pick<Config, "secret_headings" | "public_headings">,
): (title: string) => boolean {
  const added = config.secret_headings.map(wordsOf).filter(Boolean);
  const own = added.length > 0 ? new RegExp(`(^| )(${added.map(escapeRegExp).join("|")})( |$)`) : undefined;
  const exempt = new Set(config.public_headings.map(wordsOf));
  return cached((title) => {
    const text = title.replace(/<[^>]*>|\s\^[\w-]+$/g, "");
    const words = wordsOf(text);
    return !exempt.has(words) && (isSecretTitle(text) || (own?.test(words) ?? false));
  });
}
