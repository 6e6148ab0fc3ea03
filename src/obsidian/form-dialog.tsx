import type { App } from "obsidian";
import { UserError } from "../basics/errors";
import { createPace } from "../basics/pace";
import type { Input, Option } from "../commands/command";
import { readCampaign, type Host } from "../commands/host";
import { pickedFrom, suggestionsFor, type Suggestions } from "../commands/suggestions";
import { Form, type FormProps } from "../ui/form";
import { showDialog } from "./dialog";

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

type Content = Pick<FormProps, "options" | "initial" | "explanation" | "problems"> & { title: string };

/** Opens at once, and gets its suggestions when the vault has been read. Undefined if the GM cancels. */
export function showForm(app: App, host: Host, { title, ...content }: Content): Promise<Input | undefined> {
  const suggestions = loadSuggestions(host, content.options);
  return showDialog<Input>(app, title, (finish) => (
    <Form {...content} suggestions={suggestions} onSubmit={finish} onCancel={() => finish()} />
  ));
}
