// Edits to the note of the session that is being played.
import { allowedFields, EXCLUDED_FIELDS } from "../../audience/open-fields";
import { unique } from "../../basics/collections";
import { UserError } from "../../basics/errors";
import type { Campaign } from "../../campaign/campaign";
import type { Session } from "../../campaign/sessions/sessions";
import { LOG_REGION } from "../../conventions/sessions/marks";
import { secretCallouts } from "../../markdown/secrets/cues";
import { spanAt } from "../../text/spans";
import { lineEndingOf } from "../../text/strings";
import type { Draft } from "../../vault/draft";
import { Note } from "../../vault/note";
import { appendBlock, findRegion } from "../../vault/regions";
import { fieldOf, keyOf, textsOf } from "../../vault/values";
import type { Properties } from "../../vault/yaml";

const RECAP = "## Recap";

/** The same values, under the keys as the note already spells them. */
function inOwnSpelling({ data }: Note, values: Properties): Properties {
  const spelled = (key: string): string => Object.keys(data).findLast((own) => keyOf(own) === keyOf(key)) ?? key;
  return Object.fromEntries(Object.entries(values).map(([key, value]) => [spelled(key), value]));
}

/** Once a session is marked as played its text is trusted, and a plan can look just like an account. */
function withPlansHidden({ schema }: Campaign, note: Note): string {
  if (note.body.trim() === "") return appendBlock(note.text, RECAP);
  const opened = appendBlock(note.text.slice(0, note.bodyStart), "<!-- gm-only -->");
  const closed = appendBlock(opened + lineEndingOf(note.text) + note.body, "<!-- /gm-only -->");
  const text = appendBlock(closed, RECAP);

  const started = new Note(note.path, text);
  const secrets = started.secrets(schema.isSecretHeading).spans;
  const heading = started.blocks.sections.find(({ start }) => start >= closed.length);
  const hiddenUpTo = spanAt(secrets, opened.length)?.end ?? 0;
  if (hiddenUpTo < closed.trimEnd().length || !heading || spanAt(secrets, heading.start))
    throw new UserError(
      `The plans in ${note.path} cannot be set apart, so the session was not started. Look for a code block, a comment or a gm-only mark that lacks its other half.`,
    );
  return text;
}

/** The properties that were filled in before play, and that players would now be shown. */
function plannedFields(campaign: Campaign, { entity, inGameDate, night }: Session, given: Properties): string[] {
  const filled = [...allowedFields(campaign, entity, "full"), "portrait"].filter(
    (field) => fieldOf(entity.note.data, field) !== undefined,
  );
  const others = [night.name.title && "name", entity.aliases.length > 0 && "aliases", inGameDate && "in_game_date"];
  return [...filled, ...others].flatMap((field) => (field && !(field in given) ? field : []));
}

/** What the GM would not expect of a session that has just been started. */
export function remarksOnStart({ entity: { note }, night }: Session): string[] {
  const hasCues = secretCallouts(note.text, note.blocks).some(({ cue }) => cue);
  return [
    ...(night.name.title
      ? [
          `Its title, "${night.name.title}", stays hidden too. To show it, take "name" out of its property ${EXCLUDED_FIELDS}.`,
        ]
      : []),
    ...(hasCues ? ["Its secrets with a cue stay hidden among your plans. Use Reveal this secret on each."] : []),
  ];
}

/** Marks a planned session as played, hides all that its note holds so far, and adds a heading for the record. */
export function startPlannedSession(
  draft: Draft,
  campaign: Campaign,
  session: Session,
  { recap, properties }: { recap: string; properties: Properties },
): void {
  const { note } = session.entity;
  const planned = plannedFields(campaign, session, properties);
  const excluded = unique([...textsOf(fieldOf(note.data, EXCLUDED_FIELDS)), ...planned]);
  const started = withPlansHidden(campaign, note);
  draft.edit(note.path, () => (recap ? appendBlock(started, recap) : started));
  const flag = Object.entries(note.data).some(([key, value]) => keyOf(key) === "played" && value === false);
  draft.setProperties(
    note.path,
    inOwnSpelling(note, {
      ...properties,
      status: "played",
      ...(flag && { played: true }),
      ...(planned.length > 0 && { [EXCLUDED_FIELDS]: excluded }),
    }),
  );
}

/** The end of the record's last line, or of its heading if that is still empty. */
function endOfRecord({ schema }: Campaign, { entity: { note }, night }: Session): number | undefined {
  const { parts } = night.choice;
  const heading = parts.findLast(({ kind }) => kind === "account" || kind === "recap")?.under.at(-1);
  const end = parts.flatMap(({ lines }) => lines).at(-1)?.leaf.end ?? heading?.contentStart;
  if (end === undefined) return undefined;
  const at = note.text.slice(0, end).trimEnd().length;
  // A comment that opens in that line may run on for some paragraphs.
  return spanAt(note.secrets(schema.isSecretHeading).spans, at - 1)?.end ?? at;
}

/** Adds a list item to the end of a session's record. */
export function addToRecord(draft: Draft, campaign: Campaign, session: Session, line: string): void {
  const { note } = session.entity;
  if (session.wrapUp ?? findRegion(note.text, LOG_REGION))
    throw new UserError(
      `The record of ${note.path} comes from an export or a wrap-up. Write in it there, or begin tonight's with New session.`,
    );
  const trial = new Note(note.path, `- ${line}\n\nMore.`);
  if (spanAt(trial.secrets(campaign.schema.isSecretHeading).spans, trial.text.length - 1))
    throw new UserError(
      "That line opens a secret and does not close it, so it would hide all below. Close the secret.",
    );
  const at = endOfRecord(campaign, session);
  if (at === undefined) return draft.edit(note.path, (text) => appendBlock(text, `${RECAP}\n\n- ${line}`));
  const eol = lineEndingOf(note.text);
  const followsItem = note.text.startsWith("- ", note.text.lastIndexOf("\n", at - 1) + 1);
  draft.replace(note.path, { start: at, end: at }, `${followsItem ? eol : eol + eol}- ${line}`);
}
