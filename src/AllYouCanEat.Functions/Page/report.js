/**
 * @typedef {number | string} Amount Exact: a decimal, or one that a double might round, is kept as its digits.
 * @typedef {[happiness: Amount, weight: Amount]} Dish
 * @typedef {{ weight: Amount, happiness: Amount, dishes: number[], rows?: { count: number }[] }} Selection
 * @typedef {"time-limit" | "memory-limit" | "worker-died"} Reason
 * @typedef {{ status: "optimal" | "impossible" | "unknown", reason?: Reason, notes?: string[] }} Outcome
 * @typedef {{ lowerBound?: Amount, upperBound?: Amount, alternatives?: Selection[] }} Findings
 * @typedef {{ minItems?: Amount, maxItems?: Amount, required?: number[] }} Conditions
 * @typedef {{ target?: Amount, menu: Dish[], names?: (string | null)[], quantities?: number[] } & Conditions} CaseInput
 * @typedef {{ case: number, name?: string, budget?: Amount, sum?: Amount } & CaseInput & Outcome} CaseHead
 * @typedef {CaseHead & (Selection & Findings | { dishes?: undefined, alternatives?: undefined })} Case
 * @typedef {{ happiness: string, weight: string }} Columns
 * @typedef {{ name?: string, quantity?: string, case?: string, required?: string }} OtherColumns
 * @typedef {{ line: number, name?: string, happiness: Amount, weight: Amount, quantity?: number, case?: string,
 *   required?: boolean }} TableRow
 * @typedef {Columns & OtherColumns & { columns?: string[], headers?: string[], sheet?: string, sheets?: string[],
 *   description?: string, firstRows?: TableRow[] }} Table
 * @typedef {{ line: number, message: string, option?: string, value?: string }} Warning
 * @typedef {object} Report
 * @property {Case[]} cases
 * @property {Warning[]} warnings
 * @property {"solved" | "partial" | "rejected" | "failed"} status
 * @property {Table} [table]
 * @property {{ message: string }} [error]
 */

/**
 * Quotes each decimal, and each number of 16 digits or more, before parsing. Strings are matched too, to leave their
 * digits alone.
 * @param {string} json
 * @returns {Report}
 */
export function parseReport(json) {
  const quote = (/** @type {string} */ token) => (token[0] === '"' ? token : `"${token}"`);
  const tokens = /"(?:[^"\\]|\\.)*"|-?\d+\.\d+|-?\d{16,}/g;
  return JSON.parse(/\d{16}|\d\.\d/.test(json) ? json.replace(tokens, quote) : json);
}

/**
 * The total of a selection that the case's goal asks for.
 * @param {Case} solved
 * @param {Selection} selection
 */
export const totalOf = (solved, selection) => (solved.budget === undefined ? selection.weight : selection.happiness);

/** @param {Case} solved */
export function answerOf(solved) {
  return solved.status === "optimal" && solved.dishes ? `${totalOf(solved, solved)}`
    : solved.status === "unknown" ? "Unknown" : "Impossible";
}

/** @param {Case} solved */
export const answerLineOf = solved => `Case #${solved.case}: ${answerOf(solved)}`;

/**
 * The copies of each chosen dish, by its number, ascending.
 * @param {Partial<Selection>} selection
 * @returns {Map<number, number>}
 */
export const countsOf = ({ dishes = [], rows }) => new Map(dishes.map((dish, i) => [dish, rows?.[i].count ?? 1]));

/**
 * The happiness of every copy of every dish that adds some, exactly.
 * @param {Case} solved
 */
export function mostHappinessOf({ menu, quantities }) {
  const parts = menu.map(([happiness]) => `${happiness}`.split("."));
  const places = parts.reduce((most, [, fraction = ""]) => Math.max(most, fraction.length), 0);
  const total = parts
    .map(([whole, fraction = ""]) => BigInt(whole + fraction.padEnd(places, "0")))
    .reduce((sum, units, i) => sum + (units > 0n ? units * BigInt(quantities?.[i] ?? 1) : 0n), 0n);
  const digits = `${total}`.padStart(places + 1, "0");
  return places === 0 ? digits : `${digits.slice(0, -places)}.${digits.slice(-places)}`;
}

/**
 * What to call the two amounts. A column with no header is known only by its number.
 * @param {Table | undefined} table
 * @param {Case} [solved]
 * @returns {Columns}
 */
export function columnsOf(table, solved) {
  const titleOf = (/** @type {string} */ column) =>
    !/^\d{1,3}$/.test(column) ? column : table?.happiness === table?.weight ? "amount" : `column ${column}`;
  return table ? { happiness: titleOf(table.happiness), weight: titleOf(table.weight) }
    : solved?.sum !== undefined ? { happiness: "Amount", weight: "Amount" }
    : { happiness: "Happiness", weight: "Weight" };
}
