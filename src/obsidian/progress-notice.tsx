import { Notice } from "obsidian";
import { render } from "preact";
import type { Progress } from "../commands/host";
import { ProgressBar } from "../ui/progress";

/** Work that is over sooner than this shows nothing. */
const DELAY_MS = 300;

export interface ProgressNotice {
  update: (progress: Progress) => void;
  show: () => void;
  hide: () => void;
}

/** A notice, unlike a dialog, leaves the GM free to go on writing. */
export function progressNotice(label: string, onCancel: () => void): ProgressNotice {
  const holder = createDiv();
  // A click anywhere on a notice would dismiss it, and the Cancel button with it.
  holder.addEventListener("click", (event) => event.stopPropagation());
  const update = (progress: Progress): void => render(<ProgressBar progress={progress} onCancel={onCancel} />, holder);
  update({ label });

  let notice: Notice | undefined;
  let timer: number | undefined;
  function show(): void {
    timer = window.setTimeout(() => {
      notice = new Notice(
        createFragment((fragment) => fragment.append(holder)),
        0,
      );
    }, DELAY_MS);
  }
  show();
  return {
    update,
    show,
    hide() {
      window.clearTimeout(timer);
      notice?.hide();
      notice = undefined;
    },
  };
}
