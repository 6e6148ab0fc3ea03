import type { App } from "obsidian";
import { render } from "preact";
import { memo } from "../basics/collections";
import { UserError } from "../basics/errors";
import { createPace } from "../basics/pace";
import type { Input, Option } from "../commands/command";
import { readCampaign, type Host } from "../commands/host";
import { pickedFrom, suggestionsFor, type Suggestions } from "../commands/suggestions";
import { Form, type FormProps } from "../ui/form";
import { openDialog } from "./dialog";

async function loadSuggestions(host: Host, options: Option[]): Promise<Suggestions> {
  if (!options.some(pickedFrom)) return {};
  const pace = createPace(new AbortController().signal, host.breathe);
  try {
    return suggestionsFor(await readCampaign(host, pace), options);
  } catch (error) {
    // The command meets the same fault, and reports it.
    if (error instanceof UserError) return {};
    throw error;
  }
}

export interface Question extends Pick<FormProps, "options" | "initial" | "explanation"> {
  title: string;
}

/** Equal for two askings of the same thing. */
export const keyOf = ({ title, options }: Question): string => [title, ...options.map(({ ask }) => ask)].join("\n");

export interface FormDialog {
  /** Shows the form with `problems`, until the GM submits it. It then stays open. Undefined if they cancel. */
  answer(problems?: string[]): Promise<Input | undefined>;
  /** Closes it. What was typed is there again at the next `answer`, or when the same is next asked. */
  putAway(): void;
  /** Closes it, and forgets what was typed. */
  discard(): void;
}

/** What was typed into forms that were closed before their command took it, as by a slip on Escape. */
const unsentOf = memo<Host, Map<string, Input>>(() => new Map());

/** Leaves out what the form began with, since the open note or the selection will be another next time. */
function typedIn(holder: HTMLElement, { options, initial = {} }: Question): Input {
  const data = new FormData(holder.querySelector("form") ?? undefined);
  return Object.fromEntries(
    options.flatMap(({ name, kind }) => {
      const text = kind === "flag" ? null : data.get(name);
      return typeof text === "string" && text !== (initial[name] ?? "") ? [[name, text]] : [];
    }),
  );
}

/** It opens at once, and gets its suggestions when the vault has been read. */
export function formDialog(app: App, host: Host, question: Question): FormDialog {
  const { title, options, explanation } = question;
  const [unsent, key] = [unsentOf(host), keyOf(question)];
  const initial = { ...question.initial, ...unsent.get(key) };
  const content = { options, explanation, initial, suggestions: loadSuggestions(host, options) };
  const holder = createDiv();
  let close: (() => void) | undefined;
  let settle: (answers?: Input) => void;

  function draw(state: Pick<FormProps, "problems" | "isBusy">): void {
    render(<Form {...content} {...state} onSubmit={submit} onCancel={discard} />, holder);
  }
  function submit(answers: Input): void {
    draw({ isBusy: true });
    settle(answers);
  }
  function onClose(): void {
    close = undefined;
    unsent.set(key, typedIn(holder, question));
    settle();
  }
  function discard(): void {
    close?.();
    unsent.delete(key);
  }
  return {
    answer: (problems) =>
      new Promise((resolve) => {
        settle = resolve;
        draw({ problems });
        close ??= openDialog(app, title, holder, onClose);
      }),
    putAway: () => close?.(),
    discard,
  };
}

/** For a question outside any command, whose answers nothing can refuse. */
export async function askOnce(app: App, host: Host, question: Question): Promise<Input | undefined> {
  const form = formDialog(app, host, question);
  const answers = await form.answer();
  form.discard();
  return answers;
}
