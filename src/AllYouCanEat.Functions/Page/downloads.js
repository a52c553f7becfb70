// The results that the page shows, saved as the service would send them. Asking it again would repeat the search.

import { create } from "./dom.js";
import { answerLineOf, countsOf } from "./report.js";

/** @import { Case, Selection } from "./report.js" */

/**
 * @param {Case[]} cases
 * @param {string} [inputName]
 */
export function saveAnswers(cases, inputName) {
  const lines = cases.map(solved => `${answerLineOf(solved)}\n`);
  save(lines.join(""), "text/plain", `${stemOf(inputName) ?? "answers"}.out`);
}

/**
 * @param {Case[]} cases
 * @param {string} [inputName]
 */
export function saveRows(cases, inputName) {
  const lines = ["\uFEFFcase,dish,name,count,happiness,weight,status", ...cases.flatMap(linesOf)];
  save(`${lines.join("\n")}\n`, "text/csv", `${inputName ?? "answers"}.rows.csv`);
}

/** @param {Case} solved */
function linesOf(solved) {
  const name = solved.name === undefined ? solved.case : cellOf(solved.name);
  return [
    ...rowsOf(solved, solved, solved.status),
    ...(solved.alternatives ?? []).flatMap((next, index) => rowsOf(solved, next, `alternative ${index + 1}`)),
    ...(solved.notes ?? []).map(note => `,${cellOf(note)},,,,note`),
  ].map(row => `${name},${row}`);
}

/**
 * An empty selection gets one line, for its status.
 * @param {Case} solved
 * @param {Partial<Selection>} selection
 * @param {string} status
 */
function rowsOf({ names, menu }, selection, status) {
  const rows = [...countsOf(selection)].map(([dish, count]) =>
    [dish, cellOf(names?.[dish - 1] ?? ""), count, ...menu[dish - 1]].join());
  return (rows.length > 0 ? rows : [",,,,"]).map(row => `${row},${status}`);
}

/**
 * A cell that a spreadsheet neither runs nor converts. A test holds these rules to those of ChosenRowsCsv.
 * @param {string} name
 */
function cellOf(name) {
  const wouldBeConverted = /^(?=.*\d)(?![-eE])[\d.,/:%eE() -]{2,}$/.test(name) && !/^[1-9]\d{0,14}$/.test(name);
  const cell = (wouldBeConverted ? "'" : "")
    + name.replace(/((?:^|[;\t\n])[ "]*)([=+\-@＝＋－＠])/g, "$1'$2").replace(/(?![\t\n])\p{Cc}/gu, "\uFFFD");
  return /[,;"\t\n]/.test(name) ? `"${cell.replaceAll('"', '""')}"` : cell;
}

/** @param {string | undefined} name */
const stemOf = name => name?.replace(/(?!^)\.[^.]*$/, "");

/**
 * @param {string} text
 * @param {string} type
 * @param {string} name
 */
function save(text, type, name) {
  const link = create("a", { href: URL.createObjectURL(new Blob([text], { type })), download: name });
  link.click();

  // Some browsers read the address only after the click has returned.
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
