// What the plugin cannot tell by itself. Each question is about a whole series, and is asked until it is answered.
import type { Campaign } from "../../campaign/campaign";
import { confirmedAsPc, type PartyGuess } from "../../conventions/party";
import { holdsRecords, type Series } from "../../conventions/sessions/night";
import { closedFoldersOf } from "../../conventions/sorted-folders";
import { count } from "../../text/phrasing";
import { isInside } from "../../vault/paths";

export function questionAbout(campaign: Campaign, series: Series): string | undefined {
  if (series.rule || campaign.config.hidden_folders.some((folder) => isInside(`${series.place}/`, folder)))
    return undefined;
  const [folder] = closedFoldersOf(
    series.nights[0]?.note.path ?? "",
    campaign.conventions.sortedFolders,
    campaign.schema,
  );
  if (folder && holdsRecords(series))
    return `These tell what happened, but a folder that starts with _ is private. May players read those in ${folder}?`;
  const unsure = series.nights.filter(({ verdict }) => verdict.is === "unsure").length;
  if (unsure === 0) return undefined;
  const which =
    unsure === series.nights.length
      ? unsure === 1
        ? "Does this note"
        : "Do these notes"
      : count(unsure, "of these is unclear. Does it", "of these are unclear. Do they");
  return `${which} tell what happened at the table?`;
}

export function isPartyQuestion({ schema }: Campaign, { isSure, notes }: PartyGuess): boolean {
  return !isSure && notes.some(({ path }) => confirmedAsPc(schema.conventions, path) === undefined);
}

export function hasQuestions(campaign: Campaign): boolean {
  const { series, party } = campaign.conventions;
  return series.some((one) => questionAbout(campaign, one)) || party.some((guess) => isPartyQuestion(campaign, guess));
}
