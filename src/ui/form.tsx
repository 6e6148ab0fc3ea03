import type { VNode } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import type { Input, InputFile, Option } from "../commands/command";
import type { Suggestions } from "../commands/suggestions";
import { Control } from "./form-controls";

export interface FormProps {
  options: Option[];
  initial?: Input;
  explanation?: string;
  /** Why the last answers were refused. */
  problems?: string[];
  suggestions?: Promise<Suggestions>;
  onSubmit: (input: Input) => void;
  onCancel: () => void;
}

async function valueOf({ name, kind }: Option, data: FormData): Promise<Input[string]> {
  if (kind === "flag") return data.has(name);
  const values = data.getAll(name);
  const [text = ""] = values.filter((value) => typeof value === "string");
  if (kind === "list")
    return text
      .split("\n")
      .map((line) => line.trim())
      .filter(Boolean);
  if (kind !== "files") return text || undefined;
  const read = async (file: File): Promise<InputFile> => ({
    path: file.name,
    bytes: new Uint8Array(await file.arrayBuffer()),
  });
  return Promise.all(values.filter((value): value is File => typeof value !== "string" && value.name !== "").map(read));
}

/** Asks for a command's options. */
export function Form(props: FormProps): VNode {
  const { options, initial = {}, explanation, problems = [], onSubmit, onCancel } = props;
  const [suggestions, setSuggestions] = useState<Suggestions>({});
  useEffect(() => void props.suggestions?.then(setSuggestions), [props.suggestions]);
  const form = useRef<HTMLFormElement>(null);
  async function submit(event: Event): Promise<void> {
    event.preventDefault();
    const data = new FormData(form.current ?? undefined);
    const input: Input = {};
    for (const option of options) input[option.name] = await valueOf(option, data);
    onSubmit(input);
  }
  return (
    <form ref={form} class="campaign-vault-form" onSubmit={(event) => void submit(event)}>
      {explanation && <p>{explanation}</p>}
      {problems.map((problem) => (
        <p key={problem} role="alert" class="campaign-vault-errors">
          {problem}
        </p>
      ))}
      {options.map((option) => (
        <label key={option.name}>
          <span>
            {option.ask ?? option.name}
            <small>{option.help}</small>
          </span>
          <Control option={option} value={initial[option.name]} suggestions={suggestions[option.name]} />
        </label>
      ))}
      <div class="campaign-vault-buttons">
        <button type="button" onClick={onCancel}>
          Cancel
        </button>
        <button type="submit" class="mod-cta">
          Continue
        </button>
      </div>
    </form>
  );
}
