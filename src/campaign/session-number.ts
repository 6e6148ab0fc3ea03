import { wordsOf } from "../vault/text";
import { numberOf, textOf } from "../vault/values";

const IN_NAME =
  /(?:^|\s)(?:session|sesion|sessione|seance|sitzung|sessao|sesja|episode|ep) ?(?:no |n )?(\d{1,4})\b(?! \d\d \d\d)|^s(\d{1,3})\b/;

/** The number in "Session 19", "S01 …", "session-2-title" or "Sesión 4". */
export function sessionNumberIn(name: string): number | undefined {
  const match = /\d/.test(name) ? IN_NAME.exec(wordsOf(name)) : null;
  return match ? Number(match[1] ?? match[2]) : undefined;
}

/** A session stamp reads `2`, `"2"`, `"Session 2"` or a link to the session. */
export function sessionStamp(value: unknown): number | undefined {
  return numberOf(value) ?? sessionNumberIn(textOf(value) ?? "");
}

const ROMAN: Record<string, number> = { i: 1, v: 5, x: 10, l: 50, c: 100 };

/** A number in digits or Roman numerals. */
export function readNumeral(text: string): number | undefined {
  if (/^\d+$/.test(text)) return Number(text);
  if (!/^[ivxlc]+$/i.test(text)) return undefined;
  const values = [...text.toLowerCase()].map((letter) => ROMAN[letter] ?? 0);
  return values.reduce((total, value, i) => total + (value < (values[i + 1] ?? 0) ? -value : value), 0);
}
