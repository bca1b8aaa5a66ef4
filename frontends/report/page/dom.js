// Makes elements. Strings only ever become text nodes or attribute values, so no name can turn into markup.

/**
 * @typedef {Record<string, string | number | boolean | undefined>} Attributes
 * @typedef {Node | string | number | false | null | undefined} Child
 */

/** @template {Element} T @param {T} element @param {(Child | Child[])[]} children */
function fill(element, ...children) {
  const kept = children.flat().filter((child) => child !== false && child !== null && child !== undefined);
  element.replaceChildren(...kept.map((child) => (child instanceof Node ? child : String(child))));
  return element;
}

/** @template {Element} T @param {T} element @param {Attributes} attributes */
function withAttributes(element, attributes) {
  for (const [name, value] of Object.entries(attributes)) {
    if (value !== undefined) {
      element.setAttribute(name, String(value));
    }
  }
  return element;
}

/** @param {string} tag @param {Attributes} attributes @param {(Child | Child[])[]} children */
function html(tag, attributes = {}, ...children) {
  return fill(withAttributes(document.createElement(tag), attributes), ...children);
}

/** @param {string} tag @param {Attributes} attributes @param {(Child | Child[])[]} children */
function svg(tag, attributes = {}, ...children) {
  return fill(withAttributes(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes), ...children);
}

/** @param {string} id */
function byId(id) {
  return /** @type {HTMLElement} */ (document.getElementById(id));
}

/**
 * The names of the conditions that hold.
 * @param {Record<string, unknown>} conditions
 */
function classes(conditions) {
  return Object.keys(conditions)
    .filter((name) => conditions[name])
    .join(" ");
}

/**
 * A user's name, kept from reordering the text around it.
 * @param {string} name
 */
function isolated(name) {
  return html("bdi", {}, name);
}

/** @param {string} label @param {() => void} action @param {Attributes} attributes */
function button(label, action, attributes = {}) {
  const element = html("button", attributes, label);
  element.addEventListener("click", action);
  return element;
}

/**
 * A row of buttons of which one is pressed. They are kept while their labels are, and with them the focus.
 * @param {string} id @param {string[]} labels @param {number} chosen @param {(index: number) => void} choose
 */
function showChoice(id, labels, chosen, choose) {
  const group = byId(id);
  if (group.textContent !== labels.join("")) {
    fill(
      group,
      labels.map((label, index) => button(label, () => choose(index))),
    );
  }
  [...group.children].forEach((child, index) => child.setAttribute("aria-pressed", String(index === chosen)));
}

/** @param {string} text */
function note(text) {
  return html("p", {class: "note"}, text);
}

/** @param {number[]} numbers */
function sum(numbers) {
  return numbers.reduce((total, number) => total + number, 0);
}

/** @param {number} number */
function grouped(number) {
  return number.toLocaleString("en-US");
}

/**
 * "1 cycle", "2,000 cycles"
 * @param {number} number
 * @param {string} noun
 */
function counted(number, noun) {
  return `${grouped(number)} ${noun}${number === 1 ? "" : "s"}`;
}

/** @param {number} part @param {number} whole */
function percent(part, whole) {
  return `${(whole ? (100 * part) / whole : 0).toFixed(1)}%`;
}

/** @param {number} number */
function hex(number) {
  return `0x${number.toString(16).padStart(8, "0")}`;
}

/** @param {number} bytes */
function sizeText(bytes) {
  return bytes < 2 ** 20 ? `${+(bytes / 2 ** 10).toFixed(1)} KB` : `${+(bytes / 2 ** 20).toFixed(2)} MB`;
}

/** @param {string} text @param {number} most */
function shortened(text, most) {
  const characters = [...text];
  return characters.length > most ? `${characters.slice(0, most - 1).join("")}…` : text;
}
