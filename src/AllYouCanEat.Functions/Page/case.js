import { showAlternatives } from "./alternatives.js";
import { create, find, grouped } from "./dom.js";
import { explanationOf } from "./explanation.js";
import { createPager } from "./pager.js";
import { plot } from "./plot.js";
import { answerLineOf, columnsOf, countsOf } from "./report.js";

/** @import { Case, Table } from "./report.js" */
/** @typedef {{ title: string, className?: string, cellOf: (number: number) => string | number }} Column */

const PAGE_SIZE = 100;
const ROWS_IN_VIEW = 11;

const head = find("headings", HTMLTableRowElement);
const rows = find("dishes", HTMLTableSectionElement);
const scroller = find("scroller", HTMLElement);
const onlyChosen = find("only-chosen", HTMLInputElement);

let size = 0;
let isFilterSet = false;

/** @type {Column[]} */
let columns = [];

/** @type {Map<number, number>} */
let counts = new Map();

/**
 * The numbers of the dishes that the table has, ascending.
 * @type {number[]}
 */
let listed = [];

const pager = createPager(find("dish-pager", HTMLElement), "dishes", PAGE_SIZE, (start, end) => {
  rows.replaceChildren(...listed.slice(start, end).map(rowOf));
  scroller.scrollTop = 0;
});

/**
 * @param {Case} solved
 * @param {Table | undefined} table
 */
export function showCase(solved, table) {
  [size, counts, columns] = [solved.menu.length, countsOf(solved), columnsFor(solved, table)];
  find("case-title", HTMLElement).textContent = answerLineOf(solved);
  find("case-name", HTMLElement).textContent = solved.name ?? "";
  find("explanation", HTMLElement).textContent = explanationOf(solved, table);
  find("notes", HTMLElement).textContent = solved.notes?.join(" ") ?? "";
  find("menu", HTMLElement).hidden = size === 0;
  head.replaceChildren(...columns.map(({ title, className = "" }) => create("th", { className, title }, title)));

  // Of a long table, the chosen rows are what its owner came for.
  onlyChosen.checked = isFilterSet ? onlyChosen.checked : !!table && size > ROWS_IN_VIEW && counts.size > 0;
  markChosen();
  showAlternatives(solved, selection => {
    counts = countsOf(selection);
    markChosen();
  });

  function markChosen() {
    listDishes();
    plot(solved, counts, columnsOf(table, solved));
  }
}

/**
 * @param {Case} solved
 * @param {Table | undefined} table
 * @returns {Column[]}
 */
function columnsFor(solved, table) {
  const { menu, names, quantities } = solved;
  const { happiness, weight } = columnsOf(table, solved);

  /** @type {(Column | false | undefined)[]} */
  const all = [
    { title: names || table ? "#" : "Dish", cellOf: number => number },
    names && { title: "Name", className: "name", cellOf: number => names[number - 1] ?? "" },
    { title: happiness, cellOf: number => menu[number - 1][0] },
    weight !== happiness && { title: weight, cellOf: number => menu[number - 1][1] },
    {
      title: "Chosen",
      cellOf: number => quantities
        ? `${grouped(counts.get(number) ?? 0)} of ${grouped(quantities[number - 1])}`
        : counts.has(number) ? "✓" : "",
    },
  ];
  return all.filter(column => !!column);
}

function listDishes() {
  listed = onlyChosen.checked ? [...counts.keys()] : Array.from({ length: size }, (_, index) => index + 1);
  pager.reset(listed.length);
}

/** @param {number} number */
function rowOf(number) {
  const cells = columns.map(({ className = "", cellOf }) => create("td", { className }, `${cellOf(number)}`));
  return create("tr", { className: counts.has(number) ? "chosen" : "" }, ...cells);
}

onlyChosen.addEventListener("change", () => {
  isFilterSet = true;
  listDishes();
});
pager.onJump(
  number => listed.findLastIndex(other => other <= number),
  index => (scroller.scrollTop = rows.rows[index % PAGE_SIZE].offsetTop - rows.offsetTop));
