// Titles that the GM has already given, in a note's name or its first heading.
const NUMBERED = /^\P{L}*?(?:\p{L}+\.? ?)?(?:\d+(?:\.\d+)?[a-z]?|\b[IVXLC]+\b)(?:\s*[-–—:.]\s*|\s+)(["“]?\p{L}.*)$/u;
const SPELLED_OUT = /^(?:session|chapter) \p{L}+(?:\s*[-–—:]\s*(.+))?$/iu;
/** These say what kind of note it is. */
const NO_TITLE = /^((session|play|game) )?(notes?|recap|summary|log|report|copy|wrap.?up|notas|resumen|appunti)$/i;

/** "The Price of Ice", of "Chapter 3 - The Price of Ice". A name with no number in it is all title. */
export function titleIn(name: string): string | undefined {
  const undated = name.replace(/\(?\d{4}-\d\d-\d\d\)?/, "").trim();
  const parts = NUMBERED.exec(undated) ?? SPELLED_OUT.exec(undated);
  const whole = /\d|\b[IVXLC]+$/.test(name) ? undefined : name;
  const title = (parts ? parts[1] : whole)?.trim();
  return title && !NO_TITLE.test(title) ? title : undefined;
}
