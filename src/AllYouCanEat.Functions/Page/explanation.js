// A case's result in a sentence or two: in the judge's words, or in those of a table's own columns.

import { counted, grouped } from "./dom.js";
import { columnsOf, mostHappinessOf } from "./report.js";

/** @import { Case, Table } from "./report.js" */

const STOPS = {
  "time-limit": "The search ran out of time.",
  "memory-limit": "The search ran out of memory.",
  "worker-died": "The search kept crashing its worker.",
};

/**
 * @param {Case} solved
 * @param {Table | undefined} table
 * @returns Nothing where the case's notes say it all.
 */
export function explanationOf(solved, table) {
  const { happiness, weight } = table ? columnsOf(table) : { happiness: "happiness", weight: "weight" };
  const [one, many] = table ? ["row", "rows"] : ["dish", "dishes"];
  if (!solved.dishes) {
    const which = solved.menu.some(([amount]) => +amount < 0) ? `positive ${many}` : many;
    return solved.notes || solved.status !== "impossible" ? ""
      : `All the ${which} together give ${happiness} ${mostHappinessOf(solved)}, `
        + `short of the target of ${solved.target}.`;
  }

  const stop = STOPS[solved.reason ?? "time-limit"];
  const conditions = conditionsOf(solved, one, many);
  const share = `${grouped(solved.dishes.length)} of ${counted(solved.menu.length, one, many)}`;
  if (solved.sum !== undefined) {
    const total = `${share} ${solved.dishes.length === 1 ? "gives" : "add up to"} ${solved.weight}${conditions}.`;
    return solved.status === "optimal" ? total : `${stop} In the best selection found, ${total}`;
  }

  const isBudget = solved.budget !== undefined;
  const [best, other] = isBudget
    ? [solved.happiness, `${weight} ${solved.weight}`]
    : [solved.weight, `${happiness} ${solved.happiness}`];
  const goal = isBudget
    ? `The highest ${happiness} within the budget of ${solved.budget}`
    : `The least ${weight} that reaches the target of ${solved.target}`;
  const sought = conditions ? `${goal}${conditions},` : goal;
  const chosen = share + (happiness === weight ? "" : ` with ${other}`);
  if (solved.status === "optimal") {
    return `${sought} is ${best}, from ${chosen}.`;
  }

  const [low, high] = isBudget ? [best, solved.upperBound] : [solved.lowerBound, best];
  return `${stop} ${sought} lies from ${low} to ${high}. The best found is ${best}, from ${chosen}.`;
}

/**
 * @param {Case} solved
 * @param {string} one
 * @param {string} many
 */
function conditionsOf({ minItems, maxItems, required }, one, many) {
  const items = (/** @type {number | string} */ count) => `${count} ${count === 1 ? "item" : "items"}`;
  const conditions = [
    minItems !== undefined && `at least ${items(minItems)}`,
    maxItems !== undefined && `at most ${items(maxItems)}`,
    required && counted(required.length, `required ${one}`, `required ${many}`),
  ].filter(condition => condition);
  return conditions.length > 0 ? `, with ${conditions.join(" and ")}` : "";
}
