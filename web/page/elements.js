/**
 * An element of `page.html`.
 * @template {HTMLElement} T
 * @param {string} id
 * @param {new () => T} kind
 * @returns {T}
 */
export function part(id, kind) {
  const found = document.getElementById(id);
  if (!(found instanceof kind)) throw new Error(`The page has no ${id}.`);
  return found;
}

/**
 * A new element. Whatever the text holds, it stays text.
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {string} className
 * @param {string} [text]
 * @returns {HTMLElementTagNameMap[Tag]}
 */
export function make(tag, className, text = '') {
  return Object.assign(document.createElement(tag), { className, textContent: text });
}

/**
 * Shows a message, unless it is there already.
 * @param {string} text
 * @returns {HTMLElement}
 */
export function tell(text) {
  const messages = part('messages', HTMLElement);
  const known = [...messages.querySelectorAll('p')].find((line) => line.textContent === text);
  return known ?? messages.appendChild(make('p', '', text));
}
