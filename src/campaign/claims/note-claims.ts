// The claims of one note. They are kept until the note changes, or the name of any note does.
import { mergeSpans, spanAt } from "../../text/spans";
import type { Campaign } from "../campaign";
import type { Entity } from "../entity";
import type { Claim } from "./claim";
import { CUE } from "./cue";
import { fromCastLists, fromMentions } from "./extractors/cast";
import { fromFamily } from "./extractors/family";
import { fromLabels } from "./extractors/labels";
import { fromOwnEnd } from "./extractors/own-end";
import { fromProperties } from "./extractors/properties";
import { fromSentences } from "./extractors/sentences";
import { fromTimelines } from "./extractors/timelines";
import { perNote } from "./reading/caches";
import { hasAnyType, isNamedAsTimeline, secretsIn } from "./reading/notes";

type Extractor = (campaign: Campaign, source: Entity) => Claim[];

function readWith(...extractors: Extractor[]): Extractor {
  return perNote((campaign, source) => {
    const claims = extractors.flatMap((extract) => extract(campaign, source));
    const secrets = claims.some(({ span }) => span) ? mergeSpans(secretsIn(campaign, source)) : [];
    return claims.map((claim) =>
      claim.span && spanAt(secrets, claim.span.start) ? { ...claim, secret: true } : claim,
    );
  });
}

const STRUCTURED = [fromProperties, fromLabels, fromFamily, fromTimelines, fromCastLists, fromOwnEnd];

/** For a note that tells of play or plans it, of which every sentence and every name is read. */
export const claimsInStory = readWith(...STRUCTURED, fromMentions, fromSentences);

export const claimsInNote = readWith(...STRUCTURED, (campaign, source) =>
  fromSentences(campaign, source, hasAnyType(campaign, source, "event") || isNamedAsTimeline(source) ? undefined : CUE),
);
