// What the plugin cannot tell by itself. Each question is about a whole series, and is asked until it is answered.
import type { Campaign } from "../../campaign/campaign";
import { confirmedAsPc, type PartyGuess } from "../../conventions/party";
import { holdsRecords, type Series } from "../../conventions/sessions/night";
import { isSetAside, markedFoldersOf } from "../../conventions/sorted-folders";
import { count } from "../../text/phrasing";
import { isInside } from "../../vault/paths";

/** The folder that keeps a series hidden only because its name starts with `_`. */
function markedFolderOf({ conventions, config, schema }: Campaign, { nights }: Series): string | undefined {
  const closed = markedFoldersOf(nights[0]?.note.path ?? "").filter(
    (folder) => !conventions.sortedFolders.has(folder) && !isInside(`${config.campaign_folder}/`, folder),
  );
  return closed.some((folder) => isSetAside(folder, schema.isSecretHeading)) ? undefined : closed[0];
}

export function questionAbout(campaign: Campaign, series: Series): string | undefined {
  if (series.rule || campaign.config.hidden_folders.some((folder) => isInside(`${series.place}/`, folder)))
    return undefined;
  const folder = holdsRecords(series) && markedFolderOf(campaign, series);
  if (folder)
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
