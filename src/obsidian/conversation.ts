// The dialogs of one command, from its first form to its last question.
import type { App } from "obsidian";
import type { Input, Option } from "../commands/command";
import type { Host } from "../commands/host";
import type { Result } from "../commands/perform";
import { showForm } from "./form-dialog";
import type { ProgressNotice } from "./progress-notice";

interface FilledForm {
  title: string;
  answers: Input;
  /** Why the command refused the answers, if it did. */
  problems?: string[];
}

export interface Conversation {
  /** Once it is set, no further dialog opens. */
  isCancelled: boolean;
  /** The last dialog, if it was a form that the GM typed in. */
  lastForm?: FilledForm;
}

export interface Question {
  title: string;
  options: Option[];
  explanation?: string;
  initial?: Input;
}

/** Shows a form. One that was just refused comes back as it was filled in, with the reason. */
export async function askInForm(
  app: App,
  host: Host,
  conversation: Conversation,
  question: Question,
): Promise<Input | undefined> {
  const { title, options, initial } = question;
  const { lastForm } = conversation;
  const refused = lastForm?.problems && lastForm.title === title ? lastForm : undefined;
  const answers = await showForm(app, host, {
    ...question,
    initial: { ...initial, ...refused?.answers },
    problems: refused?.problems,
  });
  const isTyped = options.some(({ kind, choices }) => kind !== "flag" && !choices);
  conversation.lastForm = answers && isTyped ? { title, answers } : undefined;
  return answers;
}

/** If the command did nothing but refuse a form, notes the reason and returns that form's title. */
export function noteRefusal({ isCancelled, lastForm }: Conversation, result: Result): string | undefined {
  const { errors, warnings, summary, changes, text } = result;
  const isRefusal = errors.length > 0 && summary.length + changes.length === 0 && !text;
  // A form that has a reason already was not reached by this run, which failed on something else.
  if (!isRefusal || isCancelled || !lastForm || lastForm.problems) return undefined;
  lastForm.problems = [...errors, ...warnings];
  return lastForm.title;
}

/** The host for one run. Progress is put away while a dialog waits, and after one Cancel no other opens. */
export function hostFor(app: App, host: Host, conversation: Conversation, progress: ProgressNotice): Host {
  async function waitFor<T>(dialog: () => Promise<T> | undefined): Promise<T | undefined> {
    if (conversation.isCancelled) return undefined;
    progress.hide();
    const answer = await dialog();
    if (!answer) conversation.isCancelled = true;
    progress.show();
    return answer;
  }
  return {
    ...host,
    get last() {
      return host.last;
    },
    set last(campaign) {
      host.last = campaign;
    },
    ask: (title, options, explanation) =>
      waitFor(() => askInForm(app, host, conversation, { title, options, explanation })),
    review: (review) => waitFor(() => host.review(review)),
    reviewVault: (review) => waitFor(() => host.reviewVault?.(review)),
    chat: (round) => waitFor(() => host.chat?.(round)),
    hosting: {
      ...host.hosting,
      destination: (input) => waitFor(() => host.hosting.destination(input)),
      confirm: async (preview) => (await waitFor(() => host.hosting.confirm(preview))) === true,
    },
  };
}
