// German, Dutch and the Scandinavian languages join a name's genitive to it with no apostrophe: "Jürgens Axt".
import { cached } from "../../basics/collections";
import { isCapitalized } from "../names/mentions";
import { hasGivenName } from "./vocabulary";

const JOINING_LANGUAGES = ["de", "nl", "sv", "da", "nb"];

/** Makes the function that gives the real name in such a genitive, and any other word as it is. */
export function createGenitiveReader(
  language: string,
  isRealName: (word: string) => boolean,
  isInStory: (word: string) => boolean,
): (word: string) => string {
  if (!JOINING_LANGUAGES.includes(language)) return (word) => word;
  const read = cached((word) => {
    const stem = word.slice(0, -1);
    // Andreas is not Andrea's.
    const isGenitive = isRealName(stem) && !isRealName(word) && !hasGivenName(word) && !isInStory(word);
    return isGenitive ? stem : word;
  });
  return (word) => (word.length > 3 && word.endsWith("s") && isCapitalized(word) ? read(word) : word);
}
