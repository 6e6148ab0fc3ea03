// Marks each finding on its line, with a button that opens it.
import type { Extension } from "@codemirror/state";
import { Decoration, WidgetType } from "@codemirror/view";
import type { Finding } from "../../features/audit/finding";
import type { LiveCampaign } from "../live-campaign";
import type { LiveFindings } from "./live-findings";
import { noteMarks } from "./note-marks";

type Open = (findings: Finding[]) => void;

class FindingButton extends WidgetType {
  constructor(
    private readonly finding: Finding,
    private readonly open: Open,
  ) {
    super();
  }

  override eq({ finding }: FindingButton): boolean {
    return JSON.stringify(finding) === JSON.stringify(this.finding);
  }

  override toDOM(): HTMLElement {
    const { title, severity } = this.finding;
    const attr = { type: "button", "data-severity": severity, "aria-haspopup": "dialog" };
    const button = createEl("button", { cls: "campaign-vault-finding-mark", text: title, attr });
    button.addEventListener("click", () => this.open([this.finding]));
    return button;
  }
}

export function findingMarks(live: LiveCampaign, audit: LiveFindings, open: Open): Extension {
  return noteMarks(live, audit, (path, doc) => {
    const buttons = [...audit.onLines(path, doc.toString())].flatMap(([line, findings]) =>
      findings.map((finding) =>
        Decoration.widget({ widget: new FindingButton(finding, open), side: 2 }).range(doc.line(line).to),
      ),
    );
    return Decoration.set(buttons, true);
  });
}
