import { KeyProblem, Problem, solve } from "./api.js";
import { find } from "./dom.js";
import * as editor from "./editor.js";
import { hideJob, isStopped, offerJob } from "./job.js";
import * as options from "./options.js";
import { hideProblem, showProblem } from "./problem.js";
import { hideResults, showResults, summaryOf } from "./results.js";
import { INVOICES, JUDGE_FILE, TABLE } from "./samples.js";

/** @import { Report } from "./report.js" */
/** @import { Sample } from "./samples.js" */

const form = find("form", HTMLFormElement);
const key = find("key", HTMLInputElement);
const picker = find("file", HTMLInputElement);
const stop = find("stop", HTMLButtonElement);
const status = find("status", HTMLElement);
const invitation = status.textContent;

let request = new AbortController();

const caller = () => ({ key: key.value.trim(), signal: request.signal });

/**
 * Drops what belongs to an earlier input, so that answers never stand beside a file that is not theirs.
 * @param {string | null} message
 */
function reset(message) {
  request.abort();
  request = new AbortController();
  hideResults();
  hideProblem();
  hideJob();
  options.stopAsking();
  settle(message);
}

/** @param {string | null} message */
function settle(message) {
  status.textContent = message;
  if (document.activeElement === stop) {
    find("solve", HTMLElement).focus();
  }

  stop.hidden = true;
}

/** @param {unknown} error */
function fail(error) {
  const problem = Problem.from(error);
  reset("No answers.");
  if (options.askFor(problem.details)) {
    settle("This is a table. Fill in the field that is marked, and it can be solved.");
    return;
  }

  showProblem(problem);
  if (error instanceof KeyProblem) {
    key.focus();
  }
}

/** @param {Report} report */
function show(report) {
  showResults(report, editor.fileName());
  options.show(report.table);
  settle(summaryOf(report));
}

async function run() {
  reset("Solving…");
  stop.hidden = false;
  const { signal } = request;
  try {
    const question = { body: editor.bytes(), query: options.query() };
    const report = await solve(question, caller());
    show(report);
    if (report.cases.some(isStopped)) {
      offerJob(question, report, caller, show);
    }
  } catch (error) {
    if (signal.aborted) {
      return;
    }

    fail(error);
    if (["goal", "columns"].includes(Problem.from(error).details.needs ?? "")) {
      return;
    }
  }

  // On a phone the answers lie below the form.
  if (status.getBoundingClientRect().top > form.getBoundingClientRect().bottom) {
    status.parentElement?.scrollIntoView();
  }
}

/** @param {Sample} sample */
function runSample({ text, goalKind, values }) {
  editor.setText(text);
  options.reset(goalKind, values);
  run();
}

/** @param {File[]} files */
function open(files) {
  if (files.length > 1) {
    fail(new Problem('Drop one file at a time. "ayce submit" takes many.'));
  } else if (files.length === 1) {
    editor.setFile(files[0]).then(run, fail);
  }
}

form.addEventListener("submit", event => {
  event.preventDefault();
  run();
});
form.addEventListener("keydown", event => {
  if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) {
    event.preventDefault();
    run();
  }
});
editor.onChange(isAnother => {
  reset(invitation);
  if (isAnother) {
    options.startAfresh();
  }
});
options.onChange(() => reset(invitation), () => (editor.bytes().size > 0 ? run() : reset(invitation)));
stop.addEventListener("click", () => reset("Stopped."));
find("clear", HTMLElement).addEventListener("click", () => {
  editor.setText("");
  options.reset();
});
find("judge-sample", HTMLElement).addEventListener("click", () => runSample(JUDGE_FILE));
find("table-sample", HTMLElement).addEventListener("click", () => runSample(TABLE));
find("sum-sample", HTMLElement).addEventListener("click", () => runSample(INVOICES));

find("open", HTMLElement).addEventListener("click", () => picker.click());
picker.addEventListener("change", () => {
  open([...(picker.files ?? [])]);

  // Otherwise choosing the same file again, once it is mended, would be no change.
  picker.value = "";
});

for (const type of /** @type {const} */ (["dragover", "dragleave", "drop"])) {
  document.addEventListener(type, event => {
    if (event.dataTransfer?.types.includes("Files")) {
      event.preventDefault();
      form.classList.toggle("dropping", type === "dragover");
      open(type === "drop" ? [...event.dataTransfer.files] : []);
    }
  });
}
