import type { Pace } from "../basics/pace";
import { loadCampaign, type Campaign } from "../campaign/campaign";
import type { ChatRound } from "../model/chat/round";
import type { ModelSettings } from "../model/model";
import type { Change } from "../vault/changes";
import type { Proposal } from "../vault/draft";
import type { Runner } from "../vault/lock";
import type { Storage } from "../vault/storage";
import type { Hosting } from "./hosting";
import type { Input, Option } from "./input";
import type { Answers, VaultReview } from "./vault-review";

export interface Progress {
  label: string;
  done?: number;
  total?: number;
}

export interface Review {
  title: string;
  proposals: Proposal[];
  /** What one proposal would change by itself. */
  preview: (proposal: Proposal) => Change[];
  /** Which of the explicit proposals a dialog ticks at first. Without it, all of them. */
  isAnnounced?: (proposal: Proposal) => boolean;
  /** Those that the GM declined before. They may be approved too. */
  declined?: Proposal[];
  /** Call it before approving, with those that must not be proposed again. Absent if the GM asked for each by name. */
  decline?: (proposals: Proposal[]) => void;
}

export interface PixelSize {
  width: number;
  height: number;
}

/** Gives a PNG, JPEG or WebP image as WebP of that size. Undefined if it cannot be decoded. */
export type ImageScaler = (bytes: Uint8Array, size: PixelSize) => Promise<Uint8Array | undefined>;

/** How hard a scaled image is compressed, from 0 to 1. */
export const IMAGE_QUALITY = 0.7;

/** What commands need from Obsidian or from the command line. */
export interface Host {
  storage: Storage;
  runner: Runner;
  /** Where Obsidian keeps this vault's own settings. */
  configFolder: string;
  /** What the app calls the vault. It is offered as a title, so a host without a review screen gives none. */
  vaultName?: string;
  /** YYYY-MM-DD. */
  today(): string;
  /** Gives the app a moment to draw. */
  breathe: () => Promise<void>;
  /** A folder that the user named. On the command line it may lie outside the vault. */
  folder(path: string): { storage: Storage; location: string; inVault?: string };
  /** A path in the vault, as the user would find it. */
  locate(path: string): string;
  /** The proposals that the GM approves. Undefined if they were only shown. */
  review(review: Review): Promise<Proposal[] | undefined>;
  /** Puts questions to the GM in mid-run. Undefined if they decline, or if the host cannot ask. */
  ask(title: string, options: Option[], explanation?: string): Promise<Input | undefined>;
  /** Whether `ask` reaches the GM, so that no answer means that they declined. */
  canAsk?: boolean;
  /** The path of the note in the editor. */
  openPath?: () => string | undefined;
  /** Shows what was learnt about the vault. Undefined if the GM cancels. A host without it only prints that. */
  reviewVault?: (review: VaultReview) => Promise<Answers | undefined>;
  /** Shows a round to copy into a chat, and gives the reply that the GM pastes. Undefined if they stop. */
  chat?: (round: ChatRound) => Promise<string | undefined>;
  scaleImage?: ImageScaler;
  model(): ModelSettings;
  hosting: Hosting;
  /** The last campaign that was loaded, whose unchanged notes are not parsed again. */
  last?: Campaign;
}

/** The campaign as it is now. Only what has changed since the host's last one is parsed again. */
export async function readCampaign(host: Host, pace: Pace, storage = host.storage): Promise<Campaign> {
  const { last: previous, configFolder } = host;
  return (host.last = await loadCampaign(storage, { today: host.today(), previous, configFolder, pace }));
}
