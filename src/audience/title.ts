import type { Campaign } from "../campaign/campaign";
import { holdsRecords } from "../conventions/sessions/night";
import { listed } from "../text/phrasing";
import { translate } from "../text/translations/translate";
import { publishChoicesIn } from "./publish-choice";

interface Shown {
  name: string;
  lineage: string[];
  appearances: string[];
}

const FEWEST_VISITS = 3;
const LARGEST_NAMED_PARTY = 4;

/** For a campaign that nothing names: the place where most of it is set, or its heroes. Both are on the site already. */
function titleFromStory(pages: readonly Shown[], isEnglish: boolean): string | undefined {
  const [place] = pages
    .filter(({ lineage, appearances }) => lineage.includes("location") && appearances.length >= FEWEST_VISITS)
    .sort((a, b) => b.appearances.length - a.appearances.length);
  if (place) return isEnglish ? `Tales of ${place.name.replace(/^The |^(?=\w+ of )/, "the ")}` : place.name;
  const party = pages.filter(({ lineage }) => lineage.includes("pc")).map(({ name }) => name);
  return party.length > 1 && party.length <= LARGEST_NAMED_PARTY
    ? listed(party).replace(/ and (?!.* and )/, " & ")
    : undefined;
}

/** `ofOverview` is the title that the campaign's own note gives, and `pages` are all that the reader sees. */
export function titleOfCampaign(
  campaign: Campaign,
  ofOverview: string | undefined,
  pages: readonly Shown[],
  language: string,
): string {
  const { config, conventions, scope, byPath } = campaign;
  const { currentCampaign, title } = conventions;
  // The settings have one title, which cannot serve for several campaigns.
  const played = new Set(conventions.series.filter(holdsRecords).map(({ campaign }) => campaign ?? currentCampaign));
  const written = played.size > 1 ? "" : config.title;
  const source = title?.note && byPath.get(title.note.path);
  const guessed = source && publishChoicesIn(campaign)(source).hiddenReason ? undefined : title?.text;
  return (
    written ||
    (ofOverview ??
      scope ??
      currentCampaign ??
      guessed ??
      titleFromStory(pages, language === "en") ??
      translate(language, "The Chronicle"))
  );
}
