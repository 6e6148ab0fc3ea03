import { ItemView, type App, type WorkspaceLeaf } from "obsidian";

export const PANEL_VIEW = "campaign-vault-panel";
export const ICON = "scroll-text";

export async function openPanel({ workspace }: App): Promise<void> {
  await workspace.ensureSideLeaf(PANEL_VIEW, "right", { reveal: true });
}

/** The frame of the Campaign side panel. What is in it is loaded only when it opens. */
export class PanelView extends ItemView {
  private unmount: (() => void) | undefined = undefined;
  private isOpen = false;

  constructor(
    leaf: WorkspaceLeaf,
    private readonly runtime: () => Promise<{ mountPanel(container: HTMLElement): () => void }>,
  ) {
    super(leaf);
  }

  override getViewType(): string {
    return PANEL_VIEW;
  }

  override getDisplayText(): string {
    return "Campaign";
  }

  override getIcon(): string {
    return ICON;
  }

  override async onOpen(): Promise<void> {
    this.isOpen = true;
    // Not awaited: the runtime waits for the layout, and a layout that is being restored waits for its views.
    void this.runtime().then((runtime) => {
      if (this.isOpen) this.unmount = runtime.mountPanel(this.contentEl);
    });
  }

  override async onClose(): Promise<void> {
    this.isOpen = false;
    this.unmount?.();
  }
}
