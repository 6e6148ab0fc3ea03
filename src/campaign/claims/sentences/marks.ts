// In a sentence's shape, one private character stands in place of each name.
import type { Name } from "./names";

const FIRST_MARK = 0xe000;
/** Any name, in a pattern. */
export const NAME = "[\ue000-\ue0ff]";
export const markOf = (index: number): string => String.fromCharCode(FIRST_MARK + index);

export function nameAt({ names }: { names: Name[] }, mark: string | undefined): Name | undefined {
  return mark ? names[mark.charCodeAt(0) - FIRST_MARK] : undefined;
}

/** A piece of the shape with its names written out again, or only those that pass a test. */
export function spelledOut(
  sentence: { names: Name[] },
  piece: string,
  test: (name: Name) => boolean = () => true,
): string {
  return piece.replace(/[\ue000-\ue0ff]/g, (mark) => {
    const name = nameAt(sentence, mark);
    return name && test(name) ? name.text : mark;
  });
}
