// The dialogs of one command, from its first form to its last question. A form stays open while the command works on
// its answers. If the command refuses them, the GM corrects them in place and the command runs again.
import type { App } from "obsidian";
import type { Input } from "../commands/command";
import type { Host } from "../commands/host";
import type { Result } from "../commands/perform";
import { count } from "../text/phrasing";
import { formDialog, keyOf, type FormDialog, type Question } from "./form-dialog";
import type { ProgressNotice } from "./progress-notice";

interface FilledForm {
  question: Question;
  dialog: FormDialog;
  answers: Input;
}

export interface Conversation {
  /** Once it is set, no further dialog opens. */
  isCancelled: boolean;
  /** Shows a form, unless an earlier run of the command had it filled in. */
  ask: (question: Question) => Promise<Input | undefined>;
  /** The host for one run. Progress is put away while a dialog waits. */
  hostWith(progress: ProgressNotice): Host;
  /** Closes the open form, and keeps its text. */
  putAway(): void;
  /** If the command refused a form, says why in that form. True once the GM has submitted it again. */
  isCorrected(result: Result): Promise<boolean>;
  end(result: Result): void;
}

const takesText = ({ question }: FilledForm): boolean =>
  question.options.some(({ kind, choices }) => kind !== "flag" && !choices);
const hasText = (form: FilledForm): boolean =>
  takesText(form) && Object.values(form.answers).some((value) => typeof value !== "boolean" && value?.length);

function refusalIn({ errors, warnings, summary, changes, text }: Result): string[] | undefined {
  if (errors.length === 0 || summary.length > 0 || text) return undefined;
  const written = `${count(changes.length, "file was", "files were")} changed before that. Undo takes it back.`;
  return [...errors, ...warnings, ...(changes.length > 0 ? [written] : [])];
}

export function startConversation(app: App, host: Host): Conversation {
  const forms: FilledForm[] = [];

  function putAway(): void {
    for (const { dialog } of forms) dialog.putAway();
  }

  async function waitFor<T>(dialog: () => Promise<T> | undefined, progress?: ProgressNotice): Promise<T | undefined> {
    if (conversation.isCancelled) return undefined;
    putAway();
    progress?.hide();
    const answer = await dialog();
    if (!answer) conversation.isCancelled = true;
    progress?.show();
    return answer;
  }

  async function ask(question: Question, progress?: ProgressNotice): Promise<Input | undefined> {
    // A bare question, such as whether to spend money, is put anew each time.
    if (question.options.length === 0)
      return waitFor(() => host.ask(question.title, [], question.explanation), progress);
    const filled = forms.find((form) => keyOf(form.question) === keyOf(question));
    if (filled) return filled.answers;
    const dialog = formDialog(app, host, question);
    const answers = await waitFor(() => dialog.answer(), progress);
    if (answers) forms.push({ question, dialog, answers });
    return answers;
  }

  async function isCorrected(result: Result): Promise<boolean> {
    const problems = refusalIn(result);
    const form = forms.findLast(hasText) ?? forms.findLast(takesText);
    if (!problems || !form || conversation.isCancelled) return false;
    // What was asked after it may depend on it.
    for (const later of forms.splice(forms.indexOf(form) + 1)) later.dialog.putAway();
    const answers = await form.dialog.answer(problems);
    if (answers) form.answers = answers;
    else conversation.isCancelled = true;
    return answers !== undefined;
  }

  const conversation: Conversation = {
    isCancelled: false,
    ask,
    putAway,
    isCorrected,
    end({ summary, changes }) {
      const isTaken = !conversation.isCancelled || (summary.length > 0 && changes.length > 0);
      for (const { dialog } of forms) dialog[isTaken ? "discard" : "putAway"]();
    },
    hostWith: (progress) => ({
      ...host,
      get last() {
        return host.last;
      },
      set last(campaign) {
        host.last = campaign;
      },
      ask: (title, options, explanation) => ask({ title, options, explanation }, progress),
      review: (review) => waitFor(() => host.review(review), progress),
      reviewVault: (review) => waitFor(() => host.reviewVault?.(review), progress),
      chat: (round) => waitFor(() => host.chat?.(round), progress),
      hosting: {
        ...host.hosting,
        destination: (input) => waitFor(() => host.hosting.destination(input), progress),
        confirm: async (preview) => (await waitFor(() => host.hosting.confirm(preview), progress)) === true,
      },
    }),
  };
  return conversation;
}
