import type { Page } from "../../audience/player-view";
import type { Site } from "../site";

/** What a block is drawn with. */
export interface Drawing {
  site: Site;
  /** The page that shows it. */
  page: Page;
  /** The attribute that fills an element with one of the block's texts. */
  filledWith: (markdown: string) => { dangerouslySetInnerHTML: { __html: string } };
}
