// A reader's claims. They are drawn from that reader's view alone, so nothing hidden can add one or decide whom it is about.
import { cached, memo } from "../basics/collections";
import type { TextClaim } from "../campaign/claims/claim";
import { createSubjects, kindOfType } from "../campaign/claims/subjects";
import { claimsInLines } from "../campaign/claims/text-claims";
import type { View } from "./view";

const readerOf = memo((view: View) => {
  const subjects = createSubjects(
    [...view.pages.values()]
      .filter(({ lineage }) => lineage.includes("entity"))
      .map(({ id, name, aliases, lineage }) => ({
        ...{ key: id, name, aliases, link: name },
        kind: kindOfType((type) => lineage.includes(type)),
      })),
  );
  return cached((text) => claimsInLines([{ start: 0, text, frame: "narration" }], { subjects }));
});

/** The claims in a line of the view's own text. A subject that has a page has that page's id as its key. */
export function claimsFor(view: View, text: string): TextClaim[] {
  return view.language === "en" ? readerOf(view)(text) : [];
}
