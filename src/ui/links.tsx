import type { VNode } from "preact";
import type { Input } from "../commands/command";
import type { Services } from "./services";

interface LaunchProps {
  services: Services;
  id: string;
  label: string;
  given?: Input;
  main?: boolean;
}

/** A button that runs a command as the palette does. */
export function Launch({ services, id, label, given, main }: LaunchProps): VNode {
  return (
    <button type="button" class={main ? "mod-cta" : undefined} onClick={() => void services.launch(id, given)}>
      {label}
    </button>
  );
}

export function NoteLink({ services, note }: { services: Services; note: { name: string; path: string } }): VNode {
  function open(event: Event): void {
    event.preventDefault();
    void services.openNote(note.path);
  }
  return (
    <a href="#" onClick={open}>
      {note.name}
    </a>
  );
}
