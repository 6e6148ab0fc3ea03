// Whether a PC has left the party. The reader learns only that, never what the GM wrote as the reason.
import type { Entity } from "../campaign/entity";
import { wordsOf } from "../text/fold";
import { fileNameOf, folderOf } from "../vault/paths";
import { fieldOf, textOf } from "../vault/values";
import type { Audience } from "./audience";
import { excludesField } from "./open-fields";

const GONE =
  "retired|former|inactive|dead|deceased|fallen|ex|ehemalige?|inaktiv|tot|anciens?|morts?|retirad[ao]s?|antigu?[ao]s|muert[ao]s?|ritirat[aeio]|mort[aeio]s?|voormalige?|dood|byli|martw[aiy]";
const MEMBERS = "pcs?|players?|characters?|party|members?|membres|miembros|membr[io]s?|mitglieder|charaktere";
/** The whole of a status or a folder's name, so that "secretly dead" and "Dead Men's Company" say nothing. */
const HAS_LEFT = new RegExp(`^(\\d+ )*(${GONE})( (${MEMBERS}))*$`);

export function hasLeftParty(audience: Audience, entity: Entity): boolean {
  if (audience.withholds("status") || excludesField(entity, "status")) return false;
  const status = audience.clean(textOf(fieldOf(entity.note.data, "status", "estado", "stato", "statut")) ?? "");
  return HAS_LEFT.test(wordsOf(status || fileNameOf(folderOf(entity.path))));
}
