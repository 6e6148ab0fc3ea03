import { CALENDAR_PATH } from "../../campaign/calendar/game-dates";
import CALENDAR_NOTE from "./calendar-note.md?raw";

export const AUDIT_META_NOTES: Record<string, string> = { [CALENDAR_PATH]: CALENDAR_NOTE };
