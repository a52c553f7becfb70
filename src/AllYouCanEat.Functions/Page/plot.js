import { counted, find, grouped } from "./dom.js";
import { addNames, label, shape } from "./svg.js";

/** @import { Columns, Dish, CaseInput } from "./report.js" */

const MARGIN = { left: 60, right: 22, top: 12, bottom: 40 };
const CROWD = 300;
const MAX_NAMED = 40;
const REACH = 24;

const svg = find("plot", SVGSVGElement);
const readout = find("readout", HTMLElement);
const ring = shape("circle", { r: 0 });

/** @type {Dish[]} */
let menu = [];

/** @type {CaseInput["names"]} */
let names;
let chosen = new Map();
let titles = { happiness: "", weight: "" };

/** @type {{ x: number, y: number, number: number }[]} */
let dots = [];

/**
 * @param {CaseInput} echo
 * @param {Map<number, number>} counts
 * @param {Columns} columns
 */
export function plot(echo, counts, columns) {
  [menu, names, chosen, titles] = [echo.menu, echo.names, counts, columns];
  svg.ariaLabel = `${titles.happiness} against ${titles.weight} for ${counted(menu.length, "dish", "dishes")}, `
    + `${grouped(chosen.size)} chosen`;
  svg.classList.toggle("crowded", menu.length > CROWD);
  draw();
}

function draw() {
  const { width, height } = svg.getBoundingClientRect();
  const [left, right, top, bottom] = [MARGIN.left, width - MARGIN.right, MARGIN.top, height - MARGIN.bottom];
  const [x, y] = [axis(1, left, right), axis(0, bottom, top)];

  // Dishes of one kind on one spot share a dot, so the drawing is bounded by the plot's size and not by the menu's.
  const grain = menu.length > 100 * CROWD ? 3 : 1;
  const spots = new Set();
  dots = [];
  menu.forEach(([happiness, weight], index) => {
    const dot = { x: x.place(+weight), y: y.place(+happiness), number: index + 1 };
    const spot = (Math.round(dot.x / grain) * 4096 + Math.round(dot.y / grain)) * 2 + +chosen.has(dot.number);
    if (!spots.has(spot)) {
      spots.add(spot);
      dots.push(dot);
    }
  });

  const pathOf = (/** @type {boolean} */ isChosen) =>
    dots.filter(dot => chosen.has(dot.number) === isChosen).map(dot => `M${dot.x} ${dot.y}h0`).join("");
  const grid = [
    ...x.ticks.map(tick => `M${x.place(tick)} ${top}V${bottom}`),
    ...y.ticks.map(tick => `M${left} ${y.place(tick)}H${right}`),
  ];
  svg.replaceChildren(
    shape("path", { class: "grid", d: grid.join("") }),
    shape("path", { class: "zero", d: `M${x.place(0)} ${top}V${bottom}M${left} ${y.place(0)}H${right}` }),
    ...x.ticks.map(tick => label(brief(tick), { x: x.place(tick), y: bottom + 18 })),
    ...y.ticks.map(tick => label(brief(tick), { x: left - 9, y: y.place(tick) + 4, "text-anchor": "end" })),
    label(titles.weight, { x: (left + right) / 2, y: height - 4 }),
    label(titles.happiness, { x: -(top + bottom) / 2, y: 11, transform: "rotate(-90)" }),
    shape("path", { class: "chosen", d: pathOf(true) }),
    shape("path", { class: "left-out", d: pathOf(false) }),
    ring);
  if (names && chosen.size <= MAX_NAMED) {
    const named = dots.filter(dot => chosen.has(dot.number)).map(dot => ({ ...dot, name: nameOf(dot.number) }));
    addNames(svg, named, menu.length > CROWD ? named : dots, new DOMRect(left, 0, width - left, bottom));
  }

  pointAt(undefined);
}

/**
 * Takes in 0 and every amount, in about five round steps, which are whole unless the amounts are decimals.
 * @param {0 | 1} part Which of a dish's amounts.
 * @param {number} from The pixel of the lowest tick.
 * @param {number} to
 */
function axis(part, from, to) {
  const least = menu.reduce((smallest, dish) => Math.min(smallest, +dish[part]), 0);
  const most = menu.reduce((largest, dish) => Math.max(largest, +dish[part]), 0) || (least < 0 ? 0 : 1);
  const finest = menu.every(dish => Number.isInteger(+dish[part])) ? 0 : -Infinity;
  const unit = 10 ** Math.max(finest, Math.floor(Math.log10((most - least) / 5)));
  const step = unit * ([1, 2, 5].find(factor => 5 * factor * unit >= most - least) ?? 10);
  const first = Math.floor(least / step);
  const steps = Math.ceil(most / step) - first;
  return {
    ticks: Array.from({ length: steps + 1 }, (_, i) => (first + i) * step),
    place: (/** @type {number} */ value) => Math.round(from + ((to - from) * (value / step - first)) / steps),
  };
}

/** @param {number} tick */
function brief(tick) {
  const isShort = tick === 0 || (Math.abs(tick) >= 1e-4 && Math.abs(tick) < 1e12);
  return tick.toLocaleString("en", { notation: isShort ? "compact" : "scientific" });
}

/** @param {number} number */
const nameOf = number => names?.[number - 1] || `Dish ${number}`;

/** @param {(typeof dots)[number] | undefined} dot */
function pointAt(dot) {
  ring.setAttribute("r", dot ? "10" : "0");
  readout.textContent = "";
  if (dot) {
    const [happiness, weight] = menu[dot.number - 1];
    ring.setAttribute("transform", `translate(${dot.x} ${dot.y})`);
    const amounts = new Set([`${titles.happiness} ${happiness}`, `${titles.weight} ${weight}`]);
    readout.textContent = `${nameOf(dot.number)}: ${[...amounts].join(", ")}`;
  }
}

/** @param {PointerEvent} event */
function pointAtNearest({ clientX, clientY }) {
  const { left, top } = svg.getBoundingClientRect();
  const distance = (/** @type {(typeof dots)[number]} */ dot) =>
    Math.hypot(left + dot.x - clientX, top + dot.y - clientY);
  pointAt(dots.filter(dot => distance(dot) < REACH).sort((a, b) => distance(a) - distance(b))[0]);
}

svg.addEventListener("pointermove", pointAtNearest);
svg.addEventListener("pointerdown", pointAtNearest);
new ResizeObserver(draw).observe(svg);
