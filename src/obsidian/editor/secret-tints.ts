// Tints the secrets in the editor, and says who may read each.
import type { Extension, Range, Text } from "@codemirror/state";
import { Decoration, WidgetType } from "@codemirror/view";
import { secretParts, type SecretPart } from "../../audience/secret-parts";
import type { LiveCampaign } from "../live-campaign";
import { noteMarks } from "./note-marks";

class ReadersLabel extends WidgetType {
  constructor(private readonly part: SecretPart) {
    super();
  }

  override eq({ part }: ReadersLabel): boolean {
    return part.kind === this.part.kind && part.readers === this.part.readers;
  }

  override toDOM(): HTMLElement {
    return createSpan({
      cls: "campaign-vault-readers",
      text: this.part.readers,
      attr: { "data-secret": this.part.kind },
    });
  }
}

/** Whole lines are tinted from edge to edge, and words within a line by themselves. */
function tint(doc: Text, part: SecretPart): Range<Decoration>[] {
  const { start, end, kind, readers } = part;
  const ranges: Range<Decoration>[] = [];
  let labelAt: number | undefined;
  for (let number = doc.lineAt(start).number; number <= doc.lineAt(end - 1).number; number++) {
    const line = doc.line(number);
    const [from, to] = [Math.max(start, line.from), Math.min(end, line.to)];
    if (from === line.from && to === line.to) {
      ranges.push(Decoration.line({ class: "campaign-vault-secret", attributes: { "data-secret": kind } }).range(from));
    } else if (from < to) {
      const attributes = { "data-secret": kind, title: readers };
      ranges.push(Decoration.mark({ class: "campaign-vault-secret-words", attributes }).range(from, to));
    }
    if (from < to) labelAt ??= to;
  }
  const label = Decoration.widget({ widget: new ReadersLabel(part), side: 1 });
  return labelAt === undefined ? ranges : [...ranges, label.range(labelAt)];
}

export function secretTints(live: LiveCampaign): Extension {
  return noteMarks(live, live, (path, doc) => {
    const note = live.noteAt(path);
    const parts = note ? secretParts(note.campaign, note.entity, doc.toString()) : [];
    return Decoration.set(
      parts.flatMap((part) => tint(doc, part)),
      true,
    );
  });
}
