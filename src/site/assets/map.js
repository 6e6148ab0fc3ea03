// Zooming widens the image. Panning is the viewport's own scrolling, so arrow keys work too.
const viewport = document.querySelector(".viewport");
const controls = document.querySelector(".controls");
const image = viewport.firstElementChild;
const pointers = new Map();
let scale = 1;

function zoom(factor, point) {
  const frame = viewport.getBoundingClientRect();
  const { x, y } = point ?? { x: frame.x + frame.width / 2, y: frame.y + frame.height / 2 };
  const before = image.getBoundingClientRect();
  const fitted = before.width / scale;
  scale = Math.min(12, Math.max(1, scale * factor));
  viewport.classList.toggle("zoomed", scale > 1);
  viewport.style.height = scale > 1 ? `${frame.height}px` : "";
  image.style.width = scale > 1 ? `${fitted * scale}px` : "";
  const after = image.getBoundingClientRect();
  const growth = after.width / before.width;
  viewport.scrollBy(after.x + (x - before.x) * growth - x, after.y + (y - before.y) * growth - y);
}

function move({ pointerId, x, y }) {
  const last = pointers.get(pointerId);
  if (!last) return;
  const other = [...pointers.values()].find((point) => point !== last);
  const spread = (point) => Math.hypot(point.x - other.x, point.y - other.y) || 1;
  if (other) zoom(spread({ x, y }) / spread(last), { x: (x + other.x) / 2, y: (y + other.y) / 2 });
  else viewport.scrollBy(last.x - x, last.y - y);
  pointers.set(pointerId, { x, y });
}

const on = (type, listener) => viewport.addEventListener(type, listener, { passive: false });
on("pointerdown", ({ pointerId, x, y }) => {
  pointers.set(pointerId, { x, y });
  viewport.setPointerCapture(pointerId);
});
on("pointermove", move);
on("lostpointercapture", ({ pointerId }) => pointers.delete(pointerId));
on("dblclick", (event) => zoom(2, event));
on("keydown", ({ key }) => "+=-".includes(key) && zoom(key === "-" ? 1 / 1.5 : 1.5));
on("wheel", (event) => {
  if (scale === 1 && event.deltaY > 0) return;
  event.preventDefault();
  zoom(event.deltaY > 0 ? 1 / 1.2 : 1.2, event);
});
controls.addEventListener("click", ({ target }) => zoom({ in: 1.5, out: 1 / 1.5, fit: 0 }[target.name] ?? 1));
controls.hidden = false;
