import { UserError } from "../../../basics/errors";
import { hasType, type Campaign } from "../../../campaign/campaign";
import type { Entity } from "../../../campaign/entity";
import { sessionOf } from "../../../campaign/sessions/sessions";
import type { ChangeSet } from "../../../vault/changes";
import { createDraft } from "../../../vault/draft";
import { isDraft } from "./drafts";

/** Does what a draft's notice tells the GM to do by hand. */
export function releaseDraft(campaign: Campaign, entity: Entity): { changeSet: ChangeSet; summary: string[] } {
  const { path, type } = entity;
  if (!isDraft(entity))
    throw new UserError(`${path} is not one of the plugin's drafts. To show a note to players, set \`publish: true\`.`);
  if (campaign.schema.types.get(type ?? "")?.players === "never")
    throw new UserError(`${path} holds your secrets. To release it even so, set \`type: note\` and \`publish: true\`.`);

  const draft = createDraft(campaign.vault);
  draft.setProperties(path, { publish: true, canon_status: "AUTHORITATIVE" });
  const summary = [`${path} is released. Players see it after the next build.`];
  const isRecord = ["session", "session_wrap"].some((kind) => hasType(campaign, entity, kind));
  const session = isRecord ? sessionOf(campaign, entity) : undefined;
  if (session && !session.played) {
    draft.setProperties(session.entity.path, { status: "played" });
    summary.push(`${session.entity.path} is now marked as played.`);
  }
  return { changeSet: draft.changeSet(`Release ${entity.name}`), summary };
}
