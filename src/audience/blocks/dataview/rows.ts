// Runs a query's steps over the notes of one view.
import { evaluate, sourceTest, type Asking } from "./evaluate";
import { noteFields, taskFields, tasksIn, type Reading, type Task } from "./fields";
import { indexOf, type IndexedNote } from "./notes";
import { QueryError, type Expression, type Named, type Query, type Step } from "./parse";
import { asList, compare, Fields, isTruthy, isUnknown, LinkValue, type Value } from "./values";

export interface Row {
  /** A link to its note, or what its group has in common. */
  id: Value;
  fields: (reading: Reading) => Fields;
  task?: Task & { note: IndexedNote };
  /** The rows of a group. */
  members?: Row[];
}

const MOST_ROWS = 20_000;

export function valueIn(row: Row, expression: Expression, asking: Asking): Value {
  return evaluate(expression, row.fields(asking), asking);
}

/** The property that an expression is, or ends in. */
export function fieldNameOf(value: Expression): string | undefined {
  if (value.is === "index")
    return value.key.is === "literal" && typeof value.key.value === "string" ? value.key.value : fieldNameOf(value.of);
  return value.is === "field" ? value.name : undefined;
}

const nameOf = ({ title, value }: Named): string | undefined => title ?? fieldNameOf(value);

function sorted(rows: Row[], { keys }: Step & { is: "sort" }, asking: Asking): Row[] {
  const keyed = rows.map((row) => ({ row, values: keys.map(({ value }) => valueIn(row, value, asking)) }));
  const order = (a: Value = null, b: Value = null, descending = false): number =>
    isUnknown(a) || isUnknown(b) ? Number(isUnknown(a)) - Number(isUnknown(b)) : compare(a, b) * (descending ? -1 : 1);
  keyed.sort((a, b) => keys.reduce((found, key, i) => found || order(a.values[i], b.values[i], key.descending), 0));
  return keyed.map(({ row }) => row);
}

function grouped(rows: Row[], by: Named, asking: Asking): Row[] {
  const keyed = rows
    .map((row): { row: Row; key: Value } => ({ row, key: valueIn(row, by.value, asking) }))
    .filter(({ key }) => !isUnknown(key));
  const groups: { id: Value; members: Row[] }[] = [];
  for (const { row, key } of keyed.sort((a, b) => compare(a.key, b.key))) {
    const last = groups.at(-1);
    if (last && compare(last.id, key) === 0) last.members.push(row);
    else groups.push({ id: key, members: [row] });
  }
  return groups.map(({ id, members }) => ({
    id,
    members,
    fields: (reading) =>
      new Fields((name) => {
        if (name === "rows") return members.map((member) => member.fields(reading));
        return name === "key" || name === nameOf(by) ? id : null;
      }),
  }));
}

function flattened(rows: Row[], by: Named, asking: Asking): Row[] {
  let total = 0;
  return rows.flatMap((row) => {
    const value = valueIn(row, by.value, asking);
    const items = value === null ? [null] : asList(value);
    if ((total += items.length) > MOST_ROWS) throw new QueryError("it gives too many rows");
    return items.map((item) => ({
      ...row,
      fields: (reading: Reading) => new Fields((name) => (name === nameOf(by) ? item : row.fields(reading).get(name))),
    }));
  });
}

/** `asking` is for values that are shown. A row is kept only where the reader could tell that it belongs. */
export function rowsOf({ shape, from, steps }: Query, asking: Asking): Row[] {
  const choosing = { ...asking, isChoosing: true };
  const notes = [...indexOf(asking.scope).values()].filter(from ? sourceTest(from, asking) : () => true);
  let rows = notes.flatMap((note): Row[] => {
    const id = new LinkValue(note.page.name, note.page.id);
    if (shape !== "task") return [{ id, fields: (reading) => noteFields(note, reading) }];
    // A published session has its tasks in both its body and its record.
    const tasks = new Map(note.texts.flatMap(tasksIn).map((task) => [task.markdown, task]));
    return [...tasks.values()].map((task) => ({
      id,
      task: { ...task, note },
      fields: (reading) => taskFields(task, note, reading),
    }));
  });

  let isOrderKnown = true;
  for (const step of steps) {
    if (step.is === "where") {
      rows = rows.filter((row) => {
        const passes = valueIn(row, step.test, choosing);
        return !isUnknown(passes) && isTruthy(passes);
      });
    } else if (step.is === "sort") {
      isOrderKnown = !rows.some((row) => step.keys.some(({ value }) => isUnknown(valueIn(row, value, asking))));
      rows = sorted(rows, step, asking);
    } else if (step.is === "limit") {
      if (!isOrderKnown && rows.length > step.count)
        throw new QueryError("it takes the first rows of an order that players cannot know");
      rows = rows.slice(0, step.count);
    } else rows = (step.is === "group" ? grouped : flattened)(rows, step, asking);
  }
  return rows;
}
