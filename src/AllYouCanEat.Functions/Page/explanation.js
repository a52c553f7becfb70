// A case's result in a sentence or two: in the judge's words, or in those of a table's own columns.

import { counted, grouped } from "./dom.js";
import { columnsOf, totalHappinessOf } from "./report.js";

/** @import { Case, Table } from "./report.js" */

/**
 * @param {Case} solved
 * @param {Table | undefined} table
 */
export function explanationOf(solved, table) {
  const { happiness, weight } = table ? columnsOf(table) : { happiness: "happiness", weight: "weight" };
  const [one, many] = table ? ["row", "rows"] : ["dish", "dishes"];
  if (solved.status === "impossible") {
    return `All the ${many} together give ${happiness} ${totalHappinessOf(solved)}, `
      + `short of the target of ${solved.target}.`;
  }

  const isBudget = solved.budget !== undefined;
  const [best, other] = isBudget
    ? [solved.happiness, `${weight} ${solved.weight}`]
    : [solved.weight, `${happiness} ${solved.happiness}`];
  const sought = isBudget
    ? `The highest ${happiness} within the budget of ${solved.budget}`
    : `The least ${weight} that reaches the target of ${solved.target}`;
  const chosen = `${grouped(solved.dishes.length)} of ${counted(solved.menu.length, one, many)}`
    + (happiness === weight ? "" : ` with ${other}`);
  if (solved.status === "optimal") {
    return `${sought} is ${best}, from ${chosen}.`;
  }

  const [low, high] = isBudget ? [best, solved.upperBound] : [solved.lowerBound, best];
  return `The search ran out of ${solved.reason === "time-limit" ? "time" : "memory"}. `
    + `${sought} lies from ${low} to ${high}. The best found is ${best}, from ${chosen}.`;
}
