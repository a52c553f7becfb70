/**
 * @typedef {number | string} Amount Exact: a decimal, or one that a double might round, is kept as its digits.
 * @typedef {[happiness: Amount, weight: Amount]} Dish
 * @typedef {{ weight: Amount, happiness: Amount, dishes: number[], rows?: { count: number }[] }} Selection
 * @typedef {{ reason: "time-limit" | "memory-limit", lowerBound?: Amount, upperBound?: Amount }} Bounds
 * @typedef {{ status: "impossible" } | { status: "optimal" } & Selection
 *   | { status: "unknown" } & Bounds & Selection} Outcome
 * @typedef {{ target?: Amount, menu: Dish[], names?: (string | null)[], quantities?: number[] }} CaseInput
 * @typedef {{ case: number, name?: string, budget?: Amount } & CaseInput & Outcome} Case
 * @typedef {{ happiness: string, weight: string }} Columns
 * @typedef {Columns & { columns: string[], sheet?: string, sheets?: string[] }} Table
 * @typedef {object} Report
 * @property {Case[]} cases
 * @property {{ line: number, message: string }[]} warnings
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
  return JSON.parse(/\d{16}|\d\.\d/.test(json) ? json.replace(/"(?:[^"\\]|\\.)*"|\d+\.\d+|\d{16,}/g, quote) : json);
}

/** @param {Case} solved */
export function answerOf(solved) {
  return solved.status === "optimal" ? `${solved.budget === undefined ? solved.weight : solved.happiness}`
    : solved.status === "unknown" ? "Unknown" : "Impossible";
}

/** @param {Case} solved */
export const answerLineOf = solved => `Case #${solved.case}: ${answerOf(solved)}`;

/**
 * The copies of each chosen dish, by its number, ascending.
 * @param {Case} solved
 * @returns {Map<number, number>}
 */
export const countsOf = solved =>
  new Map(solved.status === "impossible" ? [] : solved.dishes.map((dish, i) => [dish, solved.rows?.[i].count ?? 1]));

/**
 * The happiness of every copy of every dish, exactly.
 * @param {Case} solved
 */
export function totalHappinessOf({ menu, quantities }) {
  const parts = menu.map(([happiness]) => `${happiness}`.split("."));
  const places = parts.reduce((most, [, fraction = ""]) => Math.max(most, fraction.length), 0);
  const total = parts
    .map(([whole, fraction = ""]) => BigInt(whole + fraction.padEnd(places, "0")))
    .reduce((sum, units, i) => sum + units * BigInt(quantities?.[i] ?? 1), 0n);
  const digits = `${total}`.padStart(places + 1, "0");
  return places === 0 ? digits : `${digits.slice(0, -places)}.${digits.slice(-places)}`;
}

/**
 * What to call the two amounts. A column with no header is known only by its number.
 * @param {Table | undefined} table
 * @returns {Columns}
 */
export function columnsOf(table) {
  const titleOf = (/** @type {string} */ column) =>
    !/^\d{1,3}$/.test(column) ? column : table?.happiness === table?.weight ? "amount" : `column ${column}`;
  return table
    ? { happiness: titleOf(table.happiness), weight: titleOf(table.weight) }
    : { happiness: "Happiness", weight: "Weight" };
}
