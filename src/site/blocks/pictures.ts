// What follows a picture's name: a description, a width, and the ITS theme's options, as in `![[a.png|right wsmall]]`.
import type { SiteImage } from "../images";
import { escapeHtml } from "../markdown/sanitize";

const WIDTHS: Record<string, number> = {
  micro: 70,
  tiny: 100,
  small: 200,
  "s-m": 300,
  "sm-sm": 300,
  med: 400,
  "m-l": 500,
  tall: 600,
};
const SIZE = /^(\d{1,4})(?:x\d+)?$/;
const OPTION =
  /^(left|right|center|ctr|locl|locr|cover|cvr|clear|banner|portrait|profile|circle|border|invert[bw]?|relative|static|[wh]-?(micro|tiny|small|s-m|sm-sm|med|m-l|tall|full)|p\+\w+)$/;

/** A width that the note gives keeps the picture's proportions. */
export function pictureTag({ src, width: ownWidth, height: ownHeight }: SiteImage, label: string): string {
  const words = label.split(/\s+/);
  const options: string[] = [];
  // Of two numbers, the first is part of the description.
  const isOption = (word = ""): boolean =>
    OPTION.test(word) || (SIZE.test(word) && !options.some((one) => SIZE.test(one)));
  while (isOption(words.at(-1))) options.push(words.pop() ?? "");
  const asked = options.map((option) => Number(SIZE.exec(option)?.[1] ?? WIDTHS[/^w-?(.*)/.exec(option)?.[1] ?? ""]));

  const width = asked.find(Boolean) ?? ownWidth;
  const height = width && ownWidth && ownHeight && Math.round((ownHeight * width) / ownWidth);
  const sides = (width ? ` width="${width}"` : "") + (height ? ` height="${height}"` : "");
  const look = options.filter((option) => /^(left|right|center|banner|circle)$/.test(option)).join(" ");
  const alt = escapeHtml(words.join(" "));
  return `<img src="${src}" alt="${alt}"${sides}${look && ` class="${look}"`} loading="lazy">`;
}
