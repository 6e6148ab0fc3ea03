import type { VNode } from "preact";
import { useRef } from "preact/hooks";
import type { Input, InputFile, Option } from "../commands/command";

export interface FormProps {
  options: Option[];
  initial?: Input;
  explanation?: string;
  onSubmit: (input: Input) => void;
}

function Control({ option, value }: { option: Option; value: Input[string] }): VNode {
  const { name, kind, choices, required } = option;
  const text = typeof value === "string" ? value : "";
  if (kind === "flag") return <input type="checkbox" name={name} defaultChecked={value === true} />;
  if (kind === "files") return <input type="file" name={name} multiple required={required} />;
  if (kind === "list") return <textarea name={name} rows={3} defaultValue={text} required={required} />;
  if (!choices) return <input type="text" name={name} defaultValue={text} required={required} />;
  return (
    <select name={name} class="dropdown">
      {[...(required ? [] : [""]), ...choices].map((choice) => (
        <option key={choice} selected={choice === text}>
          {choice}
        </option>
      ))}
    </select>
  );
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
export function Form({ options, initial = {}, explanation, onSubmit }: FormProps): VNode {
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
      {options.map((option) => (
        <label key={option.name}>
          <span>
            {option.ask ?? option.name}
            <small>{option.help}</small>
          </span>
          <Control option={option} value={initial[option.name]} />
        </label>
      ))}
      <div class="campaign-vault-buttons">
        <button type="submit" class="mod-cta">
          Continue
        </button>
      </div>
    </form>
  );
}
