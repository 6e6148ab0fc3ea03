// The plugin once it is in use. Nothing here is evaluated until the first command.
import type { App } from "obsidian";
import { render } from "preact";
import { commandNamed } from "../app/commands";
import { messageOf } from "../basics/errors";
import { loadSchema } from "../campaign/campaign";
import { writesWith, type Command, type Input } from "../commands/command";
import type { Host, Progress } from "../commands/host";
import { failure, perform, type Result } from "../commands/perform";
import type { Config } from "../conventions/schema/config";
import { Panel } from "../ui/panel";
import type { Services } from "../ui/services";
import { gatherInput, showResult, tellCancelled } from "./command-dialogs";
import { startConversation, type Conversation } from "./conversation";
import { closeDialogs } from "./dialog";
import { saveEditors } from "./editors";
import { obsidianHost } from "./host";
import { LiveCampaign } from "./live-campaign";
import { openNote, openSite } from "./open";
import { openPanel } from "./panel-view";
import { progressNotice } from "./progress-notice";

export interface Runtime extends Services {
  host: Host;
  live: LiveCampaign;
  config(): Promise<Config>;
  /** Returns the function that takes it down again. */
  mountPanel(container: HTMLElement): () => void;
  stop(): void;
}

function defect(error: unknown): Result {
  console.error(error);
  return failure(
    `Campaign Vault has a defect (${messageOf(error)}). Please report it, with the developer console's output.`,
  );
}

export function createRuntime(app: App): Runtime {
  const host = obsidianHost(app);
  const live = new LiveCampaign(app.vault, host);
  const listeners = new Set<(command: Command, result: Result) => void>();
  const running = new Set<AbortController>();
  let writing: Command | undefined;
  /** What the panel is being opened to show. Its tabs start listening only once they are drawn. */
  let awaited: [Command, Result] | undefined;

  async function execute(command: Command, input: Input, conversation: Conversation): Promise<Result> {
    const writes = writesWith(command, input);
    if (writes && writing) return failure(`"${writing.name}" is still running. Wait for it to finish, or cancel it.`);
    if (writes) writing = command;

    const stop = new AbortController();
    running.add(stop);
    stop.signal.addEventListener("abort", () => (conversation.isCancelled = true));
    const notice = progressNotice(command.name, () => stop.abort());
    let result: Result;
    try {
      // Lets the notice show, and parts the work from the first use's loading.
      await host.breathe();
      await saveEditors(app);
      const onProgress = (progress: Progress): void => {
        // Only long work reports progress, and the GM goes on writing meanwhile.
        conversation.putAway();
        notice.update(progress);
      };
      result = await perform(conversation.hostWith(notice), command, input, { signal: stop.signal, onProgress });
    } catch (error) {
      result = defect(error);
    }
    running.delete(stop);
    if (writes) writing = awaited = undefined;
    if (writes || result.site) live.readNow();
    notice.hide();
    return result;
  }

  function announce(command: Command, result: Result): Result {
    for (const listener of listeners) listener(command, result);
    return result;
  }

  /** What a tab runs for itself must not turn the panel to another tab. */
  async function run(id: string, input: Input): Promise<Result> {
    const command = commandNamed(id);
    const conversation = startConversation(app, host);
    const result = await execute(command, input, conversation);
    conversation.end(result);
    return announce(command, { ...result, tab: undefined });
  }

  async function show(command: Command, input: Input, result: Result, { isCancelled }: Conversation): Promise<void> {
    if (isCancelled) return tellCancelled(result);
    if (!result.tab) return showResult(app, command, input, result, launch);
    awaited = [command, result];
    await openPanel(app);
  }

  async function launch(id: string, given: Input = {}): Promise<Result | undefined> {
    const command = commandNamed(id);
    const conversation = startConversation(app, host);
    for (;;) {
      const input = await gatherInput(app, command, given, conversation.ask);
      if (!input) return undefined;
      const result = announce(command, await execute(command, input, conversation));
      if (await conversation.isCorrected(result)) continue;
      conversation.end(result);
      await show(command, input, result, conversation);
      return result;
    }
  }

  const runtime: Runtime = {
    host,
    live,
    launch,
    run,
    read: (id, input) => live.run(id, input).catch(defect),
    onVaultChange: (listener) => live.onChange(listener),
    onResult(listener) {
      listeners.add(listener);
      if (awaited) listener(...awaited);
      return () => listeners.delete(listener);
    },
    openNote: (path, line) => openNote(app, path, line),
    openSite: (path) => openSite(app, path),
    openPath: () => app.workspace.getActiveFile()?.path,
    config: async () => (await loadSchema(host.storage)).config,
    mountPanel(container) {
      render(<Panel services={runtime} />, container);
      return () => {
        awaited = undefined;
        render(null, container);
      };
    },
    stop() {
      for (const stop of running) stop.abort();
      live.stop();
      closeDialogs();
    },
  };
  return runtime;
}
