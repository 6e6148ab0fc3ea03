/**
 * The shape of a JSON value, as the type of what stands at each path: `{ "notes[].path": "string" }`. The items of a list
 * share one path, and so do the values under numeric keys. Null and an empty list say nothing of their type.
 */
export function shapeOf(value, path = "", shape = {}) {
  const isEmpty = value === null || (Array.isArray(value) && value.length === 0);
  const type = isEmpty ? "unknown" : Array.isArray(value) ? "list" : typeof value;
  if (path && (!isEmpty || !shape[path])) shape[path] = type;
  if (type !== "list" && type !== "object") return shape;
  for (const [key, inner] of Object.entries(value))
    shapeOf(inner, /^\d+$/.test(key) ? `${path}[]` : path ? `${path}.${key}` : key, shape);
  return shape;
}

/** The paths of a released shape that today's shape has lost, or holds with another type. */
export function lostPaths(released, today) {
  const isInEmptyList = (path) =>
    Object.keys(today).some((list) => today[list] === "unknown" && path.startsWith(`${list}[]`));
  return Object.keys(released).filter((path) =>
    today[path]
      ? today[path] !== released[path] && ![today[path], released[path]].includes("unknown")
      : !isInEmptyList(path),
  );
}
