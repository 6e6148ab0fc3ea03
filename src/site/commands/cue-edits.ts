// The edits by which the Reveal command gives a secret its cue. Only a callout can carry one, so any other secret
// becomes a callout, which then stands outside whatever hid it before.
import { UserError } from "../../basics/errors";
import { secretCallouts, writeMark, type Cue } from "../../markdown/secrets/cues";
import { withoutEmphasis } from "../../markdown/secrets/labels";
import { isGmName, isSecretLabel } from "../../text/secret-words";
import { spanAt, subtractSpans, type Span } from "../../text/spans";
import { lineEndingOf } from "../../text/strings";
import { Note } from "../../vault/note";

export interface Edit extends Span {
  text: string;
}

const WRAPPED = /^(?:\|\|([^]*)\|\||>!([^]*)!<|[([]([^]*:[^]*)[)\]])$/;
const LABEL = /^(?:[-*+] +)?([^:\n]{2,50}):[*_=]* */;

function withoutMarks(written: string): string {
  const inner = WRAPPED.exec(written)?.slice(1).find(Boolean) ?? written;
  const label = withoutEmphasis(LABEL.exec(inner)?.[1] ?? "");
  return isSecretLabel(label) || isGmName(label) ? inner.replace(LABEL, "") : inner;
}

/** What the cursor points at within a secret, and the lines of the callout that it becomes, less the mark. */
function passageAt(note: Note, secret: Span, offset: number): Span & { lines: string } {
  const { text, blocks } = note;
  const holds = ({ start, end }: Span): boolean => secret.start <= start && start <= offset && offset < end;
  const callout = secretCallouts(text, blocks).find(holds);
  if (callout) return { ...callout, lines: text.slice(callout.mark.end, callout.end).trimEnd() };

  const comment = spanAt(blocks.comments, offset);
  const block = comment ?? blocks.listItems.findLast(holds) ?? spanAt(blocks.leaves, offset) ?? secret;
  const [start, end] = [Math.max(block.start, secret.start), Math.min(block.end, secret.end)];
  const words = withoutMarks(comment?.text ?? text.slice(start, end).trim());
  return { start, end, lines: lineEndingOf(text) + words.replace(/^(?!\n)/gm, "> ") };
}

function applied(text: string, edits: readonly Edit[]): string {
  const lastFirst = [...edits].sort((a, b) => b.end - a.end);
  return lastFirst.reduce((all, edit) => all.slice(0, edit.start) + edit.text + all.slice(edit.end), text);
}

export function cueEdits(note: Note, offset: number, cue: Cue, isSecretHeading: (title: string) => boolean): Edit[] {
  const { text, blocks } = note;
  const secretsIn = (one: Note): Span[] => one.secrets(isSecretHeading).spans;
  const secret = spanAt(secretsIn(note), offset) as Span;
  const callout = secretCallouts(text, blocks).find(({ start, end }) => start === secret.start && offset < end);
  if (callout) return [{ ...callout.mark, text: writeMark(cue) }];

  const { start, end, lines } = passageAt(note, secret, offset);
  const eol = lineEndingOf(text);
  const opensLine = secret.start === note.bodyStart || text[secret.start - 1] === "\n";
  const place = opensLine ? secret.start : Math.max(end, spanAt(blocks.leaves, end - 1)?.end ?? end);
  const before = text.slice(note.bodyStart, place);
  const gap = before.trim() === "" || /\n\r?\n$/.test(before) ? "" : before.endsWith("\n") ? eol : eol + eol;
  const written = gap + writeMark(cue) + lines + eol + eol;
  const added = written.replace("[", "> [");
  const edits =
    place === start || place === end
      ? [{ start, end, text: added }]
      : [
          { start, end, text: "" },
          { start: place, end: place, text: added },
        ];

  // Taking a heading or a label away would show all that stands below it.
  const openWords = (one: Note): string =>
    subtractSpans({ start: 0, end: one.text.length }, secretsIn(one))
      .map((span) => one.text.slice(span.start, span.end).replace(/\s/g, ""))
      .join("");
  if (openWords(new Note(note.path, applied(text, edits))) !== openWords(note) || !/[\p{L}\p{N}]/u.test(lines)) {
    throw new UserError(
      `${note.path}, line ${note.lineAt(offset)}: this cannot be revealed by itself. Put the cursor in the secret's own text, or write it in a callout that begins "> ${writeMark(cue)}".`,
    );
  }
  return edits;
}
