// An export's text is filed so that it reads literally, yet a mark of a secret must mean there what it means in a note.
// So the secrets are found first, and each is written inside a mark that holds whatever is escaped around it.
import type { Campaign } from "../../campaign/campaign";
import { parseBlocks } from "../../markdown/blocks";
import { findSecrets } from "../../markdown/secrets/secrets";
import { escapeMarkdown } from "../../markdown/writing";
import { isSecretKind } from "../../text/secret-words";
import { subtractSpans, type Span } from "../../text/spans";

type Write = (text: string) => string;

const COMMENT = /^%%((?:[^%]|%(?!%))*[^%])%%$/;
const CALLOUT = /^( {0,3}> ?\[!([\w-]+)(?:\|[\p{L}\d ,.'’-]*)?\])(.*(?:\n {0,3}>.*)*)$/u;
const LIST_ITEM = /^[ \t]*([-+]|\d+[.)]) /;
/** The marks that `withSecretsKept` writes. Escaped text holds none of them. */
const WRITTEN_MARK = /(%%|<!-- \/?gm-only -->|\[![^\]\\\n]*\])/;

function secretsIn({ schema }: Campaign, text: string): Span[] {
  return findSecrets(text, parseBlocks(text, 0), schema.isSecretHeading).spans;
}

/**
 * A comment stays one, and so does a callout, which may name who is let in. A labelled list item needs nothing more, and
 * wrapping it would break the list. Any other mark is wrapped.
 */
function marked(campaign: Campaign, secret: string, isOnOwnLines: boolean): string {
  const comment = COMMENT.exec(secret)?.[1];
  if (comment) return `%%${escapeMarkdown(comment)}%%`;
  const [, head, kind = "", rest = ""] = CALLOUT.exec(secret) ?? [];
  if (head && isOnOwnLines && isSecretKind(kind)) return head + escapeMarkdown(rest);
  const escaped = escapeMarkdown(secret);
  if (isOnOwnLines && LIST_ITEM.test(secret) && withoutSecrets(campaign, escaped).trim() === "") return escaped;
  return `<!-- gm-only -->${escaped}<!-- /gm-only -->`;
}

/** An export's text as Markdown. `write` is given each stretch that is not secret. */
export function withSecretsKept(campaign: Campaign, text: string, write: Write): string {
  let [markdown, from] = ["", 0];
  for (const { start, end } of secretsIn(campaign, text)) {
    const secret = text.slice(start, end).trimEnd();
    const isOnOwnLines = start === 0 || text[start - 1] === "\n";
    markdown += write(text.slice(from, start)) + (secret && marked(campaign, secret, isOnOwnLines));
    from = start + secret.length;
  }
  return markdown + write(text.slice(from));
}

export function withoutSecrets(campaign: Campaign, text: string): string {
  const open = subtractSpans({ start: 0, end: text.length }, secretsIn(campaign, text));
  return open.map(({ start, end }) => text.slice(start, end)).join("\n");
}

/** Rewrites Markdown that `withSecretsKept` gave, and leaves its marks as they are. */
export function betweenMarks(markdown: string, rewrite: Write): string {
  const parts = markdown.split(WRITTEN_MARK);
  return parts.map((part, index) => (index % 2 === 0 ? rewrite(part) : part)).join("");
}

/** Whether a log was filed with its marks escaped, as the first release did. `text` is what it was filed from. */
export function hasLostItsMarks(campaign: Campaign, markdown: string, text: string): boolean {
  return !WRITTEN_MARK.test(markdown) && secretsIn(campaign, text).length > 0;
}
