import type { Rule } from "../rule";
import { createdSession } from "./canon/created-session";
import { doubtfulRealName } from "./canon/doubtful-real-name";
import { factConflict } from "./canon/fact-conflict";
import { gmText } from "./canon/gm-text";
import { goneButActive } from "./canon/gone-but-active";
import { goneButUsed } from "./canon/gone-but-used";
import { malformedProse } from "./canon/malformed-prose";
import { missingProse } from "./canon/missing-prose";
import { orphanProse } from "./canon/orphan-prose";
import { outdatedCanon } from "./canon/outdated-canon";
import { roster } from "./canon/roster";
import { staleDraft } from "./canon/stale-draft";
import { stuckReveal } from "./canon/stuck-reveal";
import { supersededLink } from "./canon/superseded-link";
import { syncConflict } from "./canon/sync-conflict";
import { unbackedName } from "./canon/unbacked-name";
import { unclosedMarker } from "./canon/unclosed-marker";
import { bottleneck } from "./clues/bottleneck";
import { cutClue } from "./clues/cut-clue";
import { deadEndClue } from "./clues/dead-end-clue";
import { dormantCharacter } from "./clues/dormant-character";
import { dormantThread } from "./clues/dormant-thread";
import { looseEnd } from "./clues/loose-end";
import { neverTold } from "./clues/never-told";
import { threeClues } from "./clues/three-clues";
import { unreachableConclusion } from "./clues/unreachable-conclusion";
import { aliasLink } from "./graph/alias-link";
import { ambiguousLink } from "./graph/ambiguous-link";
import { badYaml } from "./graph/bad-yaml";
import { brokenDocument } from "./graph/broken-document";
import { brokenHeading } from "./graph/broken-heading";
import { brokenLink } from "./graph/broken-link";
import { contradictoryRelationship } from "./graph/contradictory-relationship";
import { indexDrift } from "./graph/index-drift";
import { missingRelationship } from "./graph/missing-relationship";
import { missingWrapUp } from "./graph/missing-wrap-up";
import { oneSidedRelationship } from "./graph/one-sided-relationship";
import { orphan } from "./graph/orphan";
import { overloadedHub } from "./graph/overloaded-hub";
import { pcStory } from "./graph/pc-story";
import { redundantRelationship } from "./graph/redundant-relationship";
import { relationshipRange } from "./graph/relationship-range";
import { relationshipType } from "./graph/relationship-type";
import { schemaViolation } from "./graph/schema-violation";
import { staleStub } from "./graph/stale-stub";
import { stuckSession } from "./graph/stuck-session";
import { aliasCollision } from "./names/alias-collision";
import { driftingName } from "./names/drifting-name";
import { duplicateName } from "./names/duplicate-name";
import { introducedTwice } from "./names/introduced-twice";
import { misspeltName } from "./names/misspelt-name";
import { sharedSurname } from "./names/shared-surname";
import { similarName } from "./names/similar-name";
import { soundAlikeName } from "./names/sound-alike";
import { uncountedName } from "./names/uncounted-name";
import { afterDeath } from "./timeline/after-death";
import { effectBeforeCause } from "./timeline/effect-before-cause";
import { fastTravel } from "./timeline/fast-travel";
import { impossibleDate } from "./timeline/impossible-date";
import { impossibleLife } from "./timeline/impossible-life";
import { missedDeadline } from "./timeline/missed-deadline";
import { sessionsBackwards } from "./timeline/sessions-backwards";
import { twoDates } from "./timeline/two-dates";
import { twoPlaces } from "./timeline/two-places";

/** Where two rules report one cause with the same severity, the earlier rule's finding is kept. */
export const RULES: Rule[] = [
  syncConflict,
  afterDeath,
  factConflict,
  goneButUsed,
  outdatedCanon,
  goneButActive,
  supersededLink,
  staleDraft,
  roster,
  unbackedName,
  createdSession,
  gmText,
  unclosedMarker,
  stuckReveal,
  doubtfulRealName,
  missingProse,
  malformedProse,
  orphanProse,
  effectBeforeCause,
  sessionsBackwards,
  twoDates,
  impossibleLife,
  twoPlaces,
  fastTravel,
  missedDeadline,
  impossibleDate,
  duplicateName,
  similarName,
  soundAlikeName,
  aliasCollision,
  sharedSurname,
  misspeltName,
  uncountedName,
  driftingName,
  introducedTwice,
  threeClues,
  unreachableConclusion,
  deadEndClue,
  cutClue,
  bottleneck,
  dormantThread,
  looseEnd,
  neverTold,
  dormantCharacter,
  brokenLink,
  brokenHeading,
  ambiguousLink,
  aliasLink,
  orphan,
  oneSidedRelationship,
  contradictoryRelationship,
  redundantRelationship,
  relationshipRange,
  relationshipType,
  overloadedHub,
  missingRelationship,
  staleStub,
  schemaViolation,
  badYaml,
  indexDrift,
  missingWrapUp,
  stuckSession,
  brokenDocument,
  pcStory,
];
