import type { App } from "obsidian";
import type { Finding } from "../../features/audit/finding";
import { count } from "../../text/phrasing";
import { FindingCards, type Decision } from "../../ui/editor/finding-cards";
import { APPROVED } from "../../ui/services";
import { showDialog } from "../dialog";
import type { Runtime } from "../runtime";
import { tell } from "./tell";

/** Shows some findings, and carries out what the GM decides about one of them. A fix shows its change first. */
export async function settleFindings(app: App, runtime: Runtime, findings: Finding[]): Promise<void> {
  const title = findings.length === 1 ? "Finding" : count(findings.length, "finding");
  const decision = await showDialog<Decision>(app, title, (finish) => (
    <>
      <FindingCards findings={findings} onDecide={finish} />
      <div class="campaign-vault-buttons">
        <button type="button" onClick={() => finish()}>
          Cancel
        </button>
      </div>
    </>
  ));
  if (decision?.is === "open") await runtime.openNote(decision.path, decision.line);
  if (decision?.is === "fix") {
    const { id, choice, value } = decision;
    tell(await runtime.run("fix", { id: [id], choice: String(choice), value }), "Fixed.");
  }
  if (decision?.is === "dismiss") {
    const { id, reason } = decision;
    tell(await runtime.run("dismiss", { id: [id], reason, ...APPROVED }), "Dismissed, until its evidence changes.");
  }
}
