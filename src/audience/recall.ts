// Most edits are to the text of a note that nothing else draws on. A large vault's view is then the last one with that
// note's body derived again. Every note is compared by its content, and any other change means a whole new view.
import type { Pace } from "../basics/pace";
import { flatMapPaced } from "../basics/paced";
import { hasType, type Campaign } from "../campaign/campaign";
import type { Entity } from "../campaign/entity";
import { playersMark } from "../campaign/people/players";
import { sessionsOf } from "../campaign/sessions/sessions";
import type { Reveal } from "../conventions/schema/config";
import { META_FOLDER } from "../conventions/schema/meta-note";
import { digest } from "../text/digest";
import type { Note } from "../vault/note";
import { isInside } from "../vault/paths";
import { playerAudience } from "./audience";
import { keepPage, keepView, positionsIn, restoreView, type Derived, type KeptView } from "./kept-view";
import { marksIn } from "./marks";
import { bodyOf, type PlayerText } from "./player-text";
import { askedForParts } from "./reach";

export interface ViewMemory {
  /** Of all but the notes that the view was derived from. */
  basis: string;
  /** Of each note, in the campaign's order. */
  texts: string[];
  /** Of all that the rest of the view takes from each note. Empty if that includes its text. */
  outlines: string[];
  view: KeptView;
}

/** All that can differ from the view that was remembered. */
export interface Edits {
  notes: Entity[];
  /** The ids of the pages that one of them has begun or ceased to link to. */
  relinked: Set<string>;
}

/** Beyond this a whole view is about as quick. */
const MOST_EDITS = 200;

function basisOf(campaign: Campaign, reveal: Reveal): string {
  const { today, ledger, vault } = campaign;
  return digest([reveal, today, ledger.source, playersMark(campaign), vault.files.join("\n")].join("\0"));
}

const markOf = ({ text, problem }: Note): string => digest(problem ? `${problem.message}\0${text}` : text);

/** The bodies of sessions, PCs, events and the like feed records, statistics and the timeline. */
function standsAlone(campaign: Campaign, entity: Entity): boolean {
  if (entity.note.problem || askedForParts.has(entity)) return false;
  if (!campaign.schema.types.has(entity.type ?? "")) return !isInside(entity.path, META_FOLDER);
  return hasType(campaign, entity, "entity") && !hasType(campaign, entity, "pc") && !hasType(campaign, entity, "event");
}

/** A body has a say in its note's name, type and marks, by its title, tags and inline fields. */
function outlineOf(campaign: Campaign, entity: Entity): string {
  const { note, name, type } = entity;
  const { hiddenReason, optsIn } = marksIn(campaign)(entity);
  return digest(`${name}\0${type}\0${hiddenReason}\0${optsIn}\0${note.text.slice(0, note.bodyStart)}`);
}

const embeddedIn = (text: PlayerText | undefined): string[] => (text?.markdown.includes("![[") ? text.links : []);

export async function rememberView(
  campaign: Campaign,
  reveal: Reveal,
  derived: Derived,
  pace: Pace,
): Promise<ViewMemory> {
  const { pages, sessions } = derived.view;
  // Any note may be named as a session's wrap-up.
  const documents = sessionsOf(campaign)
    .flatMap((session) => [session, ...session.otherNotes])
    .flatMap(({ plan, playNotes, wrapUp }) => [plan?.path, playNotes?.path, wrapUp?.path]);
  const drawnOn = new Set([
    ...documents,
    ...sessions.flatMap(({ record }) => embeddedIn(record)),
    ...(await flatMapPaced(pages.values(), pace, ({ body }) => embeddedIn(body))),
  ]);
  return {
    basis: basisOf(campaign, reveal),
    texts: await flatMapPaced(campaign.entities, pace, ({ note }) => markOf(note)),
    outlines: await flatMapPaced(campaign.entities, pace, (entity) =>
      standsAlone(campaign, entity) && !drawnOn.has(entity.path) ? outlineOf(campaign, entity) : "",
    ),
    view: await keepView(campaign, derived, pace),
  };
}

/** The positions of the notes that have changed, unless a change may reach beyond its note's body. */
async function findEdits(campaign: Campaign, memory: ViewMemory, pace: Pace): Promise<number[] | undefined> {
  const edits: number[] = [];
  for (let at = 0; at < campaign.entities.length; at++) {
    const pause = pace();
    if (pause) await pause;
    const entity = campaign.entities[at] as Entity;
    if (markOf(entity.note) === memory.texts[at]) continue;
    const isConfined = standsAlone(campaign, entity) && outlineOf(campaign, entity) === memory.outlines[at];
    if (!isConfined || edits.push(at) > MOST_EDITS) return undefined;
  }
  return edits;
}

/** The view that `playerView` would give, or undefined if that is in any doubt. It brings `memory` up to date. */
export async function recallView(
  campaign: Campaign,
  reveal: Reveal,
  memory: ViewMemory,
  pace: Pace,
): Promise<(Derived & { edits: Edits }) | undefined> {
  const changed = memory.basis === basisOf(campaign, reveal) && (await findEdits(campaign, memory, pace));
  if (!changed) return undefined;
  const derived = await restoreView(campaign, memory.view, reveal, pace);
  const audience = playerAudience(campaign, derived.exposure);
  const positionOf = positionsIn(campaign);
  const edits: Edits = { notes: [], relinked: new Set() };

  for (const at of changed) {
    await pace();
    const entity = campaign.entities[at] as Entity;
    memory.texts[at] = markOf(entity.note);
    edits.notes.push(entity);
    const page = derived.view.pages.get(entity.path);
    if (!page?.body) continue;
    const [before, after] = [page.body, bodyOf(audience, entity)];
    // An image may be a map, which has a page of its own.
    if (before.images.join("\n") !== after.images.join("\n")) return undefined;
    page.body = after;
    memory.view.pages[memory.view.pages.findIndex(([own]) => own === at)] = keepPage(page, positionOf);
    const [was, is] = [new Set(before.links), new Set(after.links)];
    for (const id of [...was, ...is]) if (was.has(id) !== is.has(id)) edits.relinked.add(id);
    for (const id of embeddedIn(after)) memory.outlines[positionOf(id)] = "";
  }
  campaign.entities.forEach((entity, at) => {
    if (askedForParts.has(entity)) memory.outlines[at] = "";
  });
  return { ...derived, edits };
}
