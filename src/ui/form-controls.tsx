// One control for each kind of option. The form reads them by name when it is submitted.
import type { VNode } from "preact";
import { useId, useMemo, useRef, useState } from "preact/hooks";
import type { Input, Option } from "../commands/command";
import { pickedFrom, type Suggestion } from "../commands/suggestions";
import { fold } from "../text/fold";

const MOST_SUGGESTED = 50;

interface ControlProps {
  option: Option;
  value: Input[string];
  suggestions?: Suggestion[];
}

const textOf = (value: Input[string]): string =>
  [value]
    .flat()
    .filter((one) => typeof one === "string")
    .join("\n");

/** Holds only what fits the typed text, since a vault may have thousands of notes. `before` is kept by every pick. */
function Suggested(props: { id: string; all?: Suggestion[]; typed: string; before?: string }): VNode {
  const { id, all, typed, before = "" } = props;
  const searchable = useMemo(
    () => all?.map((one) => ({ ...one, text: fold(`${one.value} ${one.label ?? ""}`) })),
    [all],
  );
  const wanted = fold(typed.trim());
  const fitting = searchable?.filter(({ text }) => text.includes(wanted)).slice(0, MOST_SUGGESTED);
  return (
    <datalist id={id}>
      {fitting?.map(({ value, label }) => (
        <option key={value} value={before + value} label={label} />
      ))}
    </datalist>
  );
}

function Picker({ option: { name, required, takesSeveral }, value, suggestions }: ControlProps): VNode {
  const id = useId();
  const [typed, setTyped] = useState(textOf(value));
  const before = (takesSeveral && /^.*,\s*/.exec(typed)?.[0]) || "";
  return (
    <>
      <input
        type="text"
        name={name}
        list={id}
        autocomplete="off"
        defaultValue={textOf(value)}
        required={required}
        onInput={(event) => setTyped(event.currentTarget.value)}
      />
      <Suggested id={id} all={suggestions} typed={typed.slice(before.length)} before={before} />
    </>
  );
}

/** A text area takes no suggestions, so a field below it adds each pick as a line. */
function Lines({ option, value, suggestions }: ControlProps): VNode {
  const id = useId();
  const area = useRef<HTMLTextAreaElement>(null);
  const [typed, setTyped] = useState("");
  function addIfPicked(field: HTMLInputElement): void {
    if (area.current && suggestions?.some((one) => one.value === field.value)) {
      area.current.value = `${area.current.value.trimEnd()}\n${field.value}`.trimStart();
      field.value = "";
    }
    setTyped(field.value);
  }
  return (
    <div class="campaign-vault-form-lines">
      <textarea ref={area} name={option.name} rows={3} defaultValue={textOf(value)} required={option.required} />
      {pickedFrom(option) && (
        <>
          <input
            type="search"
            list={id}
            aria-label="Find one to add"
            placeholder="Find one to add"
            onInput={(event) => addIfPicked(event.currentTarget)}
          />
          <Suggested id={id} all={suggestions} typed={typed} />
        </>
      )}
    </div>
  );
}

/** The calendar only fills the text field, where a date may also be written in words. */
function DateField({ option: { name, required }, value }: ControlProps): VNode {
  const field = useRef<HTMLInputElement>(null);
  function fill(date: string): void {
    if (field.current) field.current.value = date;
  }
  return (
    <div class="campaign-vault-form-date">
      <input ref={field} type="text" name={name} defaultValue={textOf(value)} required={required} />
      <input type="date" aria-label="Pick from a calendar" onInput={(event) => fill(event.currentTarget.value)} />
    </div>
  );
}

function Choice({ option: { name, choices = [], labels, required }, value }: ControlProps): VNode {
  const [chosen, setChosen] = useState(textOf(value) || (required ? choices[0] : ""));
  return (
    <select name={name} class="dropdown" value={chosen} onChange={(event) => setChosen(event.currentTarget.value)}>
      {[...(required ? [] : [""]), ...choices].map((choice) => (
        <option key={choice} value={choice}>
          {labels?.[choice] ?? (choice || "None")}
        </option>
      ))}
    </select>
  );
}

export function Control(props: ControlProps): VNode {
  const { option, value } = props;
  const { name, kind, required } = option;
  if (kind === "flag") return <input type="checkbox" name={name} defaultChecked={value === true} />;
  if (kind === "files") return <input type="file" name={name} multiple required={required} />;
  if (kind === "list" || option.field === "lines") return <Lines {...props} />;
  if (option.choices) return <Choice {...props} />;
  if (option.field === "date") return <DateField {...props} />;
  if (pickedFrom(option)) return <Picker {...props} />;
  return <input type="text" name={name} defaultValue={textOf(value)} required={required} />;
}
