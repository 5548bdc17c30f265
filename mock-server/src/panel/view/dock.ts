import { button, element } from "./dom.js";
import { recall, remember } from "./memory.js";

const smallest = 240;
const keySteps = new Map([
  ["ArrowUp", 40],
  ["ArrowLeft", 40],
  ["ArrowDown", -40],
  ["ArrowRight", -40],
]);

/** Docks a panel at the bottom or the right. Gives the edge that resizes it, and the button that moves it. */
export function dock(panel: HTMLElement): { edge: HTMLElement; mover: HTMLElement } {
  const saved = recall("layout");
  let side: "bottom" | "right" = saved?.dock === "right" ? "right" : "bottom";
  const sizes = { bottom: Number(saved?.bottom) || 380, right: Number(saved?.right) || 540 };
  const room = (): number => (side === "bottom" ? innerHeight : innerWidth);
  const edge = element("div", {
    className: "edge",
    role: "separator",
    tabIndex: 0,
    ariaLabel: "Panel size",
  });

  function resize(size: number): void {
    sizes[side] = Math.round(Math.max(smallest, Math.min(size, room())));
    panel.dataset.dock = side;
    panel.style.setProperty("--size", `${sizes[side]}px`);
    edge.ariaOrientation = side === "bottom" ? "horizontal" : "vertical";
    edge.ariaValueNow = String(Math.min(100, Math.round((100 * sizes[side]) / room())));
    mover.textContent = side === "bottom" ? "Dock right" : "Dock below";
    remember("layout", { ...recall("layout"), dock: side, ...sizes });
  }
  function move(): void {
    side = side === "bottom" ? "right" : "bottom";
    resize(sizes[side]);
  }

  const mover = button("", move, { className: "mover" });
  edge.addEventListener("pointerdown", ({ pointerId }) => edge.setPointerCapture(pointerId));
  edge.addEventListener("pointermove", ({ pointerId, clientX, clientY }) => {
    if (edge.hasPointerCapture(pointerId)) resize(room() - (side === "bottom" ? clientY : clientX));
  });
  edge.addEventListener("keydown", (event) => {
    const step = keySteps.get(event.key);
    if (!step) return;
    event.preventDefault();
    resize(sizes[side] + step);
  });
  resize(sizes[side]);
  return { edge, mover };
}
