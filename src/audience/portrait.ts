// A note without a `portrait` property is pictured by the first image in it.
import type { Campaign } from "../campaign/campaign";
import type { Entity } from "../campaign/entity";
import { findLinks } from "../markdown/links";
import { wordsOf } from "../text/fold";
import { isSecretLabel } from "../text/secret-words";
import { stemOf } from "../vault/paths";
import type { Audience } from "./audience";
import { excludesField } from "./open-fields";
import { openBody } from "./open-parts";
import { codeIn } from "./open-text";

/** A map or a floor plan in a hidden body may show what the party has yet to find. */
const PLAN = /maps?\b|\b(mapas?|mapp[ae]|cartes?|kaart|plans?|floorplan|grid(ded|less)?|dm|gm|sl|mj)\b|karten?\b/;

const STAND_IN = /place ?holder|\b(default|blank)\b/i;

function mayGiveAway(path: string, label = ""): boolean {
  const names = [...path.split("/").slice(0, -1), stemOf(path), label];
  const words = wordsOf(`${stemOf(path)} ${label}`.replace(/(\p{Ll})(\p{Lu})|(\p{L})(\d)/gu, "$1$3 $2$4"));
  return PLAN.test(words) || names.some((name) => isSecretLabel(name) || /^(battle ?)?maps?$/i.test(name));
}

export function firstPictureOf(campaign: Campaign, audience: Audience, entity: Entity): string | undefined {
  const { note, path } = entity;
  const isExcluded = excludesField(entity, "portrait");
  if (isExcluded || audience.withholds("portrait") || !/!\[|<img/i.test(note.text)) return undefined;
  const text = audience.read(entity, openBody(campaign, entity));
  for (const { embed, target, label } of findLinks(text, 0, codeIn(text))) {
    const image = embed && audience.image(target, path);
    if (image && !mayGiveAway(image, label) && !STAND_IN.test(stemOf(image))) return image;
  }
  return undefined;
}
