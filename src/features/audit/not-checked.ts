// What an audit could not look at. Finding nothing there says nothing, and the GM is told so.
import type { Campaign } from "../../campaign/campaign";
import { markOfReading } from "../../campaign/claims/model-readings";
import { auditedNotes } from "../../campaign/claims/reading/notes";
import { recordsOf } from "../../campaign/claims/reading/play";
import { count } from "../../text/phrasing";
import { markOf, textToRead } from "./deep-check/request";

export function notChecked(campaign: Campaign): string[] {
  const { language } = campaign.conventions;
  const unread =
    language && language.code !== "en"
      ? auditedNotes(campaign).filter(
          (entity) => textToRead(entity) !== "" && markOfReading(campaign, entity.path) !== markOf(entity),
        )
      : [];
  return [
    ...(unread.length > 0
      ? [
          `Sentences in ${language?.name} need a model, so those of ${count(unread.length, "note")} were not checked. The deep check reads them.`,
        ]
      : []),
    ...(recordsOf(campaign).size === 0 && auditedNotes(campaign).length > 0
      ? ["No played session was found, so the order of events and loose ends were not checked."]
      : []),
  ];
}
