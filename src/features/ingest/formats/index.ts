import type { Format } from "../export";
import { dicex } from "./dicex";
import { dndBeyond } from "./dnd-beyond";
import { foundryActors } from "./foundry-actors";
import { foundryChat } from "./foundry-chat";
import { foundryLog } from "./foundry-log";
import { inventory } from "./inventory";
import { party } from "./party";
import { pathbuilder } from "./pathbuilder";
import { roll20 } from "./roll20";
import { sessionLog } from "./session-log";
import { spreadsheet } from "./spreadsheet";
import { workbook } from "./workbook";
import { xpLog } from "./xp-log";

/** The first that recognises a file reads it. */
export const FORMATS: Format[] = [
  workbook,
  foundryActors,
  foundryChat,
  foundryLog,
  pathbuilder,
  dndBeyond,
  party,
  xpLog,
  sessionLog,
  dicex,
  inventory,
  roll20,
  spreadsheet,
];
