// Offers to run a request that a limit stopped as a job, and follows that job.

import { KeyProblem, Problem, createJob, getJob, getJobReport } from "./api.js";
import { counted, find, grouped } from "./dom.js";

/** @import { Caller, Progress, Question } from "./api.js" */
/** @import { Case, Report } from "./report.js" */

const POLL_MILLISECONDS = 1000;

/** Enough to outlast a restart of the service. */
const MAX_FAILURES = 60;

const box = find("job", HTMLElement);
const text = find("job-text", HTMLElement);
const bar = find("job-progress", HTMLProgressElement);
const address = find("job-address", HTMLElement);
const button = find("run-job", HTMLButtonElement);

/**
 * Whether a limit stopped its search. It may be optimal, and lack only its alternatives.
 * @param {Case} solved
 */
export const isStopped = solved => solved.reason !== undefined;

/** Drops the offer. A job that has started runs on, on the server. */
export function hideJob() {
  box.hidden = true;
}

/**
 * @param {Question} question
 * @param {Report} partial Its report.
 * @param {() => Caller} callerNow
 * @param {(report: Report) => void} showReport
 */
export function offerJob(question, partial, callerNow, showReport) {
  let id = "";
  const stopped = counted(partial.cases.filter(isStopped).length, "case is", "cases are");
  address.textContent = "";
  say(`${stopped} not finished within a request's limits. A job can search for much longer.`, "Run as a job");
  button.onclick = async () => {
    const caller = callerNow();
    say("Sending the job…");
    bar.hidden = false;
    bar.removeAttribute("value");
    try {
      id ||= await createJob(question, caller);
      address.textContent = `It runs on if you leave. Its address is /api/jobs/${id}`;
      const report = await follow(id, caller);
      address.textContent = `Its address is /api/jobs/${id}`;
      if (report.error) {
        id = "";
        throw new Problem(`The job ${report.status === "failed" ? "failed" : "was rejected"}. ${report.error.message}`);
      }

      const cases = report.cases.map((solved, index) => merge(solved, partial.cases[index]));
      showReport({ ...report, cases });
      say(cases.some(isStopped) ? "The job reached its limits too." : "The job has proven every case.");
    } catch (error) {
      if (!caller.signal.aborted) {
        id = error instanceof Problem && error.details.status === 404 ? "" : id;
        say(Problem.from(error).message, "Try again");
      }
    }
  };
}

/**
 * @param {string} id
 * @param {Caller} caller
 */
async function follow(id, caller) {
  for (let failures = 0; ; await new Promise(resolve => setTimeout(resolve, POLL_MILLISECONDS))) {
    try {
      const progress = await getJob(id, caller);
      if (progress.status !== "queued" && progress.status !== "running") {
        return await getJobReport(id, caller);
      }

      failures = 0;
      showProgress(progress);
    } catch (error) {
      const isLasting = error instanceof KeyProblem || (Problem.from(error).details.status ?? 500) < 500;
      if (caller.signal.aborted || isLasting || ++failures > MAX_FAILURES) {
        throw error;
      }

      text.textContent = "The service does not answer. Still trying…";
    }
  }
}

/** @param {Progress} progress */
function showProgress({ status, casesDone = 0, casesDeclared }) {
  const done = (casesDeclared ? `${grouped(casesDone)} of ` : "") + counted(casesDeclared || casesDone, "case");
  const message = status === "queued" ? "The job is waiting for its turn." : `The job is running: ${done} done.`;

  // A screen reader would read the same text out again.
  if (text.textContent !== message) {
    text.textContent = message;
  }

  if (casesDone && casesDeclared) {
    bar.value = casesDone / casesDeclared;
  }
}

/**
 * A job's case has no echo, so it takes the request's. What the request proved stays proven.
 * @param {Case} solved
 * @param {Case} echoed
 */
function merge(solved, echoed) {
  const { target, menu, names, quantities, minItems, maxItems, required } = echoed;
  const isNoBetter = !isStopped(echoed) || (solved.status === "unknown" && echoed.status !== "unknown");
  return isNoBetter ? echoed : { ...solved, target, menu, names, quantities, minItems, maxItems, required };
}

/**
 * @param {string} message
 * @param {string} [action] The button's text, if there is something to do.
 */
function say(message, action) {
  const hadFocus = document.activeElement === button;
  box.hidden = false;
  bar.hidden = true;
  text.textContent = message;
  button.hidden = !action;
  button.textContent = action ?? "";
  if (hadFocus && !action) {
    box.focus();
  }
}
