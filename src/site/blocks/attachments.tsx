// An embedded PDF is a link, since phones show none within a page. A recording loads only once it is played.
import type { VNode } from "preact";
import type { FileBlock } from "../../audience/blocks/block";
import { imageOf } from "../images";
import type { Drawing } from "./drawing";

export function attachment({ kind, path, label }: FileBlock, { site }: Drawing): VNode | undefined {
  const src = imageOf(site, path, "attachment")?.src;
  if (!src) return undefined;
  if (kind === "audio") return <audio src={src} controls preload="none" aria-label={label || site.say("Recording")} />;
  return (
    <a class="attachment" href={src}>
      {label ? `${label} (PDF)` : site.say("Open the PDF")}
    </a>
  );
}
