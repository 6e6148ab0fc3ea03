import { unique } from "../../basics/collections";
import { ofType, type Campaign } from "../../campaign/campaign";
import type { Entity } from "../../campaign/entity";
import { isShortFor, spotNames, type SpottedName } from "../../campaign/names/spotting";
import { exportedNames, rememberName } from "../../campaign/people/party";
import { realNamesIn } from "../../campaign/people/real-names";
import { folderFor } from "../../conventions/schema/schema";
import { hash } from "../../text/bytes";
import { wordsOf } from "../../text/fold";
import { ID_FIELD, isOurs, markOf, recall, remember } from "../../vault/ledger";
import { isEmpty } from "../../vault/values";
import type { Export, LoggedSession } from "./export";
import type { Filing } from "./merging/filing";

/** Holds the stub's type as it was made. */
const STUB_SLOT = "@stub";
const BODY = "## Needs\n\n- A description. So far only the session log names it.";
const AS_MADE = ["type", ID_FIELD, "name", "canon_status", "source", "createdSession", "prose_by"];

export function isMadeStub({ ledger }: Campaign, { id }: Entity): boolean {
  return id !== undefined && recall(ledger, id, STUB_SLOT) !== undefined;
}

/** Whether it holds nothing of the GM's: no word of its body, no property, and not its name. */
export function isUntouchedStub({ ledger }: Campaign, { id = "", name, note, type, canon }: Entity): boolean {
  if (
    recall(ledger, id, STUB_SLOT) !== type ||
    canon !== "STUB" ||
    markOf(note.body.replace(/\r/g, "")) !== markOf(BODY)
  )
    return false;
  const isAsMade = ([key, value]: [string, unknown]): boolean =>
    AS_MADE.includes(key) || isEmpty(value) || isOurs(ledger, id, key, value);
  return exportedNames(ledger, id).includes(name) && Object.entries(note.data).every(isAsMade);
}

/** The stub that holds a shorter form of a name: "Maud", when a later log says "Maud Tarrow". */
function stubOfShorterName(
  campaign: Campaign,
  { name, kind }: SpottedName,
  all: readonly SpottedName[],
): Entity | undefined {
  if (kind !== "npc") return undefined;
  const shorter = ofType(campaign, "npc").filter((npc) => isMadeStub(campaign, npc) && isShortFor(npc.name, name));
  const [stub] = shorter;
  const isOnly = stub && shorter.length === 1 && all.filter((other) => isShortFor(stub.name, other.name)).length === 1;
  return isOnly ? stub : undefined;
}

/** Gives a note to each person, place, faction and item that the log names. The sessions' texts hold no real name. */
export function fileStubs(filing: Filing, exports: readonly Export[], sessions: readonly LoggedSession[]): void {
  const { campaign } = filing;
  const { ledger } = campaign;
  if (sessions.length === 0) return;
  const known = [
    ...[
      ...ofType(campaign, "entity"),
      ...campaign.entities.filter(({ type }) => !type || type === "reference"),
    ].flatMap(({ name, aliases }) => [name, ...aliases]),
    ...[...ledger.notes.keys()].flatMap((id) => exportedNames(ledger, id)),
    ...exports.flatMap(({ kills = [] }) => kills.flatMap(({ creature = "", method = "" }) => [creature, method])),
    ...sessions.map(({ inGameDate = "" }) => inGameDate.replace(/\d+/g, "").trim()),
  ];
  // A doubtful real name is left in the log, but must not become a file name.
  const isDoubtful = ({ name }: SpottedName): boolean => !name.includes(" ") && realNamesIn(campaign)(name).length > 0;
  const spotted = spotNames(
    sessions.map(({ text }) => text),
    unique(known),
  ).filter((name) => !isDoubtful(name));

  for (const found of spotted) {
    const { name, kind, aliases, firstText } = found;
    const shorter = stubOfShorterName(campaign, found, spotted);
    const id = shorter?.id ?? `named-${hash(wordsOf(name))}`;
    const path = filing.file({
      id,
      type: kind,
      folder: folderFor(campaign.schema, kind),
      name,
      anchor: "",
      initial: { canon_status: "STUB", source: "play", createdSession: sessions[firstText]?.number },
      properties: { aliases: unique([...(shorter ? [shorter.name, ...shorter.aliases] : []), ...aliases]) },
      body: BODY,
    });
    if (!path) continue;
    remember(ledger, id, STUB_SLOT, kind);
    rememberName(ledger, id, name);
  }
}
