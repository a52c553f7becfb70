// How the input was read: a table's line and its first rows, and the warnings.

import { counted, create, find } from "./dom.js";
import { remedyFor } from "./remedy.js";
import { columnsOf } from "./report.js";

/** @import { Report, Table, TableRow, Warning } from "./report.js" */

const MAX_OPEN_WARNINGS = 3;

const warningBox = find("warnings", HTMLDetailsElement);

/** @param {Report} report */
export function showReading({ table, warnings }) {
  find("description", HTMLElement).textContent = table?.description ?? "";
  find("first-rows", HTMLElement).hidden = !table?.firstRows?.length;
  if (table) {
    showFirstRows(table);
  }

  warningBox.hidden = warnings.length === 0;
  warningBox.open = warnings.length <= MAX_OPEN_WARNINGS || warnings.some(({ option }) => option);
  find("warning-count", HTMLElement).textContent = counted(warnings.length, "warning");
  find("warning-list", HTMLElement).replaceChildren(...warnings.map(warning => itemOf(warning, table)));
}

/**
 * @param {Warning} warning
 * @param {Table | undefined} table
 */
const itemOf = ({ line, message, option, value }, table) =>
  create("li", {}, `${placeOf(table)} ${line}: ${message} `, ...remedyFor(option, value ? [value] : []));

/** @param {Table | undefined} table */
const placeOf = table => (table?.sheet === undefined ? "Line" : "Row");

/** @param {Table} table */
function showFirstRows(table) {
  const titles = columnsOf(table);
  const isOne = table.happiness === table.weight;

  /** @type {{ role: string, column?: string, className?: string, cellOf: (row: TableRow) => unknown }[]} */
  const roles = [
    { role: placeOf(table), column: "", cellOf: row => row.line },
    { role: "Case", column: table.case, className: "name", cellOf: row => row.case },
    { role: "Name", column: table.name, className: "name", cellOf: row => row.name },
    { role: isOne ? "Amount" : "Happiness", column: titles.happiness, cellOf: row => row.happiness },
    { role: "Weight", column: isOne ? undefined : titles.weight, cellOf: row => row.weight },
    { role: "Quantity", column: table.quantity, cellOf: row => row.quantity },
    { role: "Required", column: table.required, cellOf: row => (row.required ? "✓" : "") },
  ];
  const used = roles.filter(({ column }) => column !== undefined);
  find("first-rows-head", HTMLElement).replaceChildren(...used.map(({ role, column = "", className = "" }) =>
    create("th", { className, title: column }, role, create("small", {}, column))));
  find("first-rows-body", HTMLElement).replaceChildren(...(table.firstRows ?? []).map(row =>
    create("tr", {}, ...used.map(({ className = "", cellOf }) =>
      create("td", { className }, `${cellOf(row) ?? ""}`)))));
}
