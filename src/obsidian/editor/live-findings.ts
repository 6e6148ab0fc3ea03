// The findings that the editor marks. They come from the panel's own audit, which is run on each new reading.
import type { Campaign } from "../../campaign/campaign";
import type { AuditData, Finding } from "../../features/audit/finding";
import { findingsByLine, findingsByNote } from "../../features/audit/marks";
import type { LiveCampaign } from "../live-campaign";

export class LiveFindings {
  private byNote = new Map<string, Finding[]>();
  private audited: Campaign | undefined = undefined;
  private readonly listeners = new Set<() => void>();

  constructor(private readonly live: LiveCampaign) {
    live.onChange(() => void this.audit());
    void this.audit();
  }

  /** The open findings of a note. */
  of(path: string | undefined): Finding[] {
    return this.byNote.get(path ?? "") ?? [];
  }

  /** The same by their line in the text that an editor holds. */
  onLines(path: string, text: string): Map<number, Finding[]> {
    return findingsByLine(this.of(path), path, this.audited?.vault.notes.get(path)?.text ?? "", text);
  }

  /** Calls back after each audit. Returns the function that stops it. */
  onChange(listener: () => void): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  private async audit(): Promise<void> {
    // A rule that cannot run, as with a mistake in the calendar, is reported when the GM asks for an audit.
    const result = await this.live.run("audit", { "no-report": true });
    if (!result) return;
    this.byNote = findingsByNote((result.data as AuditData | undefined)?.findings ?? []);
    this.audited = this.live.campaign;
    for (const listener of this.listeners) listener();
  }
}
