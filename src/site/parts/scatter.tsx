import type { VNode } from "preact";
import { Chart, percent, tenth } from "./charts";
import type { SiteProps } from "./pieces";

export interface Point {
  name: string;
  x: number;
  y: number;
  /** The address of a portrait. */
  image?: string;
}

const [CEILING, FLOOR] = [34, 270];
const LINE_HEIGHT = 18;

/** Round marks that span the values with some room on both sides. */
function scaleFor(values: number[]): { marks: number[]; shareOf: (value: number) => number } {
  const [least, most] = [Math.min(...values), Math.max(...values)];
  const rough = Math.max(1, (most - least) / 3);
  const unit = 10 ** Math.floor(Math.log10(rough));
  const step = unit * ([1, 2, 5].find((factor) => factor * unit >= rough) ?? 10);
  const [first, last] = [Math.max(0, Math.ceil(least / step - 1.2)), Math.floor(most / step + 1.2)];
  return {
    marks: Array.from({ length: last - first + 1 }, (_, i) => (first + i) * step),
    shareOf: (value) => (value / step - first) / (last - first),
  };
}

/** Names stand beside their points, toward the middle, and move apart where they would meet. */
function placeNames<T extends { across: number; down: number }>(points: T[]): (T & { side: number; nameY: number })[] {
  const placed: (T & { side: number; nameY: number })[] = [];
  for (const point of [...points].sort((a, b) => b.down - a.down)) {
    const near = points.filter((other) => other !== point && Math.abs(other.down - point.down) < 26);
    const isBlocked = (side: number): boolean =>
      near.some(({ across }) => (across - point.across) * side > 0 && (across - point.across) * side < 0.3);
    const inward = point.across > 0.5 ? -1 : 1;
    const hasRoomOutward = point.across > 0.22 && point.across < 0.8;
    const side = isBlocked(inward) && !isBlocked(-inward) && hasRoomOutward ? -inward : inward;
    const rivals = placed.filter(
      (other) => Math.abs(other.across + other.side * 0.15 - point.across - side * 0.15) < 0.3,
    );
    placed.push({
      ...point,
      side,
      nameY: Math.min(point.down + 5, FLOOR - 5, ...rivals.map(({ nameY }) => nameY - LINE_HEIGHT)),
    });
  }
  return placed;
}

export function Scatter({
  site,
  title,
  axes,
  points,
}: SiteProps & { title: string; axes: [string, string]; points: Point[] }): VNode {
  const [across, up] = axes.map((axis) => site.say(axis));
  const [xs, ys] = [scaleFor(points.map(({ x }) => x)), scaleFor(points.map(({ y }) => y))];
  const xOf = (x: number): number => 0.08 + xs.shareOf(x) * 0.87;
  const yOf = (y: number): number => tenth(FLOOR - ys.shareOf(y) * (FLOOR - CEILING));
  const placed = placeNames(points.map((point) => ({ ...point, across: xOf(point.x), down: yOf(point.y) })));
  const alternative = points.map(({ name, x, y }) => `${name}: ${across} ${site.number(x)}, ${up} ${site.number(y)}`);
  return (
    <Chart title={site.say(title)} height={FLOOR + 44} alternative={alternative}>
      {ys.marks.map((y, i) => [
        <line class={i === 0 ? "axis" : "expected"} x2="100%" y1={yOf(y)} y2={yOf(y)} />,
        <text class="start" y={yOf(y) - 6}>
          {i === ys.marks.length - 1 ? `${site.number(y)} ${up}` : site.number(y)}
        </text>,
      ])}
      {xs.marks.map((x) => (
        <text x={percent(xOf(x))} y={FLOOR + 20}>
          {site.number(x)}
        </text>
      ))}
      <text x="51%" y={FLOOR + 40}>
        {across}
      </text>
      {placed.map(({ name, image, across, down, side, nameY }) => (
        <svg x={percent(across)}>
          <line class="axis" y1={down} x2={side * 21} y2={tenth(nameY - 5)} />
          <circle class="rise" cy={down} r={image ? 15 : 6} />
          {image && (
            <image
              href={image}
              x="-15"
              y={tenth(down - 15)}
              width="30"
              height="30"
              preserveAspectRatio="xMidYMin slice"
            />
          )}
          <text class={side < 0 ? "name halo end" : "name halo start"} x={side * 23} y={tenth(nameY)}>
            {name}
          </text>
        </svg>
      ))}
    </Chart>
  );
}
