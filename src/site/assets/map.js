// Zooming widens the layer that holds the picture and its pins. Panning is the viewport's own scrolling, so arrow keys
// work too.
const MOST_ZOOM = 12;
/** A press that moves fewer pixels than this is a click. */
const DRAG = 5;

function setUp(map) {
  const [viewport, controls, list] = [".viewport", ".controls", ".pins"].map((part) => map.querySelector(part));
  const layer = viewport.firstElementChild;
  const pointers = new Map();
  let scale = 1;

  function zoom(factor, point) {
    const frame = viewport.getBoundingClientRect();
    const { x, y } = point ?? { x: frame.x + frame.width / 2, y: frame.y + frame.height / 2 };
    const before = layer.getBoundingClientRect();
    scale = Math.min(MOST_ZOOM, Math.max(1, scale * factor));
    viewport.classList.toggle("zoomed", scale > 1);
    viewport.style.height = scale > 1 ? `${frame.height}px` : "";
    layer.style.width = `${100 * scale}%`;
    const after = layer.getBoundingClientRect();
    const growth = after.width / before.width;
    viewport.scrollBy(after.x + (x - before.x) * growth - x, after.y + (y - before.y) * growth - y);
  }

  function move({ pointerId, x, y, buttons }) {
    if (!buttons) pointers.delete(pointerId);
    const last = pointers.get(pointerId);
    if (!last) return;
    // Capturing the pointer any sooner would take the click away from a pin.
    if (!viewport.hasPointerCapture(pointerId) && Math.hypot(x - last.x, y - last.y) < DRAG) return;
    viewport.setPointerCapture(pointerId);
    const other = [...pointers.values()].find((point) => point !== last);
    const spread = (point) => Math.hypot(point.x - other.x, point.y - other.y) || 1;
    if (other) zoom(spread({ x, y }) / spread(last), { x: (x + other.x) / 2, y: (y + other.y) / 2 });
    else viewport.scrollBy(last.x - x, last.y - y);
    pointers.set(pointerId, { x, y });
  }

  /** The wheel scrolls the page past a map, until the reader has taken hold of the map. */
  function wheel(event) {
    if (scale === 1 && (event.deltaY > 0 || !(event.ctrlKey || map.matches(":focus-within, main > *")))) return;
    event.preventDefault();
    zoom(event.deltaY > 0 ? 1 / 1.2 : 1.2, event);
  }

  /** Names the pin of the list's entry that has the focus or the mouse. */
  function point({ type, target }) {
    const number = [...list.children].indexOf(target.closest("li")) + 1;
    layer.querySelector(".pointed")?.classList.remove("pointed");
    const pin = layer.querySelector(`[data-number="${number}"]`);
    pin?.classList.add("pointed");
    if (pin && type === "focusin")
      viewport.scrollTo(pin.offsetLeft - viewport.clientWidth / 2, pin.offsetTop - viewport.clientHeight / 2);
  }

  const on = (type, listener) => viewport.addEventListener(type, listener, { passive: false });
  on("pointerdown", ({ pointerId, x, y }) => pointers.set(pointerId, { x, y }));
  on("pointermove", move);
  for (const type of ["pointerup", "pointercancel"]) on(type, ({ pointerId }) => pointers.delete(pointerId));
  on("dblclick", (event) => zoom(2, event));
  on("keydown", ({ key, ctrlKey, metaKey }) => {
    if ("+=-".includes(key) && !ctrlKey && !metaKey) zoom(key === "-" ? 1 / 1.5 : 1.5);
  });
  on("wheel", wheel);
  for (const type of ["focusin", "pointerover"]) list?.addEventListener(type, point);
  controls.addEventListener("click", ({ target }) => zoom({ in: 1.5, out: 1 / 1.5, fit: 0 }[target.name] ?? 1));
  controls.hidden = false;
}

document.querySelectorAll(".map").forEach(setUp);
