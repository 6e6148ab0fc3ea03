import LICENCE from "@fontsource/cinzel/LICENSE?raw";
import CINZEL from "@fontsource/cinzel/files/cinzel-latin-600-normal.woff2?inline";
import CINZEL_EXTENDED from "@fontsource/cinzel/files/cinzel-latin-ext-600-normal.woff2?inline";
import ITALIC from "@fontsource/eb-garamond/files/eb-garamond-latin-400-italic.woff2?inline";
import GARAMOND from "@fontsource/eb-garamond/files/eb-garamond-latin-400-normal.woff2?inline";
import ITALIC_EXTENDED from "@fontsource/eb-garamond/files/eb-garamond-latin-ext-400-italic.woff2?inline";
import GARAMOND_EXTENDED from "@fontsource/eb-garamond/files/eb-garamond-latin-ext-400-normal.woff2?inline";
import BASE from "./assets/base.css?raw";
import BLOCKS from "./assets/blocks.css?raw";
import FIGURES from "./assets/figures.css?raw";
import FONT_FACES from "./assets/fonts.css?raw";
import PAGES from "./assets/pages.css?raw";
import PLAY from "./assets/play.css?raw";
import PROSE from "./assets/prose.css?raw";
import type { SiteSettings, Theme } from "./settings";

/** Data URLs, by address. */
export const FONTS = {
  "assets/cinzel.woff2": CINZEL,
  "assets/garamond.woff2": GARAMOND,
  "assets/garamond-italic.woff2": ITALIC,
  "assets/cinzel-ext.woff2": CINZEL_EXTENDED,
  "assets/garamond-ext.woff2": GARAMOND_EXTENDED,
  "assets/garamond-italic-ext.woff2": ITALIC_EXTENDED,
};

/** Both fonts are under the same licence, so its text stands once. */
export const FONT_LICENCE = `Copyright 2017 The EB Garamond Project Authors (https://github.com/octaviopardo/EBGaramond12)\n${LICENCE}`;

type Palette = Record<"page" | "panel" | "ink" | "soft" | "accent" | "rubric", string>;

const PALETTES: Record<Theme, Palette> = {
  dark: { page: "#12100e", panel: "#1d1915", ink: "#ece2cd", soft: "#b3a68d", accent: "#d9b061", rubric: "#7d2420" },
  parchment: {
    page: "#f1e6cb",
    panel: "#f9f2de",
    ink: "#2b2015",
    soft: "#63523a",
    accent: "#8f2418",
    rubric: "#1f3f6b",
  },
  modern: { page: "#0c0f12", panel: "#151a1f", ink: "#e3e8ec", soft: "#9aa6b1", accent: "#ff6f61", rubric: "#28333d" },
};

function channels(colour: string): number[] {
  const hex = colour.length === 4 ? colour.replace(/\w/g, "$&$&") : colour;
  return [1, 3, 5].map((at) => parseInt(hex.slice(at, at + 2), 16));
}

function luminance(rgb: number[]): number {
  const [r = 0, g = 0, b = 0] = rgb.map((value) =>
    value <= 10 ? value / 3294.6 : ((value / 255 + 0.055) / 1.055) ** 2.4,
  );
  return 0.2126 * r + 0.7152 * g + 0.0722 * b;
}

/** WCAG asks for 4.5. The rest is a margin for tinted panels. */
const CONTRAST = 5.5;

/** Moves a colour toward the ink until it can be read on the page. */
function readable(colour: string, { page, ink }: Palette): string {
  const [ground, goal] = [luminance(channels(page)) + 0.05, channels(ink)];
  const contrast = (rgb: number[]): number => Math.exp(Math.abs(Math.log((luminance(rgb) + 0.05) / ground)));
  let rgb = channels(colour);
  while (contrast(rgb) < CONTRAST) rgb = rgb.map((value, i) => value + ((goal[i] ?? 0) - value) / 20);
  return `rgb(${rgb.map(Math.round).join(" ")})`;
}

export function styleSheet({ theme, accent }: SiteSettings): string {
  const palette = PALETTES[theme];
  const colours = Object.entries({ ...palette, accent: accent ? readable(accent, palette) : palette.accent });
  return [
    `:root {\n${colours.map(([name, value]) => `  --${name}: ${value};\n`).join("")}}\n`,
    FONT_FACES,
    BASE,
    PROSE,
    FIGURES,
    PAGES,
    PLAY,
    BLOCKS,
  ].join("");
}

export function emblem({ theme, accent }: SiteSettings): string {
  const palette = PALETTES[theme];
  const die = `<path d="${D20}" fill="${palette.page}" stroke="${accent || palette.accent}" stroke-width="5" stroke-linejoin="round"/>`;
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="-50 -50 100 100">${die}</svg>`;
}

/** A twenty-sided die, centred on the origin. */
export const D20 =
  "M0-46 40-23V23L0 46-40 23V-23ZM0-26 23 14H-23ZM0-46V-26L40-23 23 14 0 46-23 14-40-23 0-26M40 23 23 14M-40 23-23 14";
