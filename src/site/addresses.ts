// Every page is a file in the site's root, so one relative link serves everywhere: on disk and under any sub-path.
import { ONLY_COUNTED, type Page } from "../audience/player-view";
import { wordsOf } from "../text/fold";

const RESERVED =
  /^(index|company|chronicle|wiki|timeline|map|dice|gallery|search|unlock|404|con|prn|aux|nul|com\d|lpt\d)$/;
/** At four bytes a letter this leaves room for a suffix within the usual limit of 255. */
const MOST_LETTERS = 48;

export function hasOwnPage({ lineage }: Page): boolean {
  return !lineage.some((type) => ONLY_COUNTED.includes(type));
}

/** Names that some file system would treat as the same, by case or by accents, get the same slug. */
export function slugOf(name: string): string {
  const isAscii = !/[^ -~]/.test(name);
  const slug = wordsOf(isAscii ? name : name.normalize("NFKC").toLowerCase().toUpperCase()).replaceAll(" ", "-");
  return slug.length <= MOST_LETTERS ? slug : [...slug].slice(0, MOST_LETTERS).join("").replace(/-$/, "");
}

export type AddressMaker = (name: string, qualifier?: string) => string;

/** Gives out addresses. They come from names and never from paths, which may hold a real name or a secret. */
export function createAddressMaker(): AddressMaker {
  const taken = new Set<string>();
  const counters = new Map<string, number>();
  const isFree = (slug: string): boolean => !taken.has(slug) && !RESERVED.test(slug);
  return (name, qualifier = "") => {
    const plain = slugOf(name) || "page";
    const base = isFree(plain) ? plain : [plain, slugOf(qualifier).slice(0, 12)].filter(Boolean).join("-");
    let slug = base;
    while (!isFree(slug)) {
      const count = (counters.get(base) ?? 1) + 1;
      counters.set(base, count);
      slug = `${base}-${count}`;
    }
    taken.add(slug);
    return `${slug}.html`;
  };
}

export function anchorOf(subpath: string): string {
  return subpath.startsWith("^") ? `b-${slugOf(subpath)}` : `h-${slugOf(subpath.slice(subpath.lastIndexOf("#") + 1))}`;
}
