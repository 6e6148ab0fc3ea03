// Keeps a reading of the whole campaign for the editor. It works only while the GM is not typing, and in short slices.
import { Component, type App } from "obsidian";
import { pacedPlayerAccess } from "../../audience/visibility";
import { Cancelled, messageOf, UserError } from "../../basics/errors";
import { createPace, type Pace } from "../../basics/pace";
import { loadCampaign, type Campaign } from "../../campaign/campaign";
import type { Entity } from "../../campaign/entity";
import { campaignHolding, campaignsIn } from "../../campaign/several";
import type { Host } from "../../commands/host";
import { audit } from "../../features/audit/audit";
import { rulesOf } from "../../features/audit/commands/audit-report";
import type { Finding } from "../../features/audit/finding";
import { findingsByNote } from "../../features/audit/marks";
import { isInside } from "../../vault/paths";
import { onFileChange } from "../vault-watch";

/** How long after a keystroke or a changed file the reading waits. */
const QUIET_MS = 1500;
/** A keystroke that falls into a slice waits for its end. */
const SLICE_MS = 6;

export interface LiveNote {
  /** Of several campaigns, the one that the note is read in. */
  campaign: Campaign;
  entity: Entity;
}

export class LiveCampaign extends Component {
  /** Why the vault cannot be read, such as a mistake in its settings. */
  problem: string | undefined = undefined;
  private campaign: Campaign | undefined = undefined;
  private audited: { campaign: Campaign; byNote: Map<string, Finding[]> } | undefined = undefined;
  private readonly listeners = new Set<() => void>();
  private readonly stop = new AbortController();
  private quietFrom = 0;
  private wake: (() => void) | undefined = undefined;
  private isStale = false;
  private isReading = false;

  constructor(
    private readonly app: App,
    private readonly host: Host,
  ) {
    super();
  }

  override onload(): void {
    const changed = ({ path }: { path: string }): void => {
      if (this.campaign && isInside(path, this.campaign.config.site_folder)) return;
      this.holdOff();
      this.readAgain();
    };
    for (const event of onFileChange(this.app, changed)) this.registerEvent(event);

    this.readAgain();
  }

  override onunload(): void {
    this.stop.abort();
    this.listeners.clear();
    this.wake?.();
  }

  /** Undefined until the note has been read, and for one that is no part of the campaign, such as an export. */
  noteAt(path: string | undefined): LiveNote | undefined {
    const entity = path === undefined ? undefined : this.campaign?.byPath.get(path);
    return entity && this.campaign && { campaign: campaignHolding(this.campaign, entity), entity };
  }

  /** The same, but it waits for a note that is new. Throws a UserError if the note cannot be read. */
  async whenRead(path: string): Promise<LiveNote> {
    // A reading that is under way may have listed the files before the note was made, so the next one counts too.
    for (let readings = 0; readings < 2 && !this.noteAt(path); readings++) {
      await new Promise<void>((done) => {
        const unsubscribe = this.onChange(() => [unsubscribe(), done()]);
        this.readNow();
      });
    }
    const note = this.noteAt(path);
    if (!note) throw new UserError(this.problem ?? `${path} is no part of the campaign, so players never see it.`);
    return note;
  }

  /** The open findings of the last audit, and the text that their lines are counted in. */
  findingsAt(path: string): { findings: Finding[]; audited: string } {
    const { byNote, campaign } = this.audited ?? {};
    return { findings: byNote?.get(path) ?? [], audited: campaign?.vault.notes.get(path)?.text ?? "" };
  }

  /** Calls back after each new reading or audit. Returns the function that stops it. */
  onChange(listener: () => void): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  /** Called for each keystroke. */
  holdOff(): void {
    this.quietFrom = performance.now() + QUIET_MS;
  }

  /** For when the GM is waiting for the result, as after a command. */
  readNow(): void {
    this.quietFrom = 0;
    this.wake?.();
    this.readAgain();
  }

  private readAgain(): void {
    this.isStale = true;
    if (!this.isReading) void this.readUntilFresh();
  }

  private async untilQuiet(): Promise<void> {
    await this.host.breathe();
    while (performance.now() < this.quietFrom && !this.stop.signal.aborted) {
      await new Promise<void>((wake) => window.setTimeout((this.wake = wake), this.quietFrom - performance.now()));
    }
  }

  private async readUntilFresh(): Promise<void> {
    this.isReading = true;
    while (this.isStale && !this.stop.signal.aborted) {
      await this.untilQuiet();
      this.isStale = false;
      try {
        const pace = createPace(this.stop.signal, () => this.untilQuiet(), SLICE_MS);
        await this.audit(await this.read(pace), pace);
      } catch (error) {
        if (error instanceof Cancelled) continue;
        if (!(error instanceof UserError)) console.error(error);
        // An old reading could say that something is hidden which no longer is.
        this.campaign = this.audited = undefined;
        this.problem = messageOf(error);
        this.announce();
      }
    }
    this.isReading = false;
  }

  private async read(pace: Pace): Promise<Campaign> {
    const { host } = this;
    const campaign = await loadCampaign(host.storage, { today: host.today(), previous: host.last, pace });
    host.last = campaign;
    for (const one of campaignsIn(campaign)) await pacedPlayerAccess(one, one.config.reveal, pace);
    this.campaign = campaign;
    this.problem = undefined;
    this.announce();
    return campaign;
  }

  private async audit(campaign: Campaign, pace: Pace): Promise<void> {
    const whileFresh: Pace = () => {
      if (this.isStale) throw new Cancelled();
      return pace();
    };
    // A rule that cannot run, as with a mistake in the calendar, is reported when the GM asks for an audit.
    const found = await audit(campaign, {
      rules: await rulesOf(this.host),
      pace: whileFresh,
      onMistake: () => undefined,
    });
    const open = found.map(({ finding }) => finding).filter(({ dismissed }) => !dismissed);
    this.audited = { campaign, byNote: findingsByNote(open) };
    this.announce();
  }

  private announce(): void {
    for (const listener of this.listeners) listener();
  }
}
