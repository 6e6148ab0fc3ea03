// What a command asks before it runs, and what it shows after.
import { Notice, type App } from "obsidian";
import type { Command, Input } from "../commands/command";
import type { Result } from "../commands/perform";
import type { Preview } from "../site/commands/preview";
import { Buttons, type Button } from "../ui/buttons";
import { CHANGE_DESTINATION } from "../ui/deploy/destination-form";
import type { Services } from "../ui/services";
import { Summary } from "../ui/summary";
import { showDialog } from "./dialog";
import type { Question } from "./form-dialog";
import { openNote, openSite } from "./open";

const CANCELLED_NOTICE_MS = 15_000;

/** `given`, with the rest from the editor or from a form. Undefined if the form is dismissed. */
export async function gatherInput(
  app: App,
  { name, options = [] }: Command,
  given: Input,
  ask: (question: Question) => Promise<Input | undefined>,
): Promise<Input | undefined> {
  const editor = app.workspace.activeEditor?.editor;
  const context = {
    "open note": app.workspace.getActiveFile()?.path,
    selection: editor?.getSelection(),
    "cursor line": editor && String(editor.getCursor().line + 1),
  };
  const initial: Input = Object.fromEntries(
    options.map((option) => [option.name, (option.from && context[option.from]) || undefined]),
  );
  const asked = options
    .filter((option) => !(option.name in given) && (option.ask ?? (option.required && !initial[option.name])))
    .map((option) => ({ ...option, ask: option.ask ?? (option.kind === "note" ? "Note" : undefined) }));
  const answers = asked.length > 0 ? await ask({ title: name, options: asked, initial }) : {};
  return answers && { ...initial, ...answers, ...given };
}

async function copyLink(link: string): Promise<void> {
  await navigator.clipboard.writeText(link);
  new Notice("The link is copied.");
}

/** After a Cancel no dialog opens, so what had been saved by then is told in a notice. */
export function tellCancelled({ changes, summary, warnings, errors }: Result): void {
  if (changes.length > 0) new Notice([...summary, ...errors, ...warnings].join("\n"), CANCELLED_NOTICE_MS);
}

export function showResult(
  app: App,
  { id, name, isQuick }: Command,
  input: Input,
  result: Result,
  launch: Services["launch"],
): void {
  const { site, link, note, changes, summary, warnings, errors, text, data } = result;
  // The GM closed a form: there is nothing to tell.
  if (!text && [summary, warnings, errors, changes].every(({ length }) => length === 0)) return;
  if (isQuick && warnings.length + errors.length === 0) return void new Notice(summary.join(" "));
  if (site && result.opensSite) openSite(app, site);
  const page = (data as Preview | undefined)?.html;
  void showDialog(app, name, (close) => {
    if (page) {
      return (
        <>
          <p>{summary.join(" ")}</p>
          {/* The empty sandbox allows no script and no navigation. */}
          <iframe class="campaign-vault-preview" title="The page as players see it" sandbox="" srcdoc={page} />
          <Buttons buttons={[{ label: "Close", onClick: () => close() }]} />
        </>
      );
    }
    const button = (label: string, act: () => unknown): Button => ({ label, onClick: () => [close(), act()] });
    const buttons = [
      ...(site ? [button("Open site", () => openSite(app, site))] : []),
      ...(site && id !== "site-gm" ? [button("Deploy", () => launch("deploy"))] : []),
      ...(link ? [button("Copy link", () => copyLink(link))] : []),
      ...(note ? [button(site ? "Open report" : "Open note", () => openNote(app, note))] : []),
      button("Close", () => undefined),
      ...(id === "deploy" ? [button(CHANGE_DESTINATION, () => launch("deploy", { choose: true }))] : []),
      ...(result.hasDeclined ? [button("Review declined", () => launch(id, { ...input, declined: true }))] : []),
      ...(changes.length > 0 ? [button("Undo", () => launch("undo"))] : []),
    ];
    return <Summary result={result} buttons={buttons} />;
  });
}
