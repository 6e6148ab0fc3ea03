import { Modal, type App } from "obsidian";
import { render, type VNode } from "preact";

/** Shows a component until it calls `finish`. Resolves to undefined if the dialog is dismissed. */
export function showDialog<T>(
  app: App,
  title: string,
  content: (finish: (value?: T) => void) => VNode,
): Promise<T | undefined> {
  return new Promise((resolve) => {
    const modal = new Modal(app);
    modal.setTitle(title);
    modal.modalEl.addClass("campaign-vault-dialog");
    modal.onClose = (): void => {
      render(null, modal.contentEl);
      resolve(undefined);
    };
    const finish = (value?: T): void => {
      resolve(value);
      modal.close();
    };
    render(content(finish), modal.contentEl);
    modal.open();
  });
}
