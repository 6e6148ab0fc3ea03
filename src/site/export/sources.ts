// What the players' site is made from and held against: worked out from every note, or recalled where that is the same.
import type { Derived } from "../../audience/kept-view";
import { playerView } from "../../audience/player-view";
import { proseHealth, type ProseProblem } from "../../audience/prose/health";
import { recallView, rememberView, type Edits, type ViewMemory } from "../../audience/recall";
import { pacedExposure } from "../../audience/visibility";
import type { Pace } from "../../basics/pace";
import { paced } from "../../basics/paced";
import type { Campaign } from "../../campaign/campaign";
import type { Reveal } from "../../conventions/schema/config";
import type { Storage } from "../../vault/storage";
import type { SiteFolder } from "./folder";
import { gatherPhrases, hiddenTexts, type Gatherer } from "./hidden";
import { materialOf, type Material } from "./material";
import { recallHidden, type Memory } from "./memory";
import type { PhraseSet } from "./phrase-set";

export interface Sources extends Derived {
  prose: ProseProblem[];
  material: Material;
  hidden: PhraseSet;
  /** Set if they were recalled. */
  edits?: Edits;
  remember: () => Promise<ViewMemory>;
}

export interface Setting {
  campaign: Campaign;
  vault: Storage;
  folder: SiteFolder;
  memory?: Memory;
  pace: Pace;
  gatherer?: Gatherer;
}

async function recallSources(setting: Setting, reveal: Reveal): Promise<Sources | undefined> {
  const { campaign, vault, folder, memory, pace } = setting;
  const kept = memory?.players;
  const recalled = kept && (await recallView(campaign, reveal, kept.view, pace));
  const known = recalled && (await recallHidden(vault, folder, kept.hidden));
  if (!known) return undefined;
  const material = materialOf(campaign, recalled.exposure);
  const hidden = await paced(gatherPhrases(await hiddenTexts(material, recalled.edits.notes, pace), known), pace);
  return { ...recalled, prose: kept.prose, material, hidden, remember: () => Promise.resolve(kept.view) };
}

async function deriveSources({ campaign, pace, gatherer }: Setting, reveal: Reveal): Promise<Sources> {
  const exposure = await pacedExposure(campaign, reveal, pace);
  const material = materialOf(campaign, exposure);
  const texts = await hiddenTexts(material, campaign.entities, pace);
  const gathering = gatherer?.(texts);
  const view = await playerView(campaign, { exposure, pace });
  return {
    view,
    exposure,
    material,
    prose: await proseHealth(campaign, view, pace),
    hidden: await (gathering ?? paced(gatherPhrases(texts), pace)),
    remember: () => rememberView(campaign, reveal, { view, exposure }, pace),
  };
}

export async function sourcesOf(setting: Setting, reveal: Reveal): Promise<Sources> {
  return (await recallSources(setting, reveal)) ?? deriveSources(setting, reveal);
}
