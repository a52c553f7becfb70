import { parseReport } from "./report.js";

/**
 * @typedef {{ body: Blob, query: URLSearchParams }} Question An input with its options.
 * @typedef {{ key: string, signal: AbortSignal }} Caller
 * @typedef {{ line: number, column?: number, cell?: boolean }} Place
 * @typedef {Partial<Place> & { status?: number, needs?: string, choices?: string[] }} Details
 * @typedef {{ status: string, casesDone?: number, casesDeclared?: number }} Progress
 */

export const MAX_BYTES = 25_000_000;

/** Why there are no answers, in words for the user. */
export class Problem extends Error {
  /**
   * @param {string} message
   * @param {Details} details
   */
  constructor(message, details = {}) {
    super(message);
    this.details = details;
  }

  /** @param {unknown} error */
  static from(error) {
    return error instanceof Problem ? error : new Problem(`The service gave no answer. ${error}`);
  }
}

export class KeyProblem extends Problem {}

/**
 * Only the server reads a file. It echoes each case's numbers, so the page shows just what was solved.
 * @param {Question} question
 * @param {Caller} caller
 */
export async function solve({ body, query }, caller) {
  return parseReport(await send(`solve?${new URLSearchParams([["echo", "true"], ...query])}`, caller, body));
}

/**
 * @param {Question} question
 * @param {Caller} caller
 * @returns {Promise<string>} The job's id.
 */
export async function createJob({ body, query }, caller) {
  return JSON.parse(await send(`jobs?${query}`, caller, body)).id;
}

/**
 * @param {string} id
 * @param {Caller} caller
 * @returns {Promise<Progress>}
 */
export const getJob = async (id, caller) => JSON.parse(await send(`jobs/${id}`, caller));

/**
 * @param {string} id
 * @param {Caller} caller
 */
export const getJobReport = async (id, caller) => parseReport(await send(`jobs/${id}/report`, caller));

/**
 * @param {string} path
 * @param {Caller} caller
 * @param {Blob} [body]
 */
async function send(path, { key, signal }, body) {
  if (/[^ -~]/.test(key)) {
    throw new KeyProblem("The function key holds a character that no key has. Copy it again.");
  }

  const headers = {
    "Accept": "application/json",
    ...(body && { "Content-Type": "application/octet-stream" }),
    ...(key && { "x-functions-key": key }),
  };

  // A redirect would take the key along.
  const method = body ? "POST" : "GET";
  const response = await fetch(`/api/${path}`, { method, headers, body, signal, redirect: "error", cache: "no-store" });
  const { ok, status } = response;
  if (ok) {
    const text = await response.text();
    signal.throwIfAborted();
    return text;
  }

  if (status === 401) {
    throw new KeyProblem(key ? "The service refused this function key." : "This service needs a function key.");
  }

  const problem = await response.json().catch(() => ({}));
  throw new Problem(problem.detail ?? `The service answered with status ${status}.`, { ...problem, status });
}
