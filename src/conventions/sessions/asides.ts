// A GM who writes up a session often thinks aloud in the middle of it. Those thoughts are not for the players.
import type { Span } from "../../text/spans";
import { withItemsBelow, type Part } from "./parts";
import type { Voice } from "./voice";

/** A stretch with so many lines of the GM's thoughts is not to be trusted in the rest either. */
const MOSTLY = { lines: 4, share: 0.25 };

/** A player says "we". A GM says "the party", or keeps prep. */
export function isKeptByGm({ sentences, we, party }: Voice, hasPrep: boolean): boolean {
  return we * 20 <= sentences + party * 5 && (hasPrep || party * 20 >= sentences);
}

/** A line that is all thought takes the items below it along. */
export function asidesIn({ lines }: Part): Span[] {
  const thinking = lines.filter(({ asides }) => asides.length > 0);
  if (thinking.length >= MOSTLY.lines && thinking.length >= lines.length * MOSTLY.share) return lines;
  const whole = withItemsBelow(lines, ({ start, end, asides }) =>
    asides.some((one) => one.start === start && one.end === end),
  );
  return [...whole, ...thinking.flatMap((line) => (whole.includes(line) ? [] : line.asides))];
}
