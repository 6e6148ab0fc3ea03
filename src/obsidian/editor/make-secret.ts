// The command "Make selection secret". It edits as typing does, so the editor's own undo takes it back.
import { Notice, type Editor, type MarkdownFileInfo } from "obsidian";
import { makeSecret } from "../../audience/make-secret";
import { UserError } from "../../basics/errors";
import type { Entity } from "../../campaign/entity";
import { currentPcs } from "../../campaign/people/party";
import type { Option } from "../../commands/command";
import type { Host } from "../../commands/host";
import { holdsPartOfNote } from "../editors";
import type { LiveCampaign } from "../live-campaign";

const EXPLANATION = "Tick the characters whose players may read it. With no tick, it is for you alone.";

/** Undefined if the GM cancels. */
async function askForReaders(host: Host, pcs: Entity[]): Promise<Entity[] | undefined> {
  if (pcs.length === 0) return [];
  const options = pcs.map(({ path, name }): Option => ({ name: path, kind: "flag", ask: name, help: "" }));
  const ticks = await host.ask("Make selection secret", options, EXPLANATION);
  return ticks && pcs.filter(({ path }) => ticks[path] === true);
}

export async function makeSelectionSecret(
  host: Host,
  live: LiveCampaign,
  editor: Editor,
  owner: MarkdownFileInfo,
): Promise<void> {
  const text = editor.getValue();
  const selected = {
    start: editor.posToOffset(editor.getCursor("from")),
    end: editor.posToOffset(editor.getCursor("to")),
  };
  try {
    if (editor.listSelections().length > 1) throw new UserError("Select one passage at a time.");
    // Whether a mark hides anything depends on what stands around it.
    if (holdsPartOfNote(editor, owner)) throw new UserError("Switch to source mode, and select the text there.");
    const { campaign, entity } = await live.whenRead(owner.file?.path ?? "");
    // What cannot be made secret at all is refused before any question.
    makeSecret(campaign, entity, text, selected, []);
    const readers = await askForReaders(host, currentPcs(campaign));
    if (!readers) return;
    if (editor.getValue() !== text) throw new UserError("The note has changed meanwhile. Select the text again.");
    const edit = makeSecret(campaign, entity, text, selected, readers);
    editor.replaceRange(edit.text, editor.offsetToPos(edit.start), editor.offsetToPos(edit.end));
    editor.focus();
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    new Notice(`Nothing was made secret. ${error.message}`);
  }
}
