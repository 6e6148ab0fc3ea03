// The last check before the players' site is written. It knows nothing of how pages are made: it reads the finished
// files, and looks in them for real names and for hidden text.
import { pacedPlayerAccess } from "../../audience/visibility";
import type { Pace } from "../../basics/pace";
import { flatMapPaced } from "../../basics/paced";
import type { Campaign } from "../../campaign/campaign";
import type { Reveal } from "../../conventions/schema/config";
import type { SiteFile } from "../files";
import type { Site } from "../site";
import { checkHiddenText, type Rehearsal } from "./hidden-text";
import type { Check, Leak } from "./leak";
import { noteDivider } from "./note-parts";
import { checkRealNames } from "./real-names";

export interface LeakCheckOptions {
  campaign: Campaign;
  reveal: Reveal;
  site: Site;
  /** The files that the same export would make of a changed campaign. */
  filesFor: (campaign: Campaign) => Promise<SiteFile[]>;
  pace: Pace;
}

const MOST_REPORTED = 20;

export async function startLeakCheck({ campaign, reveal, site, filesFor, pace }: LeakCheckOptions): Promise<Check> {
  const divide = noteDivider(campaign, await pacedPlayerAccess(campaign, reveal, pace));
  const notes = await flatMapPaced(campaign.entities, pace, divide);
  // A page's name may come from a heading in a part of its note that is not shown.
  const titles = [site.view.title, ...[...site.view.pages.values()].flatMap(({ name, aliases }) => [name, ...aliases])];

  async function rehearse(changed: Campaign): Promise<Rehearsal> {
    const divideChanged = noteDivider(changed, await pacedPlayerAccess(changed, reveal, pace));
    return {
      files: await filesFor(changed),
      partsOf(path) {
        const entity = changed.byPath.get(path);
        return entity && divideChanged(entity);
      },
    };
  }

  const alsoOpen = [...titles, ...Object.values(site.settings.labels), site.settings.url];
  const ownWords = (): string[] => [...site.said, ...site.view.types.keys()];
  const checks = [
    await checkHiddenText({ campaign, notes, alsoOpen, rehearse, pace }),
    checkRealNames({ campaign, notes, titles, ownWords, pace }),
  ];
  return {
    read: (file) => checks.forEach((check) => check.read(file)),
    async leaks() {
      const leaks: Leak[][] = [];
      for (const check of checks) leaks.push(await check.leaks());
      return leaks.flat().slice(0, MOST_REPORTED);
    },
  };
}
