// Answers a Dataview query from the reader's view, as a table, a list or a value in a sentence.
import { listed } from "../../../text/phrasing";
import type { Block, ListItem, TableBlock } from "../block";
import { linkTo, openScrap, type BlockContext } from "../context";
import { evaluate, type Asking } from "./evaluate";
import { pageFields } from "./fields";
import { parseExpression, parseQuery, QueryError, type Query } from "./parse";
import { fieldNameOf, rowsOf, valueIn, type Row } from "./rows";
import { asText, isUnknown, LinkValue, UNKNOWN, type Value } from "./values";

function markdownOf(value: Value, context: BlockContext): string {
  if (isUnknown(value)) return "";
  if (Array.isArray(value))
    return value
      .map((item) => markdownOf(item, context))
      .filter(Boolean)
      .join(", ");
  if (value instanceof LinkValue && value.page)
    return linkTo(context, value.page, context.scope.audience.clean(value.label));
  return openScrap(context, asText(value));
}

function tableOf({ withoutId, columns, steps }: Query, rows: Row[], asking: Asking, context: BlockContext): TableBlock {
  const group = steps.findLast((step) => step.is === "group");
  const headOf = (title: string | undefined, field: string | undefined): TableBlock["columns"][number] =>
    title
      ? { title: openScrap(context, title) }
      : { field: field === "link" ? "name" : field && context.scope.audience.rename(field) };
  const ids = {
    head: group?.is === "group" ? headOf(group.title, fieldNameOf(group.value)) : { field: "name" },
    cells: rows.map(({ id }) => markdownOf(id, context)),
  };
  const others = columns.map(({ title, value }) => ({
    head: headOf(title, fieldNameOf(value)),
    cells: rows.map((row) => markdownOf(valueIn(row, value, asking), context)),
  }));
  // The title of a column with nothing in it would only name what is hidden.
  const filled = (withoutId ? others : [ids, ...others]).filter(({ cells }) => cells.some(Boolean));
  const shown = filled.length > 0 ? filled : [ids];
  return {
    kind: "table",
    columns: shown.map(({ head }) => head),
    rows: rows.map((_, i) => shown.map(({ cells }) => cells[i] ?? "")).filter((cells) => cells.some(Boolean)),
  };
}

function taskItem({ id, task, members = [] }: Row, context: BlockContext): ListItem {
  if (!task) return { text: markdownOf(id, context), items: members.map((member) => taskItem(member, context)) };
  for (const { links } of task.note.texts)
    context.uses.links.push(...links.filter((one) => task.markdown.includes(one)));
  return { text: task.markdown.replace(/!\[\[.*?\]\]/g, ""), task: task.isDone ? "done" : "open" };
}

function listItem({ withoutId, columns: [column] }: Query, row: Row, asking: Asking, context: BlockContext): ListItem {
  const value = column ? valueIn(row, column.value, asking) : null;
  if (row.members && !withoutId && Array.isArray(value))
    return { text: markdownOf(row.id, context), items: value.map((item) => ({ text: markdownOf(item, context) })) };
  const text = markdownOf(value, context);
  // A row whose value is hidden still belongs in the list, under its name.
  return { text: withoutId && text ? text : [markdownOf(row.id, context), text].filter(Boolean).join(": ") };
}

/** Tells the GM of a query that cannot be answered, and of the properties that it asked for in vain. */
function answered<T>(context: BlockContext, answer: (asking: Asking) => T): T | undefined {
  const { scope, entity, omit } = context;
  const asking: Asking = { scope, from: entity.path, isChoosing: false, withheld: new Set() };
  try {
    const result = answer(asking);
    if (asking.withheld.size > 0)
      omit(
        `What depends on ${listed([...asking.withheld].sort())} is left out, since players do not see that. ` +
          "To show a property of published notes, add it to public_fields in _meta/vault-config.md.",
      );
    return result;
  } catch (error) {
    if (!(error instanceof QueryError)) throw error;
    return omit(`The query cannot be answered: ${error.message}.`);
  }
}

export function readQuery(source: string, context: BlockContext): Block | undefined {
  return answered(context, (asking): Block | undefined => {
    const query = parseQuery(source);
    const rows = rowsOf(query, asking);
    if (rows.length === 0) return undefined;
    if (query.shape === "table") return tableOf(query, rows, asking, context);
    const toItem = (row: Row): ListItem =>
      query.shape === "task" ? taskItem(row, context) : listItem(query, row, asking, context);
    return { kind: "list", items: rows.map(toItem) };
  });
}

export function readInlineQuery(source: string, context: BlockContext): string | undefined {
  return answered(context, (asking) => {
    const own = pageFields(asking.from, asking);
    return own === UNKNOWN ? "" : markdownOf(evaluate(parseExpression(source), own, asking), context);
  });
}
