// Names a thing as a sentence would: "a halberd" and "splint armor", but "Fire Bolt".
import { withArticle } from "../../../text/english";

const COUNTED =
  "\\w*(sword|axe|hammer|bow|staff|book|pack|knife)|club|greatclub|dagger|halberd|glaive|spear|pike|lance|javelin|mace|" +
  "maul|flail|rapier|scimitar|sling|whip|trident|sickle|dart|morningstar|boot|pistol|musket|shield|arrow|torch|lantern|" +
  "bedroll|tinderbox|waterskin|crowbar|kit|pouch|potion|holy symbol|unarmed strike";
const UNCOUNTED = "armou?r|mail|leather|plate|rope|oil|tools|rations|supplies|clothes|spectacles|fists";

/** A possessive may be someone's name, so only a trade's is put in lower case. */
const KIND = "(\\w+ |(thieves|\\w+(er|ist|ith))['’]s? )?";
const ONE = new RegExp(`^${KIND}(${COUNTED})( of healing)?$`, "i");
const SOME = new RegExp(`^${KIND}((${COUNTED})e?s|${UNCOUNTED})$`, "i");

/** Only what is known to be everyday gear loses its capitals. Anything else may be a name, and stays as it is. */
export function asGear(name: string, count = 1): string {
  if (/^(an?|the|his|her|their) /i.test(name)) return name.charAt(0).toLowerCase() + name.slice(1);
  const common = name.toLowerCase();
  if (SOME.test(name)) return common;
  if (!ONE.test(name)) return name;
  if (count === 1) return withArticle(common);
  return common.replace(/( of healing)?$/, `${/(ch|x)$/.test(common) ? "es" : "s"}$1`).replace(/knifes$/, "knives");
}
