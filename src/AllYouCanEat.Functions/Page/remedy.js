// The control that stands beside a warning or a refusal, and sets the option that it names.

import { create } from "./dom.js";
import { fieldNamed, isSwitch, reveal, titleOf } from "./fields.js";
import { apply } from "./options.js";

/**
 * @param {string | undefined} option
 * @param {string[]} values Those that the server suggests.
 * @returns {HTMLElement[]} Nothing if the page has no such option.
 */
export function remedyFor(option, values) {
  const field = option === "goal" ? undefined : fieldNamed(option ?? "");
  if (!field) {
    return [];
  }

  const title = titleOf(field);
  const button = (/** @type {string} */ text, /** @type {() => void} */ onclick) =>
    [create("button", { type: "button", className: "remedy", onclick }, text)];
  if (isSwitch(field)) {
    return button(title, () => apply(field, "true"));
  }

  if (values.length === 1) {
    return button(`${title}: ${values[0]}`, () => apply(field, values[0]));
  }

  const known = field instanceof HTMLSelectElement ? [...field.options].filter(({ value }) => value) : [];
  const choices = values.length > 0 ? values : known.map(({ value }) => value);
  if (choices.length === 0) {
    return button(`${title}…`, () => reveal(field));
  }

  const list = create(
    "select",
    { className: "remedy", ariaLabel: title, onchange: () => apply(field, list.value) },
    create("option", { value: "", disabled: true, selected: true }, `${title}…`),
    ...choices.map(value => create("option", { value }, known.find(each => each.value === value)?.text ?? value)));
  return [list];
}
