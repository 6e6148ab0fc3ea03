// Charts as SVG. Across they are measured in percent and down in pixels, so their text keeps its size on a phone.
import type { ComponentChildren, VNode } from "preact";
import { LEVEL_XP, type Experience, type Tally } from "../../campaign/stats/stats";
import { capitalize } from "../../text/phrasing";
import type { SiteProps } from "./pieces";
import { sessionNumbered } from "./story";

export const tenth = (value: number): number => Math.round(value * 10) / 10;
export const percent = (share: number): string => `${Math.round(share * 10000) / 100}%`;

interface ChartProps {
  title: string;
  /** The data in words, for those who cannot see it. */
  alternative: string[];
  height: number;
  children: ComponentChildren;
}

export function Chart({ title, alternative, height, children }: ChartProps): VNode {
  return (
    <figure class="chart">
      <figcaption>{title}</figcaption>
      <svg width="100%" height={height} role="img" aria-label={[title, ...alternative].join(" · ")}>
        {children}
      </svg>
    </figure>
  );
}

export function Meter({ share }: { share: number }): VNode {
  return (
    <svg class="meter" width="100%" height="8" aria-hidden="true">
      <rect class="track" width="100%" height="8" rx="4" />
      <rect width={percent(Math.min(1, Math.max(0, share)))} height="8" rx="4" />
    </svg>
  );
}

const MOST_BARS = 10;

export function Bars({ site, title, tallies }: SiteProps & { title: string; tallies: Tally[] }): VNode | null {
  if (tallies.length === 0) return null;
  const most = Math.max(...tallies.map(({ count }) => count)) || 1;
  return (
    <figure class="chart">
      <figcaption>{site.say(title)}</figcaption>
      <ul class="bars">
        {tallies.slice(0, MOST_BARS).map(({ name, count }) => (
          <li>
            <span>{site.say(capitalize(name))}</span> <b>{site.number(count)}</b>
            <Meter share={count / most} />
          </li>
        ))}
      </ul>
      {tallies.length > MOST_BARS && <p class="detail">{site.say("and {n} more", tallies.length - MOST_BARS)}</p>}
    </figure>
  );
}

export interface Bar {
  label: string;
  value: number;
  tone?: string;
}

const MOST_LABELS = 20;

/** `expected` draws a line across, at what chance would give. */
export function Columns({
  site,
  title,
  bars,
  expected,
}: SiteProps & { title: string; bars: Bar[]; expected?: number }): VNode {
  const [floor, tallest] = [160, 138];
  const most = Math.max(expected ?? 0, ...bars.map(({ value }) => value)) || 1;
  const yOf = (value: number): number => tenth(floor - (value / most) * tallest);
  const isCrowded = bars.length > MOST_LABELS;
  const every = isCrowded ? Math.ceil(bars.length / 10) : 1;
  const peak = bars.findIndex(({ value }) => value === most);
  const width = Math.min(0.74 / bars.length, 0.09);
  return (
    <Chart
      title={site.say(title)}
      height={182}
      alternative={bars.map(({ label, value }) => `${label}: ${site.number(value)}`)}
    >
      {expected !== undefined && <line class="expected" x2="100%" y1={yOf(expected)} y2={yOf(expected)} />}
      {bars.map(({ label, value, tone }, i) => {
        const middle = (i + 0.5) / bars.length;
        const isNumbered = value > 0 && (isCrowded || most > 99 ? i === peak : true);
        return (
          <g class={tone}>
            <rect
              x={percent(middle - width / 2)}
              width={percent(width)}
              y={yOf(value)}
              height={tenth(floor - yOf(value))}
              rx="1.5"
            />
            {isNumbered && (
              <text class="value" x={percent(middle)} y={tenth(yOf(value) - 6)}>
                {site.number(value)}
              </text>
            )}
            {i % every === 0 && (
              <text x={percent(middle)} y={floor + 17}>
                {label}
              </text>
            )}
          </g>
        );
      })}
      <line class="axis" x2="100%" y1={floor} y2={floor} />
    </Chart>
  );
}

/** The total after each session, or after each award where some belong to no session. */
function stagesOf({ awards }: Experience): { session?: number; total: number; level: number }[] {
  const bySession = awards.every(({ session }, i) => session !== undefined && session >= (awards[i - 1]?.session ?? 0));
  return bySession ? awards.filter(({ session }, i) => session !== awards[i + 1]?.session) : awards;
}

export function Climb({ site, experience }: SiteProps & { experience: Experience }): VNode {
  const [floor, ceiling] = [270, 24];
  const stages = stagesOf(experience);
  const most = Math.max(experience.nextLevelXp ?? 0, ...stages.map(({ total }) => total));
  const yOf = (xp: number): number => tenth(floor - (Math.max(0, xp) / most) * (floor - ceiling));
  const xOf = (i: number): number => ((i + 1) / stages.length) * 0.98;
  const line = `M0 ${floor}${stages.map(({ total }, i) => `L${tenth(xOf(i) * 1000)} ${yOf(total)}`).join("")}`;

  const marks: { level: number; y: number }[] = [];
  for (const [index, xp] of [...LEVEL_XP.entries()].reverse()) {
    if (xp > 0 && xp <= most && yOf(xp) - (marks.at(-1)?.y ?? -99) >= 19) marks.push({ level: index + 1, y: yOf(xp) });
  }
  const every = Math.ceil(stages.length / 12);
  const alternative = stages.map(
    ({ session, total }) =>
      `${session === undefined ? "" : `${sessionNumbered(site, session)}: `}${site.number(total)}`,
  );
  return (
    <Chart title={site.say("Experience, session by session")} height={294} alternative={alternative}>
      {marks.map(({ y }) => (
        <line class="expected" x2="100%" y1={y} y2={y} />
      ))}
      <svg viewBox="0 0 1000 294" preserveAspectRatio="none">
        <path class="area" d={`${line}V${floor}Z`} />
        <path class="line" d={line} />
      </svg>
      {marks.map(({ level, y }) => (
        <text class="start halo" y={tenth(y - 5)}>
          {site.say("Level {n}", level)}
        </text>
      ))}
      {stages.map(({ session, total, level }, i) => {
        const rises = level > (stages[i - 1]?.level ?? 1);
        return [
          (rises || every === 1) && (
            <circle class={rises ? "rise" : undefined} cx={percent(xOf(i))} cy={yOf(total)} r={rises ? 6 : 3} />
          ),
          i % every === 0 && session !== stages[i - 1]?.session && (
            <text x={percent(xOf(i))} y={floor + 19}>
              {session}
            </text>
          ),
        ];
      })}
      <line class="axis" x2="100%" y1={floor} y2={floor} />
    </Chart>
  );
}

/** The point at a distance from the centre, on one of several spokes that start at the top. */
export function onSpoke(index: number, spokes: number, distance: number): [x: number, y: number] {
  const angle = (index / spokes) * 2 * Math.PI;
  return [tenth(Math.sin(angle) * distance), tenth(-Math.cos(angle) * distance)];
}

export function Radar({ site, scores }: SiteProps & { scores: Bar[] }): VNode {
  const most = Math.max(20, ...scores.map(({ value }) => value));
  const at = (i: number, share: number): [number, number] => onSpoke(i, scores.length, share * 100);
  const shape = (shareOf: (score: Bar) => number): string =>
    scores.map((score, i) => at(i, shareOf(score)).join()).join(" ");
  const alternative = [site.say("Abilities"), ...scores.map(({ label, value }) => `${label} ${value}`)];
  return (
    <svg class="radar" viewBox="-150 -145 300 290" role="img" aria-label={alternative.join(" · ")}>
      {[0.25, 0.5, 0.75, 1].map((share) => (
        <polygon class="axis" points={shape(() => share)} />
      ))}
      <path class="axis" d={scores.map((_, i) => `M0 0L${at(i, 1).join()}`).join("")} />
      <polygon class="area" points={shape(({ value }) => Math.max(0, value) / most)} />
      <polygon class="line" points={shape(({ value }) => Math.max(0, value) / most)} />
      {scores.map(({ label, value }, i) => {
        const [x, y] = at(i, 1.25);
        return [
          <text x={x} y={tenth(y - 5)}>
            {label}
          </text>,
          <text class="score" x={x} y={tenth(y + 14)}>
            {value}
          </text>,
        ];
      })}
    </svg>
  );
}
