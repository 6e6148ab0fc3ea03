import type { VNode } from "preact";

export interface Button {
  label: string;
  onClick: () => void;
}

/** The first is the main one. */
export function Buttons({ buttons }: { buttons: Button[] }): VNode {
  return (
    <div class="campaign-vault-buttons">
      {buttons.map(({ label, onClick }, index) => (
        <button key={label} type="button" class={index === 0 ? "mod-cta" : undefined} onClick={onClick}>
          {label}
        </button>
      ))}
    </div>
  );
}
