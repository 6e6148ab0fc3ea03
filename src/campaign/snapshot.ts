import { type Conventions } from "../conventions/conventions";
import { type Config } from "../conventions/schema/config";
import { type Schema } from "../conventions/schema/schema";
import { type Ledger } from "../vault/ledger";
import { type PluginData } from "../vault/plugin-data";
import { type Vault } from "../vault/vault";
import { type CalendarSettings } from "./calendar/calendarium";
import { type Entity } from "./entity";

/** The typed read model: one snapshot of the vault. What is derived from it is a memoised function of it. */
export interface Campaign {
  vault: Vault;
  schema: Schema;
  config: Config;
  conventions: Conventions;
  /** Set if this is one of several campaigns in the vault, and holds only what belongs to it. */
  scope?: string;
  /** The path of a PC, in the copy from which the view of that character's player is derived. See `asReadBy`. */
  readBy?: string;
  /** Shared by all who hold this snapshot: change it only on the way to `saveLedger`. */
  ledger: Ledger;
  plugins: PluginData;
  /** The calendars that the Calendarium plugin keeps for this vault. */
  calendarium?: CalendarSettings;
  /** YYYY-MM-DD. A session dated later has not been played. */
  today: string;
  /** Every note, in path order. */
  entities: Entity[];
  byPath: Map<string, Entity>;
}
