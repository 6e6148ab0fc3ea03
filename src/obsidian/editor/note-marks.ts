// A CodeMirror extension for marks that are worked out from a note's whole text. A keystroke only moves the marks along,
// and they are worked out again once the typing pauses.
import { StateEffect, type Extension, type Text } from "@codemirror/state";
import { Decoration, ViewPlugin, type DecorationSet, type EditorView, type ViewUpdate } from "@codemirror/view";
import { editorInfoField } from "obsidian";
import type { LiveCampaign } from "../live-campaign";

const PAUSE_MS = 250;
/** A note that is slow to mark waits this many times as long as it took, so that typing seldom meets the work. */
const PAUSE_FOR_EACH_MS = 40;
const LONGEST_PAUSE_MS = 3000;

/** The marks are also worked out again whenever their `source` changes. */
export function noteMarks(
  live: LiveCampaign,
  source: Pick<LiveCampaign, "onChange">,
  decorate: (path: string, doc: Text) => DecorationSet,
): Extension {
  const replace = StateEffect.define<DecorationSet>();

  class Marks {
    decorations = Decoration.none;
    private timer: number | undefined = undefined;
    private pauseMs = PAUSE_MS;
    private readonly unsubscribe = source.onChange(() => this.markAfter(0));

    constructor(private readonly view: EditorView) {
      this.markAfter(0);
    }

    update({ docChanged, changes, transactions }: ViewUpdate): void {
      if (docChanged) {
        this.decorations = this.decorations.map(changes);
        if (this.view.hasFocus) live.holdOff();
        this.markAfter(this.pauseMs);
      }
      for (const { effects } of transactions)
        for (const effect of effects) if (effect.is(replace)) this.decorations = effect.value;
    }

    destroy(): void {
      window.clearTimeout(this.timer);
      this.unsubscribe();
    }

    private markAfter(ms: number): void {
      window.clearTimeout(this.timer);
      this.timer = window.setTimeout(() => this.mark(), ms);
    }

    private mark(): void {
      const { state } = this.view;
      const path = state.field(editorInfoField, false)?.file?.path;
      const start = performance.now();
      const marks = path === undefined ? Decoration.none : decorate(path, state.doc);
      this.pauseMs = Math.min(PAUSE_MS + (performance.now() - start) * PAUSE_FOR_EACH_MS, LONGEST_PAUSE_MS);
      if (marks.size + this.decorations.size > 0) this.view.dispatch({ effects: replace.of(marks) });
    }
  }

  return ViewPlugin.fromClass(Marks, { decorations: (marks) => marks.decorations });
}
