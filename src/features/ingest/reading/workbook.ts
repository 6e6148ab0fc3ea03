// Turns each tab of an Excel workbook into CSV, so that it is read as any other sheet is.
import { unparse } from "papaparse";
import { UserError } from "../../../basics/errors";
import { extensionOf } from "../../../vault/paths";
import type { ExportFile } from "../export";

const WORKBOOKS = ["xlsx", "xlsm"];
const OTHER_WORKBOOKS = ["xls", "xlsb", "ods", "numbers"];
/** A workbook is compressed, and is unpacked in one go. This is some 400,000 rows. */
const MAX_BYTES = 15_000_000;

/** A date comes as that moment in UTC, and an hour with no date as one on the spreadsheet's first day. */
function cellText(value: unknown): unknown {
  if (!(value instanceof Date)) return value;
  const text = new Date(Math.round(value.getTime() / 1000) * 1000).toISOString().slice(0, 19);
  return value.getUTCFullYear() < 1905 ? text.slice(11) : text.replace("T00:00:00", "").replace("T", " ");
}

/** Undefined if the file is no workbook. */
export async function readTabs(path: string, bytes: Uint8Array): Promise<ExportFile["tabs"]> {
  const extension = extensionOf(path);
  const isBinary = bytes.subarray(0, 100).includes(0);
  const refusal = (cause: string): UserError =>
    new UserError(`${path} ${cause}. Save it as CSV, or as a plain .xlsx file.`);
  // Some tools give text the extension of a workbook.
  if (!isBinary || bytes[0] === 0xff || bytes[0] === 0xfe) return undefined;
  if (OTHER_WORKBOOKS.includes(extension)) throw refusal("is a kind of workbook that cannot be read");
  if (!WORKBOOKS.includes(extension)) return undefined;
  if (bytes.length > MAX_BYTES) throw refusal(`is over ${MAX_BYTES / 1e6} MB, the limit for a workbook`);
  const { default: readWorkbook } = await import("read-excel-file/universal");
  try {
    const tabs = await readWorkbook(new Uint8Array(bytes).buffer);
    return tabs.map(({ sheet, data }) => ({
      name: sheet,
      text: unparse(
        data.map((row) => row.map(cellText)),
        { newline: "\n" },
      ),
    }));
  } catch {
    throw refusal("is damaged, or locked with a password");
  }
}
