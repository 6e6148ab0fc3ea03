import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { Input } from "../../commands/command";
import type { Result } from "../../commands/perform";
import type { Services } from "../services";
import { Messages } from "./messages";

interface Rolled {
  id: string;
  input: Input;
  result: Result;
}

export function TableTools({ services }: { services: Services }): VNode {
  const [rolled, setRolled] = useState<Rolled>();
  const roll = async (id: string, input: Input): Promise<void> =>
    setRolled({ id, input, result: await services.run(id, input) });

  function insert({ id, input, result }: Rolled): void {
    // With its seed, the roll that goes into the note is the one on show.
    const { seed } = result.data as { seed: string };
    void roll(id, { ...input, seed, insert: true, note: services.openPath() });
  }
  function tool(id: string, option: string, label: string, example: string): VNode {
    function submit(event: Event): void {
      event.preventDefault();
      const field = (event.currentTarget as HTMLFormElement).elements.namedItem(option) as HTMLInputElement;
      void roll(id, { [option]: field.value || example });
    }
    return (
      <form onSubmit={submit}>
        <input type="text" name={option} aria-label={option} placeholder={example} />
        <button type="submit">{label}</button>
      </form>
    );
  }

  return (
    <details class="campaign-vault-ask-tools">
      <summary>Dice and generators</summary>
      {tool("roll", "dice", "Roll", "d20")}
      {tool("physique", "ancestry", "Age, height, weight", "Human")}
      <button type="button" onClick={() => void roll("abilities", {})}>
        Ability scores
      </button>
      <div aria-live="polite">
        {rolled?.result.text && <pre>{rolled.result.text}</pre>}
        <Messages result={rolled?.result} />
        {rolled?.result.text && !rolled.result.note && (
          <button type="button" onClick={() => insert(rolled)}>
            Add to the open note
          </button>
        )}
      </div>
    </details>
  );
}
