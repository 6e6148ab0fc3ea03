// The one reading of the vault that the side panel and the editor follow. It is renewed only while someone listens and
// the GM is not typing, and in short slices.
import type { App, EventRef } from "obsidian";
import { commandNamed } from "../app/commands";
import { pacedPlayerAccess } from "../audience/visibility";
import { messageOf, UserError } from "../basics/errors";
import { createPace, type Pace } from "../basics/pace";
import type { Campaign } from "../campaign/campaign";
import type { Entity } from "../campaign/entity";
import { campaignHolding, campaignsIn } from "../campaign/several";
import type { Input } from "../commands/command";
import { readCampaign, type Host } from "../commands/host";
import { perform, type Result } from "../commands/perform";

/** How long after a keystroke or a changed file the reading waits. */
const QUIET_MS = 1500;
/** A keystroke that falls into a slice waits for its end. */
const SLICE_MS = 4;

export interface LiveNote {
  /** Of several campaigns, the one that the note is read in. */
  campaign: Campaign;
  entity: Entity;
}

export class LiveCampaign {
  campaign: Campaign | undefined = undefined;
  /** Why the vault cannot be read, such as a mistake in its settings. */
  problem: string | undefined = undefined;
  private readonly listeners = new Set<() => void>();
  private readonly events: EventRef[];
  private readonly stopped = new AbortController();
  /** Is aborted once the vault has changed since the last reading. */
  private current = new AbortController();
  private quietFrom = 0;
  private readonly sleepers = new Set<() => void>();
  private isStale = true;
  private isReading = false;

  constructor(
    private readonly vault: App["vault"],
    private readonly host: Host,
  ) {
    const changed = (): void => {
      this.holdOff();
      this.readAgain();
    };
    this.events = [
      vault.on("modify", changed),
      vault.on("create", changed),
      vault.on("delete", changed),
      vault.on("rename", changed),
    ];
    this.current.abort();
  }

  stop(): void {
    for (const event of this.events) this.vault.offref(event);
    this.listeners.clear();
    this.stopped.abort();
    this.readNow();
  }

  /** Calls back after each new reading. Returns the function that stops it. */
  onChange(listener: () => void): () => void {
    this.listeners.add(listener);
    // Some changes raise no event, such as a new day or another plugin's settings.
    if (this.listeners.size === 1) this.readAgain();
    return () => this.listeners.delete(listener);
  }

  /** Runs a command that changes nothing on the last reading. Undefined if that is outdated, and another will follow. */
  async run(id: string, input: Input): Promise<Result | undefined> {
    const { signal } = this.current;
    if (signal.aborted) return undefined;
    const controls = { signal, pace: this.paceUntil(signal), campaign: this.campaign };
    const result = await perform(this.host, commandNamed(id), input, controls);
    return signal.aborted ? undefined : result;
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

  /** Called for each keystroke. */
  holdOff(): void {
    this.quietFrom = performance.now() + QUIET_MS;
  }

  /** For when the GM is waiting for the result, as after a command. */
  readNow(): void {
    this.quietFrom = 0;
    for (const wake of this.sleepers) wake();
    this.readAgain();
  }

  private readAgain(): void {
    this.isStale = true;
    this.current.abort();
    if (!this.isReading) void this.readUntilFresh();
  }

  private paceUntil(signal: AbortSignal): Pace {
    return createPace(signal, () => this.untilQuiet(), SLICE_MS);
  }

  private async untilQuiet(): Promise<void> {
    await this.host.breathe();
    while (performance.now() < this.quietFrom) {
      await new Promise<void>((done) => {
        const wake = (): void => void [this.sleepers.delete(wake), done()];
        this.sleepers.add(wake);
        window.setTimeout(wake, this.quietFrom - performance.now());
      });
    }
  }

  private async readUntilFresh(): Promise<void> {
    this.isReading = true;
    while (this.isStale && this.listeners.size > 0) {
      await this.untilQuiet();
      this.isStale = false;
      await this.read(this.paceUntil(this.stopped.signal));
      if (!this.isStale) this.current = new AbortController();
      for (const listener of this.listeners) listener();
    }
    this.isReading = false;
  }

  private async read(pace: Pace): Promise<void> {
    try {
      const campaign = await readCampaign(this.host, pace);
      for (const one of campaignsIn(campaign)) await pacedPlayerAccess(one, one.config.reveal, pace);
      [this.campaign, this.problem] = [campaign, undefined];
    } catch (error) {
      if (!(error instanceof UserError)) console.error(error);
      // An old reading could say that something is hidden which no longer is.
      [this.campaign, this.problem] = [undefined, messageOf(error)];
    }
  }
}
