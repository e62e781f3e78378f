// What the modules of the page share.

/**
 * @param {string} selector
 * @param {ParentNode} [within]
 * @returns {HTMLElement[]}
 */
export const all = (selector, within = document) => /** @type {HTMLElement[]} */ ([...within.querySelectorAll(selector)]);

/** @param {string} id */
export const byId = (id) => /** @type {HTMLElement} */ (document.getElementById(id));

/**
 * Storage, history and the clipboard may be forbidden, in a frame or by the reader.
 * @template T
 * @param {() => T} action
 * @returns {T | undefined}
 */
export function ifAllowed(action) {
  try {
    return action();
  } catch {
    return undefined;
  }
}

/** @param {string} text */
const digest = (text) => [...text].reduce((sum, letter) => (sum * 31 + letter.charCodeAt(0)) | 0, 0);

/** A page that has been written anew may have other questions, so their answers are part of the key. */
const storageKey = `ranklab ${location.pathname} ${digest(all("h1, h3, .working").map((part) => part.textContent).join())}`;

/** @param {string} name */
export const recall = (name) => ifAllowed(() => JSON.parse(localStorage.getItem(storageKey) ?? "{}")[name]);

/**
 * @param {string} name
 * @param {unknown} value
 */
export const remember = (name, value) =>
  ifAllowed(() => localStorage.setItem(storageKey, JSON.stringify({ ...JSON.parse(localStorage.getItem(storageKey) ?? "{}"), [name]: value })));

export const forget = () => ifAllowed(() => localStorage.removeItem(storageKey));
