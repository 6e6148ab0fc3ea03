import { everySession, viewFor } from "../../../audience/player-view";
import { withDerivedProse } from "../../../audience/prose/derived";
import { TABLE } from "../../../audience/reader";
import { entityWithId } from "../../../audience/visibility";
import { UserError } from "../../../basics/errors";
import { type Entity } from "../../../campaign/entity";
import { headingAnchor } from "../../../campaign/sessions/references";
import { textInput, type Input, type Outcome } from "../../../commands/command";
import { findNote } from "../../../commands/find-note";
import type { Job } from "../../../commands/job";
import { hash } from "../../../text/bytes";
import { count } from "../../../text/phrasing";
import { ancestorsOf, joinPath } from "../../../vault/paths";
import { draftsFolder, findDraft } from "../drafts/drafts";
import { HIDDEN_UNTIL_RELEASED, saveDraft } from "../drafts/save";
import { linkTo } from "../linking";
import { deckOf } from "../slides";

/** A comment, which Marp keeps off the slides. */
const NOTICE =
  '<!-- A draft, hidden from the site. To release it, run "Release draft to players" or set publish to true. -->';

export async function slides(job: Job, input: Input): Promise<Outcome> {
  const campaign = await job.campaign();
  const view = await withDerivedProse(campaign, await viewFor(campaign, TABLE, { pace: job.pace }), job.pace);
  const given = textInput(input, "note");
  const path = given ? findNote(campaign, given).path : view.sessions.at(-1)?.page.id;
  if (!path) throw new UserError("Players can see no played session yet. Mark one `status: played`, or name a note.");
  const page = view.pages.get(path);
  if (!page || !(page.body || everySession(view).some((session) => session.page === page)))
    throw new UserError(`${path}: players cannot read this note, so it makes no slides. Set \`publish: true\` in it.`);

  const entity = entityWithId(campaign, path) as Entity;
  const [key, folder] = [`slides-${hash(entity.note.path + headingAnchor(entity))}`, draftsFolder(campaign, "Slides")];
  const toRoot = "../".repeat(ancestorsOf(findDraft(campaign, key)?.path ?? joinPath(folder, "deck")).length);
  const escaped = (image: string): string =>
    encodeURI(image).replace(/[()#?]/g, (sign) => `%${sign.charCodeAt(0).toString(16)}`);
  const deck = deckOf(view, page, (image) => toRoot + escaped(image));
  const note = await saveDraft(job, {
    key,
    type: "note",
    folder,
    name: `Slides - ${page.name}`,
    notice: NOTICE,
    properties: { marp: true, paginate: true, slides_of: linkTo(campaign, entity, page.name) },
    regions: { slides: deck.join("\n\n---\n\n") },
  });
  return {
    summary: [`Made ${count(deck.length, "slide")} of ${page.name}. ${HIDDEN_UNTIL_RELEASED}`],
    note,
    data: { slides: deck.length },
  };
}
