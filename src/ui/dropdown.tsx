import type { VNode } from "preact";

export type Choices = [value: string, label: string][];

interface DropdownProps {
  label: string;
  value: string;
  choices: Choices;
  onPick: (value: string) => void;
}

export function Dropdown({ label, value, choices, onPick }: DropdownProps): VNode {
  return (
    <select class="dropdown" aria-label={label} value={value} onChange={(event) => onPick(event.currentTarget.value)}>
      {choices.map(([own, text]) => (
        <option key={own} value={own}>
          {text}
        </option>
      ))}
    </select>
  );
}
