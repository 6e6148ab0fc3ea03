// The answer to a Dataview query.
import type { VNode } from "preact";
import type { ListBlock, ListItem, TableBlock } from "../../audience/blocks/block";
import type { Drawing } from "./drawing";

export function queryTable({ columns, rows }: TableBlock, { site, filledWith }: Drawing): VNode {
  return (
    <div class="scroll" tabindex={0}>
      <table>
        <thead>
          <tr>
            {columns.map(({ title, field }) =>
              title ? <th {...filledWith(title)} /> : field ? <th>{site.field(field)}</th> : <td />,
            )}
          </tr>
        </thead>
        <tbody>
          {rows.map((cells) => (
            <tr>
              {cells.map((cell) => (
                <td {...filledWith(cell)} />
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

function list(items: ListItem[], drawing: Drawing): VNode {
  const { site, filledWith } = drawing;
  return (
    <ul>
      {items.map(({ text, task, items: inner }) => (
        <li class={task && (task === "done" ? "task done" : "task")}>
          {task && <span class="box" role="img" aria-label={site.say(task === "done" ? "Done" : "To do")} />}
          <span {...filledWith(text)} />
          {inner && list(inner, drawing)}
        </li>
      ))}
    </ul>
  );
}

export function queryList({ items }: ListBlock, drawing: Drawing): VNode {
  return <div>{list(items, drawing)}</div>;
}
