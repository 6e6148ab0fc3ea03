import { viewFor, type PlayerView } from "../../audience/player-view";
import { withDerivedProse } from "../../audience/prose/derived";
import { proseHealth, type ProseProblem } from "../../audience/prose/health";
import { TABLE } from "../../audience/reader";
import { pacedPlayerAccess, type Access } from "../../audience/visibility";
import type { Pace } from "../../basics/pace";
import { paced } from "../../basics/paced";
import type { Campaign } from "../../campaign/campaign";
import type { Reveal } from "../../conventions/schema/config";
import type { Storage } from "../../vault/storage";
import type { SiteFolder } from "./folder";
import { gatherPhrases, hiddenTexts } from "./hidden";
import { materialOf, type Material } from "./material";
import type { Memory } from "./memory";
import type { PhraseSet } from "./phrase-set";

export interface Sources {
  view: PlayerView;
  access: Access;
  prose: ProseProblem[];
  material: Material;
  hidden: PhraseSet;
}

export interface Setting {
  campaign: Campaign;
  vault: Storage;
  folder: SiteFolder;
  memory?: Memory;
  pace: Pace;
}

export async function sourcesOf({ campaign, pace }: Setting, reveal: Reveal): Promise<Sources> {
  const access = await pacedPlayerAccess(campaign, reveal, pace);
  const material = materialOf(campaign, access);
  const texts = await hiddenTexts(material, campaign.entities, pace);
  const view = await withDerivedProse(campaign, await viewFor(campaign, TABLE, { reveal, pace }), pace);
  return {
    view,
    access,
    material,
    prose: await proseHealth(campaign, view, pace),
    hidden: await paced(gatherPhrases(texts), pace),
  };
}
