// The plugin once it is in use. Nothing here is evaluated until the first command.
import { FileSystemAdapter, Notice, Platform, type App } from "obsidian";
import { render } from "preact";
import { actionNamed } from "../actions";
import type { Action, Input } from "../actions/action";
import type { Progress } from "../actions/host";
import { failure, perform, type Result } from "../actions/job";
import { loadSchema } from "../campaign/campaign";
import type { Config } from "../schema/config";
import type { Button } from "../ui/buttons";
import { Form } from "../ui/form";
import { ProgressBar } from "../ui/progress";
import type { Services } from "../ui/services";
import { Summary } from "../ui/summary";
import { messageOf } from "../vault/errors";
import { showDialog } from "./dialog";
import { obsidianHost } from "./host";

export interface Runtime extends Services {
  config(): Promise<Config>;
  stop(): void;
}

export function createRuntime(app: App): Runtime {
  const host = obsidianHost(app);
  const listeners = new Set<(action: Action, result: Result) => void>();
  const running = new Map<AbortController, Action>();

  async function run(id: string, input: Input): Promise<Result> {
    const action = actionNamed(id);
    const busy = action.writes && [...running.values()].find(({ writes }) => writes);
    if (busy) return failure(`"${busy.name}" is still running. Wait for it to finish, or cancel it.`);

    const stop = new AbortController();
    running.set(stop, action);
    const holder = createDiv();
    const notice = new Notice(
      createFragment((fragment) => fragment.append(holder)),
      0,
    );
    const onProgress = (progress: Progress): void =>
      render(<ProgressBar progress={progress} onCancel={() => stop.abort()} />, holder);
    onProgress({ label: action.name });
    let result: Result;
    try {
      result = await perform(host, action, input, { signal: stop.signal, onProgress });
    } catch (error) {
      console.error(error);
      result = failure(
        `Campaign Vault has a defect (${messageOf(error)}). Please report it, with the developer console's output.`,
      );
    }
    running.delete(stop);
    render(null, holder);
    notice.hide();
    for (const listener of listeners) listener(action, result);
    return result;
  }

  async function gatherInput({ name, options = [] }: Action, given: Input): Promise<Input | undefined> {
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

  async function openNote(path: string, line?: number): Promise<void> {
    const file = app.vault.getFileByPath(path);
    if (file) await app.workspace.getLeaf(false).openFile(file, line ? { eState: { line: line - 1 } } : undefined);
    else new Notice(`${path} no longer exists.`);
  }

  function openSite(path: string): void {
    const { adapter } = app.vault;
    if (Platform.isDesktopApp && adapter instanceof FileSystemAdapter) window.open(adapter.getFilePath(path));
    else new Notice(`The site is at ${path}. Open it in a browser, or publish its folder.`);
  }

  function showSummary({ name }: Action, result: Result): void {
    const { site, note, changes } = result;
    void showDialog(app, name, (close) => {
      const button = (label: string, act: () => unknown): Button => ({ label, onClick: () => [close(), act()] });
      const buttons = [
        ...(site ? [button("Open site", () => openSite(site))] : []),
        ...(note ? [button(site ? "Open report" : "Open note", () => openNote(note))] : []),
        button("Close", () => undefined),
        ...(changes.length > 0 ? [button("Undo", () => launch("undo"))] : []),
      ];
      return <Summary result={result} buttons={buttons} />;
    });
  }

  async function launch(id: string, given: Input = {}): Promise<Result | undefined> {
    const action = actionNamed(id);
    const input = await gatherInput(action, given);
    const result = input && (await run(id, input));
    if (result) showSummary(action, result);
    return result;
  }

  return {
    launch,
    run,
    onResult(listener) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
    openNote,
    openPath: () => app.workspace.getActiveFile()?.path,
    config: async () => (await loadSchema(host.storage)).config,
    stop() {
      for (const stop of running.keys()) stop.abort();
    },
  };
}
