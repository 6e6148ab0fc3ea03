// The secrets of a note as the GM is shown them: each with who may read it, and from when.
import type { Campaign } from "../campaign/campaign";
import type { Entity } from "../campaign/entity";
import { sessionCalled } from "../campaign/sessions/sessions";
import { withOpened } from "../markdown/secrets/cues";
import { followEdits } from "../text/follow-edits";
import { listed } from "../text/phrasing";
import { inOrder, mergeSpans, subtractSpans, type Span } from "../text/spans";
import { Note } from "../vault/note";
import { markedSecretsOf, secretsOf } from "./open-parts";
import { cuedCallouts, type CuedCallout } from "./revealed";
import { sightOf } from "./sight";
import { withheldFrom } from "./withheld";

export interface SecretPart extends Span {
  /**
   * `waiting` has a reveal whose session is still to come, `unmarked` is hidden only because it looks secret, and
   * `withheld` is no secret but is not on the site either, such as prep.
   */
  kind: "gm" | "waiting" | "revealed" | "unmarked" | "withheld";
  readers: string;
}

const OWN_COMMENT = /^<!--\s*\/?campaign-vault:(?:(?!-->)[^])*-->\s*$/;

/** A note with the text that the editor holds, which may be newer than the campaign's. */
export function asTyped(entity: Entity, text: string): Entity {
  return text === entity.note.text ? entity : { ...entity, note: new Note(entity.path, text) };
}

/** The note once every reveal in it has come, with the same offsets. What is still secret then is the GM's alone. */
export function afterAllReveals(campaign: Campaign, entity: Entity): Entity {
  const understood = cuedCallouts(campaign, entity.note).filter(({ reveal }) => !reveal.problem);
  return asTyped(entity, withOpened(entity.note.text, understood));
}

function readersOf({ cue, reveal: { pcs, session, isDue } }: CuedCallout, isNoteHidden: boolean): string {
  const who = pcs.length > 0 ? listed(pcs.map(({ name }) => name)) : "All players";
  const when = session ? sessionCalled(session) : cue?.from;
  const clauses = [who, when && `${isDue ? "since" : "from"} ${when}`, isNoteHidden && "if they can see this note"];
  return clauses.filter(Boolean).join(", ");
}

/** In order, and without overlap. It reads this one text, and asks the campaign only what is already worked out. */
export function secretParts(campaign: Campaign, stored: Entity, text: string): SecretPart[] {
  const entity = asTyped(stored, text);
  const callouts = cuedCallouts(campaign, entity.note);
  const understood = callouts.filter(({ reveal }) => !reveal.problem);
  const inTheEnd = afterAllReveals(campaign, entity);
  const [hidden, marked] = [secretsOf(campaign, inTheEnd), markedSecretsOf(campaign, inTheEnd)];

  const forGm = marked.flatMap((span): SecretPart | [] => {
    if (OWN_COMMENT.test(text.slice(span.start, span.end))) return [];
    const problem = callouts.find(({ start }) => start === span.start)?.reveal.problem;
    return { start: span.start, end: span.end, kind: "gm", readers: `GM only${problem ? `, because ${problem}` : ""}` };
  });
  const unmarked = hidden
    .flatMap((span) => subtractSpans(span, marked))
    .map((span): SecretPart => ({ ...span, kind: "unmarked", readers: "Hidden, because it looks like a secret" }));
  const isNoteHidden = understood.length > 0 && !sightOf(campaign, stored).isSeen;
  const cued = understood.flatMap((callout) => {
    const inner = understood.filter(({ start }) => callout.start < start && start < callout.end);
    const [kind, readers] = [callout.reveal.isDue ? "revealed" : "waiting", readersOf(callout, isNoteHidden)] as const;
    return subtractSpans(callout, mergeSpans([...hidden, ...inner])).map((span) => ({ ...span, kind, readers }));
  });
  // What is prep depends on a whole series of notes, so it is known only of the text that the campaign has read.
  const secrets = mergeSpans([...hidden, ...understood]);
  const withheld = followEdits(withheldFrom(campaign, stored), stored.note.text, text).flatMap((part) =>
    subtractSpans(part, secrets).map((span): SecretPart => ({ ...span, kind: "withheld", readers: part.label })),
  );
  return inOrder([...forGm, ...unmarked, ...cued, ...withheld]).filter(({ start, end }) =>
    /[^\s>]/.test(text.slice(start, end)),
  );
}
