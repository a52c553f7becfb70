// The controls of a table's options. Each is named after its query parameter.

import { create, find } from "./dom.js";

/** @typedef {HTMLInputElement | HTMLSelectElement} Field */

const group = find("options", HTMLFieldSetElement);

export const fields = /** @type {Field[]} */ ([...group.querySelectorAll("[name]")]);

/** The lists whose choices come from the table. */
export const lists = [...group.querySelectorAll("select")].filter(list => "fromTable" in list.dataset);

/** @param {string} name */
export const fieldNamed = name => fields.find(field => field.name === name);

/** @param {Field} field */
export const labelOf = field => field.labels?.[0] ?? field;

/** @param {Field} field */
export const titleOf = field => labelOf(field).querySelector("span")?.textContent ?? field.name;

/**
 * @param {Field} field
 * @returns {field is HTMLInputElement & { type: "checkbox" }}
 */
export const isSwitch = field => field.type === "checkbox";

/**
 * Empty where the choice is left to the server.
 * @param {Field} field
 */
export const valueOf = field => (isSwitch(field) ? (field.checked ? "true" : "") : field.value.trim());

/**
 * @param {Field} field
 * @param {string} value
 */
export function setValue(field, value) {
  if (isSwitch(field)) {
    field.checked = value === "true";
    return;
  }

  if (field instanceof HTMLSelectElement && ![...field.options].some(option => option.value === value)) {
    field.append(create("option", { value }, value));
  }

  field.value = value;
}

/**
 * Gives a list its choices, and keeps the user's.
 * @param {HTMLSelectElement} list
 * @param {string[]} choices
 * @param {string} [used] What the server read, which the automatic choice then names.
 */
export function setChoices(list, choices, used) {
  const { value } = list;
  const none = list.dataset.fromTable === "or-none" ? ["none"] : [];
  list.dataset.used = value ? "" : used ?? "";
  list.replaceChildren(
    create("option", { value: "" }, list.dataset.used ? `Auto: ${used}` : list.dataset.unset ?? "Auto"),
    ...[...new Set([...none, ...choices])].map(choice => create("option", { value: choice }, choice)),
    create("option", { value: "", className: "typed" }, "Type a name…"));
  setValue(list, value);
}

/**
 * A refused table tells little of itself, so a column or a sheet can also be typed.
 * @param {Field} field
 */
export function promptIfTyped(field) {
  if (field instanceof HTMLSelectElement && field.selectedOptions[0]?.className === "typed") {
    setValue(field, prompt(titleOf(field))?.trim() ?? "");
  }
}

/** @param {Field} field */
export function clear(field) {
  setValue(field, "");
  if (field instanceof HTMLSelectElement && lists.includes(field)) {
    setChoices(field, []);
  }
}

/** @param {Field} field */
export function reveal(field) {
  field.closest("details")?.setAttribute("open", "");
  field.focus();
}

/** A closed section says how many of its options are set, so that none applies unseen. */
export function countSetFields() {
  for (const section of group.querySelectorAll("details")) {
    const count = fields.filter(field => section.contains(field) && !labelOf(field).hidden && valueOf(field)).length;
    section.querySelector("summary b")?.replaceChildren(count > 0 ? `${count} set` : "");
  }
}
