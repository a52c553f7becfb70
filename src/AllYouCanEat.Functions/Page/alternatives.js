// The list of a case's selections, best first. Choosing one marks its dishes.

import { create, find, grouped } from "./dom.js";
import { countsOf, totalOf } from "./report.js";

/** @import { Case, Selection } from "./report.js" */

const MAX_NAMES = 8;

const list = find("alternatives", HTMLElement);

/**
 * @param {Case} solved
 * @param {(selection: Selection) => void} showSelection
 */
export function showAlternatives(solved, showSelection) {
  const selections = solved.dishes && solved.alternatives?.length ? [solved, ...solved.alternatives] : [];
  const buttons = selections.map((selection, place) => create(
    "button",
    { ariaCurrent: `${place === 0}`, onclick: () => choose(place) },
    create("span", {}, place === 0 ? "Answer" : `Alternative ${place}`),
    create("b", {}, `${totalOf(solved, selection)}`),
    create("span", {}, namesOf(solved, selection))));
  list.replaceChildren(...buttons);
  list.hidden = buttons.length === 0;

  /** @param {number} chosen */
  function choose(chosen) {
    buttons.forEach((button, place) => (button.ariaCurrent = `${place === chosen}`));
    showSelection(selections[chosen]);
  }
}

/**
 * @param {Case} solved
 * @param {Selection} selection
 */
function namesOf({ names }, selection) {
  const counts = [...countsOf(selection)];
  const shown = counts.slice(0, MAX_NAMES)
    .map(([dish, count]) => (count > 1 ? `${grouped(count)} × ` : "") + (names?.[dish - 1] || `#${dish}`));
  const more = counts.length - shown.length;
  return (shown.join(", ") || "nothing") + (more > 0 ? ` and ${grouped(more)} more` : "");
}
