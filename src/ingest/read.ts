import { messageOf, UserError } from "../vault/errors";
import { fromUtf8 } from "../vault/text";
import { dicex } from "./formats/dicex";
import { party } from "./formats/party";
import { sessionLog } from "./formats/session-log";
import type { Format, Source, Table } from "./table";

const FORMATS: Format[] = [party, sessionLog, dicex];

function toSource(path: string, bytes: Uint8Array): Source {
  const text = fromUtf8(bytes)?.replace(/^\ufeff/, "") ?? "";
  try {
    return { path, text, json: /^\s*[[{]/.test(text) ? JSON.parse(text) : undefined };
  } catch (error) {
    throw new UserError(`${path}: this is not valid JSON (${messageOf(error)}). Export it again.`);
  }
}

/** What one export says. Undefined if it is in no format that we know. */
export function readExport(path: string, bytes: Uint8Array): Partial<Table> | undefined {
  const source = toSource(path, bytes);
  return FORMATS.find((format) => format.recognises(source))?.read(source);
}

export function joinTables(parts: readonly Partial<Table>[]): Table {
  return {
    sheets: parts.flatMap((part) => part.sheets ?? []),
    sessions: parts.flatMap((part) => part.sessions ?? []),
    kills: parts.flatMap((part) => part.kills ?? []),
    rolls: parts.flatMap((part) => part.rolls ?? []),
  };
}
