import type { VNode } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import type { Input, InputFile, Option } from "../commands/command";
import type { Suggestions } from "../commands/suggestions";
import { Errors } from "./errors";
import { Control } from "./form-controls";

export interface FormProps {
  options: Option[];
  initial?: Input;
  explanation?: string;
  /** Why the last answers were refused. */
  problems?: string[];
  /** Whether the command is at work on the answers. */
  isBusy?: boolean;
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

/** What every form ends with. A refusal stands by the buttons, where the GM is looking. */
export function FormEnd({ problems, isBusy, onCancel }: Pick<FormProps, "problems" | "isBusy" | "onCancel">): VNode {
  const refusal = useRef<HTMLDivElement>(null);
  useEffect(() => void (problems && refusal.current?.scrollIntoView({ block: "nearest" })), [problems]);
  return (
    <>
      <div ref={refusal}>
        <Errors errors={problems ?? []} />
      </div>
      <div class="campaign-vault-buttons">
        <button type="button" disabled={isBusy} onClick={onCancel}>
          Cancel
        </button>
        {/* A disabled button would lose the focus. */}
        <button type="submit" class="mod-cta" aria-disabled={isBusy}>
          {isBusy ? "Working…" : "Continue"}
        </button>
      </div>
    </>
  );
}

/** Asks for a command's options. */
export function Form(props: FormProps): VNode {
  const { options, initial = {}, explanation, problems, isBusy, onSubmit, onCancel } = props;
  const [suggestions, setSuggestions] = useState<Suggestions>({});
  useEffect(() => void props.suggestions?.then(setSuggestions), [props.suggestions]);
  const form = useRef<HTMLFormElement>(null);
  async function submit(event: Event): Promise<void> {
    event.preventDefault();
    if (isBusy) return;
    const data = new FormData(form.current ?? undefined);
    const input: Input = {};
    for (const option of options) input[option.name] = await valueOf(option, data);
    onSubmit(input);
  }
  return (
    <form ref={form} class="campaign-vault-form" onSubmit={(event) => void submit(event)}>
      {explanation && <p>{explanation}</p>}
      {options.map((option) => (
        <label key={option.name}>
          <span>
            {option.ask ?? option.name}
            <small>{option.help}</small>
          </span>
          <Control option={option} value={initial[option.name]} suggestions={suggestions[option.name]} />
        </label>
      ))}
      <FormEnd problems={problems} isBusy={isBusy} onCancel={onCancel} />
    </form>
  );
}
