import { create, find } from "./dom.js";
import * as editor from "./editor.js";
import { remedyFor } from "./remedy.js";
import { locate } from "./text.js";

/** @import { Problem } from "./api.js" */

const box = find("problem", HTMLElement);
const excerpt = find("excerpt", HTMLElement);
const button = find("locate", HTMLButtonElement);

/** @param {Problem} problem */
export function showProblem({ message, details: { line, column, cell, needs, choices = [] } }) {
  box.hidden = false;
  excerpt.hidden = button.hidden = true;
  find("remedy", HTMLElement).replaceChildren(...remedyFor(needs, choices));
  const place = `${editor.isWorkbook() ? "Row" : "Line"} ${line}${column ? `, column ${column}` : ""}`;
  find("problem-text", HTMLElement).textContent = line ? `${place}: ${message}` : message;
  if (!line || editor.isWorkbook()) {
    return;
  }

  const { offset, before, word, after } = locate(editor.text(), { line, column, cell });
  excerpt.hidden = !(before + word);
  excerpt.replaceChildren(`${line} │ ${before}`, create("mark", {}, word || " "), after);
  editor.area.ariaInvalid = "true";
  button.hidden = !editor.shows(offset);
  button.textContent = `Go to line ${line}`;
  button.onclick = () => editor.select(offset, word.length);
}

export function hideProblem() {
  box.hidden = true;
  editor.area.ariaInvalid = null;
}
