import { normalizePath, type App } from "obsidian";
import type { Host } from "../commands/host";
import type { Answers } from "../commands/vault-review";
import { localToday } from "../conventions/real-dates";
import { ChatDialog } from "../ui/chat";
import { ReviewDialog } from "../ui/review";
import type { Ticks } from "../ui/review-ticks";
import { VaultReviewScreen } from "../ui/vault-review/screen";
import type { UnsentAnswers } from "../ui/vault-review/use-answers";
import type { Proposal } from "../vault/draft";
import { checkPath } from "../vault/paths";
import { within } from "../vault/storage";
import { showDialog } from "./dialog";
import { askOnce } from "./form-dialog";
import { obsidianHosting } from "./hosting";
import { modelSettings } from "./model-settings";
import { scaleImage } from "./scale-image";
import { vaultStorage } from "./vault-storage";

/** A message, unlike a timer, is not slowed down while the window is in the background. */
function breathe(): Promise<void> {
  return new Promise((done) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = (): void => {
      port1.close();
      done();
    };
    port2.postMessage(null);
  });
}

export function obsidianHost(app: App): Host {
  const storage = vaultStorage(app);
  const ticks: Ticks = new Map();
  const unsentAnswers: UnsentAnswers = new Map();
  const host: Host = {
    storage,
    // The runtime starts one command at a time, so a lock of the plugin's own is left from a crash or came by sync.
    runner: { id: "obsidian", isRunning: (id) => (id === "obsidian" ? false : undefined) },
    configFolder: app.vault.configDir,
    vaultName: app.vault.getName(),
    today: localToday,
    breathe,
    folder(typed) {
      if (typed === "") return { storage, location: "", inVault: "" };
      const path = normalizePath(checkPath(typed));
      return { storage: within(storage, path), location: path, inVault: path };
    },
    locate: (path) => path,
    review: (review) =>
      showDialog<Proposal[]>(app, review.title, (finish) => (
        <ReviewDialog review={review} ticks={ticks} onApply={finish} onCancel={() => finish()} />
      )),
    ask: (title, options, explanation) => askOnce(app, host, { title, options, explanation }),
    async reviewVault(review) {
      const title = review.onlyQuestions ? "A question before the build" : "Your vault, as it was understood";
      const answers = await showDialog<Answers>(app, title, (finish) => (
        <VaultReviewScreen review={review} unsent={unsentAnswers} onDone={finish} />
      ));
      if (answers) unsentAnswers.clear();
      return answers;
    },
    chat: (round) =>
      showDialog<string>(
        app,
        "Copy and paste with your chat",
        (finish) => <ChatDialog round={round} onReply={finish} />,
        round.text,
      ),
    canAsk: true,
    openPath: () => app.workspace.getActiveFile()?.path,
    scaleImage,
    model: () => modelSettings(app),
    hosting: obsidianHosting(app),
  };
  return host;
}
