import type { VNode } from "preact";
import type { DiceStats } from "../../campaign/stats/dice";
import { capitalize } from "../../text/phrasing";
import { Columns } from "./charts";
import { Figures, Table, type Figure, type SiteProps } from "./pieces";

const TONES: Record<number, string> = { 1: "fumble", 20: "crit" };

export function Dice({ site, dice }: SiteProps & { dice: DiceStats }): VNode {
  const { rolls, d20, luck, heaviestBlow, otherDice } = dice;
  const ofD20: Figure[] = [
    ["Mean d20", d20.mean],
    ["Crits", d20.crits],
    ["Fumbles", d20.fumbles],
    ["Luck", site.say(capitalize(luck.verdict))],
  ];
  const bars = d20.histogram.map((value, i) => ({ label: String(i + 1), value, tone: TONES[i + 1] }));
  return (
    <>
      <Figures
        site={site}
        figures={[["Rolls", rolls], ...(d20.kept > 0 ? ofD20 : []), ["Heaviest blow", heaviestBlow]]}
      />
      <div class="pair wide-first">
        {d20.kept > 0 && <Columns site={site} title="Each d20 that counted" bars={bars} expected={d20.kept / 20} />}
        {otherDice.length > 0 && (
          <figure class="chart">
            <figcaption>{site.say("Other dice")}</figcaption>
            <Table
              site={site}
              rows={otherDice}
              columns={[
                { label: "Die", cell: ({ sides }) => site.say("d{n}", sides) },
                { label: "Thrown", cell: ({ rolled }) => rolled },
                { label: "Mean", cell: ({ mean }) => mean },
              ]}
            />
          </figure>
        )}
      </div>
    </>
  );
}
