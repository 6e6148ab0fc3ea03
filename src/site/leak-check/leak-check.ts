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
import type { Leak } from "./leak";
import { noteDivider } from "./note-parts";
import { readableText } from "./readable-text";
import { checkRealNames } from "./real-names";

export interface LeakCheckOptions {
  campaign: Campaign;
  reveal: Reveal;
  site: Site;
  /** The files that the same export would make of a changed campaign. */
  filesFor: (campaign: Campaign) => Promise<SiteFile[]>;
  pace: Pace;
}

export interface LeakCheck {
  /** `source` is the path of the note or file that the site's file was made from. */
  read(address: string, content: string, source?: string): void;
  leaks(): Promise<Leak[]>;
}

const MOST_REPORTED = 20;

export async function startLeakCheck({ campaign, reveal, site, filesFor, pace }: LeakCheckOptions): Promise<LeakCheck> {
  const access = await pacedPlayerAccess(campaign, reveal, pace);
  // Rulebook text that nobody published is no secret, and there may be far more of it than of the campaign.
  const checked = campaign.entities.filter(
    (entity) => entity.type !== "reference" || access.levelOf(entity) !== "hidden",
  );
  const notes = await flatMapPaced(checked, pace, noteDivider(campaign, access));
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
  // Over half of a site's lines are repeats, in the search index and in lists of links, and one look at each is enough.
  const linesRead = new Set<string>();
  const isNew = (line: string): boolean => !linesRead.has(line) && Boolean(linesRead.add(line));
  return {
    read(address, content, source) {
      const lines = readableText(address, content).split(/\n+/);
      const isCopiedFile = /\.(css|svg)$/.test(address);
      const text = (isCopiedFile ? lines : lines.filter(isNew)).join("\n");
      for (const check of checks) check.read({ address, text, source });
    },
    async leaks() {
      const leaks: Leak[][] = [];
      for (const check of checks) leaks.push(await check.leaks());
      return leaks.flat().slice(0, MOST_REPORTED);
    },
  };
}
