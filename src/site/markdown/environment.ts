/** What the rules of the renderer know of the text that they are working on. */
export interface Environment {
  say: (label: string) => string;
  /** A first heading that only repeats one of these is left out. */
  titles: string[];
  /** Text with each link as its label. */
  withLabels: (text: string) => string;
  /** The level of the highest heading. Without one, as in an embed, headings stay out of the page's outline. */
  level?: number;
  /** The anchors on the page so far. */
  ids: Set<string>;
  /** Keeps the footnotes of an embed apart from the page's. */
  docId?: string;
  hasHtml?: boolean;
}
