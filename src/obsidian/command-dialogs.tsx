// What a command asks before it runs, and what it shows after.
import type { App } from "obsidian";
import type { Command, Input } from "../commands/command";
import type { Result } from "../commands/perform";
import type { Preview } from "../site/commands/preview";
import type { Button } from "../ui/buttons";
import { Form } from "../ui/form";
import { Summary } from "../ui/summary";
import { showDialog } from "./dialog";
import { openNote, openSite } from "./open";

/** `given`, with the rest from the editor or from a form. Undefined if the form is dismissed. */
export async function gatherInput(app: App, { name, options = [] }: Command, given: Input): Promise<Input | undefined> {
  const context = {
    "open note": app.workspace.getActiveFile()?.path,
    selection: app.workspace.activeEditor?.editor?.getSelection(),
  };
  const initial: Input = Object.fromEntries(
    options.map((option) => [option.name, (option.from && context[option.from]) || undefined]),
  );
  const asked = options.filter(
    (option) => !(option.name in given) && (option.ask ?? (option.required && !initial[option.name])),
  );
  const answers =
    asked.length > 0
      ? await showDialog<Input>(app, name, (finish) => <Form options={asked} initial={initial} onSubmit={finish} />)
      : {};
  return answers && { ...initial, ...answers, ...given };
}

export function showResult(app: App, { name }: Command, result: Result, undo: () => unknown): void {
  const { site, note, changes, summary, warnings, errors, text, data } = result;
  // The GM closed a form: there is nothing to tell.
  if (!text && [summary, warnings, errors, changes].every(({ length }) => length === 0)) return;
  if (site && result.opensSite) openSite(app, site);
  const page = (data as Preview | undefined)?.html;
  void showDialog(app, name, (close) => {
    if (page) {
      return (
        <>
          <p>{summary.join(" ")}</p>
          {/* The empty sandbox allows no script and no navigation. */}
          <iframe class="campaign-vault-preview" title="The page as players see it" sandbox="" srcdoc={page} />
        </>
      );
    }
    const button = (label: string, act: () => unknown): Button => ({ label, onClick: () => [close(), act()] });
    const buttons = [
      ...(site ? [button("Open site", () => openSite(app, site))] : []),
      ...(note ? [button(site ? "Open report" : "Open note", () => openNote(app, note))] : []),
      button("Close", () => undefined),
      ...(changes.length > 0 ? [button("Undo", undo)] : []),
    ];
    return <Summary result={result} buttons={buttons} />;
  });
}
