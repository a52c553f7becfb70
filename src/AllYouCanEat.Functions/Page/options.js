// A table's options as a whole: the query that they make, how they bear on each other, and when they are dropped.

import { find } from "./dom.js";
import {
  clear, countSetFields, fields, labelOf, lists, promptIfTyped, reveal, setChoices, setValue, valueOf,
} from "./fields.js";

/** @import { Details } from "./api.js" */
/** @import { Field } from "./fields.js" */
/** @import { Table } from "./report.js" */

const kind = find("goal-kind", HTMLSelectElement);
const goal = find("goal", HTMLInputElement);
const tolerance = find("tolerance", HTMLInputElement);
const ask = find("ask", HTMLElement);
const [sheet, happiness, weight, amount] =
  ["sheet", "happiness", "weight", "amount"].map(id => find(id, HTMLSelectElement));

/**
 * What was set since the last request, and so may be meant for an input that is still to come.
 * @type {Set<Field>}
 */
const unsent = new Set();

let changed = () => {};
let completed = () => {};

export function query() {
  unsent.clear();
  const pairs = fields
    .filter(field => !labelOf(field).hidden)
    .map(field => [field === goal ? kind.value : field.name, valueOf(field)]);
  return new URLSearchParams(pairs.filter(([, value]) => value !== ""));
}

/**
 * @param {string} goalKind
 * @param {Record<string, string>} values By the fields' names.
 */
export function reset(goalKind = "target", values = {}) {
  kind.value = goalKind;
  fields.forEach(field => (field.name in values ? setValue(field, values[field.name]) : clear(field)));
  refresh();
}

/** Drops what was meant for an earlier input, but keeps what was typed ahead of this one. */
export function startAfresh() {
  fields.filter(field => !unsent.has(field)).forEach(clear);
  refresh();
}

export function stopAsking() {
  ask.textContent = "";
}

/** @param {Table | undefined} table */
export function show(table) {
  for (const list of lists) {
    const isAmount = [happiness, weight, amount].includes(list);
    const choices = list === sheet ? table?.sheets : isAmount ? table?.columns : table?.headers;
    setChoices(list, choices ?? [], usedFor(list, table));
  }
}

/**
 * Leads the user to the goal or to the columns, if a refusal needs them.
 * @param {Details} details
 * @returns Whether that says it all, so that the server's message would add nothing.
 */
export function askFor({ needs, choices = [] }) {
  if (needs === "goal") {
    lead(goal, "Type a target, a budget or a sum.");
    return valueOf(goal) === "";
  }

  if (needs !== "columns" || choices.length === 0) {
    return false;
  }

  const columns = [happiness, weight, amount];
  columns.forEach(list => setChoices(list, choices));
  if (kind.value === "sum") {
    lead(amount, "Choose the column of amounts.");
  } else {
    lead(happiness, "Choose the happiness and the weight, or one column as both.");
  }

  return choices.length > 1 && !columns.some(list => !labelOf(list).hidden && list.value);
}

/**
 * Sets an option as the user would, and solves again.
 * @param {Field} field
 * @param {string} value
 */
export function apply(field, value) {
  // The control that was used goes away with its message, and would drop the keyboard's focus.
  find("solve", HTMLElement).focus({ preventScroll: true });
  setValue(field, value);
  onChoice(field);
}

/**
 * @param {() => void} onChanged Called when the answers no longer belong to the options.
 * @param {() => void} onCompleted Called instead when a choice leaves nothing more to ask.
 */
export function onChange(onChanged, onCompleted) {
  [changed, completed] = [onChanged, onCompleted];
}

/**
 * @param {HTMLSelectElement} list
 * @param {Table | undefined} table
 */
function usedFor(list, table) {
  return list !== amount ? table?.[/** @type {"sheet" | "name"} */ (list.name)]
    : table?.happiness === table?.weight ? table?.weight : undefined;
}

/** @param {Field} field */
function onChoice(field) {
  promptIfTyped(field);
  const other = field === happiness ? weight : field === weight ? happiness : undefined;
  if (field === sheet) {
    lists.filter(list => list !== sheet).forEach(clear);
  } else if (field === amount) {
    happiness.value = weight.value = "";
  } else if (other) {
    other.value = field.value && (other.value || other.dataset.used || "");
    amount.value = "";
  }

  refresh();
  if (!(other && field.value && !other.value)) {
    completed();
  }
}

function refresh() {
  const isSum = kind.value === "sum";
  labelOf(tolerance).hidden = !isSum;
  labelOf(happiness).hidden = labelOf(weight).hidden = isSum;
  countSetFields();
}

/**
 * @param {Field} field
 * @param {string} request
 */
function lead(field, request) {
  ask.textContent = request;
  reveal(field);
}

kind.addEventListener("change", () => {
  refresh();
  if (valueOf(goal)) {
    completed();
  } else {
    goal.focus();
  }
});

for (const field of fields) {
  field.addEventListener("input", () => {
    unsent.add(field);
    if (field.type === "text") {
      refresh();
      changed();
    }
  });
  if (field.type !== "text") {
    field.addEventListener("change", () => onChoice(field));
  }
}

// A browser may have restored the controls of an earlier visit.
lists.forEach(clear);
refresh();
