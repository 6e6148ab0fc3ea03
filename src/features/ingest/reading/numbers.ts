/** A number as people type it: "12", "+3", "1,200", "1 200", "0,5", "1/2" or "30 ft". */
export function readNumber(written: string): number | undefined {
  const text = written
    .normalize("NFKC")
    .replace("⁄", "/")
    .trim()
    .replace(/^'|\s*(xp|ft|feet|lbs?)\.?$/gi, "")
    .replace(/^[−–]/, "-");
  const [, above, below] = /^(\d+)\/([1-9]\d?)$/.exec(text) ?? [];
  if (below) return Number(above) / Number(below);
  const grouped = /^[+-]?[1-9]\d{0,2}([,\s'’]\d{3})+(\.\d+)?$/.test(text);
  const plain = grouped ? text.replace(/[,\s'’]/g, "") : text.replace(",", ".");
  return /^[+-]?(\d{1,15}\.?\d*|\.\d+)(e[+-]?0*\d)?$/i.test(plain) ? Number(plain) : undefined;
}

/** The number in "4", "s4", "Session 4", "C2E004" or a spreadsheet's "4.00E+00". */
export function readSessionNumber(written: string | undefined): number | undefined {
  const match = /^(?:[cs]\d+\s*e|[\p{L}\s#._-]{0,12})(\d{1,4}(?:\.\d+)?)(?:$|:|\s)/iu.exec(
    written?.normalize("NFKC") ?? "",
  );
  if (match) return Number(match[1]);
  return /\de/i.test(written ?? "") ? readNumber(written ?? "") : undefined;
}
