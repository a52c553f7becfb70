import { showCase } from "./case.js";
import { counted, create, find, grouped } from "./dom.js";
import { saveAnswers, saveRows } from "./downloads.js";
import { createPager } from "./pager.js";
import { showReading } from "./reading.js";
import { answerOf } from "./report.js";

/** @import { Case, Report, Table } from "./report.js" */

const PAGE_SIZE = 10;

const results = find("results", HTMLElement);
const list = find("cases", HTMLElement);
const downloads = find("downloads", HTMLElement);

/** @type {Case[]} */
let cases = [];
let current = 0;

/** @type {Table | undefined} */
let table;

/** @type {string | undefined} */
let inputName;

const pager = createPager(find("case-pager", HTMLElement), "cases", PAGE_SIZE, (start, end) => {
  list.replaceChildren(...cases.slice(start, end).map(buttonOf));
  markCurrent();
});

/**
 * @param {Report} report
 * @param {string} [fileName] The input's, after which the answers are named.
 */
export function showResults(report, fileName) {
  [cases, table, inputName] = [report.cases, report.table, fileName];
  results.hidden = downloads.hidden = false;

  showReading(report);
  pager.reset(cases.length);
  find("case-list", HTMLElement).hidden = cases.length < 2;
  find("case", HTMLElement).hidden = cases.length === 0;
  if (cases.length > 0) {
    choose(0);
  }
}

export function hideResults() {
  results.hidden = downloads.hidden = true;
}

/** @param {Report} report */
export function summaryOf(report) {
  const counts = ["optimal", "impossible", "unknown"].flatMap(status => {
    const count = report.cases.filter(solved => solved.status === status).length;
    return count > 0 ? [`${grouped(count)} ${status}`] : [];
  });
  return counts.length > 0 ? `${counted(report.cases.length, "case")}: ${counts.join(", ")}.` : "No cases.";
}

/** @param {Case} solved */
function buttonOf(solved) {
  const index = solved.case - 1;
  return create(
    "button",
    { className: solved.status, value: `${index}`, onclick: () => choose(index) },
    create("span", {}, `${solved.name ?? `Case #${solved.case}`} `),
    create("b", {}, answerOf(solved)));
}

/** @param {number} index */
function choose(index) {
  current = index;
  markCurrent();
  showCase(cases[index], table);
}

function markCurrent() {
  list.querySelectorAll("button").forEach(button => (button.ariaCurrent = `${+button.value === current}`));
}

pager.onJump(number => number - 1, choose);

find("download", HTMLElement).addEventListener("click", () => saveAnswers(cases, inputName));
find("download-rows", HTMLElement).addEventListener("click", () => saveRows(cases, inputName));
