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

/** A lecture starts afresh each time, and a word's steps have nothing to keep. */
const keeps = ["lesson", "quiz"].includes(document.body.dataset.kind ?? "");

const stored = () => JSON.parse(localStorage.getItem(storageKey) ?? "{}");

/** @param {string} name */
export const recall = (name) => (keeps ? ifAllowed(() => stored()[name]) : undefined);

/**
 * Each name is stored on its own, so a tab never overwrites what another has done.
 * @param {string} name
 * @param {unknown} value
 */
export function remember(name, value) {
  if (keeps) ifAllowed(() => localStorage.setItem(storageKey, JSON.stringify({ ...stored(), [name]: value })));
}

export const forget = () => ifAllowed(() => localStorage.removeItem(storageKey));

/** @param {(cleared: boolean) => void} changed  is told when another tab of this page stores something */
export function watchOtherTabs(changed) {
  addEventListener("storage", ({ key, newValue }) => key === storageKey && changed(newValue === null));
}
