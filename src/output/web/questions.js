// The questions: what each says to an answer, and the score. All their sentences are in the page.
import { findReply, plain } from "./answers.js";
import { all, byId, ifAllowed, recall, remember } from "./dom.js";

/** @typedef {{misses: number, hinted: boolean, settled: boolean, solved: boolean, tries: string[]}} Progress */

/** @type {Map<HTMLElement, Progress>} */
const progress = new Map();

/**
 * Changes the state, and returns what to say.
 * @param {HTMLElement} question
 * @param {Progress} state
 * @param {string} typed  an answer; or "?" for the hint, or "show" for the answer
 */
function judge(question, state, typed) {
  /** @param {string} name */
  const saying = (name) => all(`[data-say=${name}]`, question)[0];
  if (!typed) return saying("empty");
  const found = findReply(question, typed);
  const right = typeof found !== "string" && "right" in found.dataset;
  if (!right && /^show$/i.test(typed)) {
    state.settled = true;
    return all(".working", question)[0];
  }
  if (!right && /^(\?|hint)$/i.test(typed)) {
    state.hinted ||= Boolean(saying("hint"));
    return saying("hint") ?? saying("empty");
  }
  if (found === "unreadable") return saying(found);
  state.solved = right;
  state.settled = right || "prediction" in question.dataset;
  state.misses += Number(!right);
  if (typeof found !== "string") return found;
  const name = state.misses === 1 ? found : state.hinted ? "again" : "hinted";
  state.hinted ||= state.misses > 1;
  return saying(name);
}

/**
 * The field, or the button that was pressed, shows its verdict. On paper nothing else would.
 * @param {HTMLElement} question
 * @param {string} typed
 * @param {boolean} right
 */
function markAnswer(question, typed, right) {
  const control = question.querySelector("input") ?? all("button[value]", question).find((button) => button.getAttribute("value") === typed);
  if (control instanceof HTMLInputElement && plain(control.value) !== typed) return;
  control?.classList.toggle("right", right);
  control?.classList.toggle("wrong", !right);
}

/**
 * @param {HTMLElement} question
 * @param {string} typed
 */
function respond(question, typed) {
  const state = /** @type {Progress} */ (progress.get(question));
  const { misses } = state;
  const parts = [judge(question, state, typed), state.settled ? all(".then", question)[0] : undefined];
  state.tries.push(typed);
  all(".feedback", question)[0]?.replaceChildren(
    ...parts.flatMap((part) => (part ? [(part instanceof HTMLTemplateElement ? part.content : part).cloneNode(true)] : [])),
  );
  if (state.solved || state.misses > misses) markAnswer(question, typed, state.solved);
  if (!state.settled) return;
  question.classList.add("settled", state.solved ? "solved" : "shown");
  question.closest(".part")?.classList.add("settled");
  for (const control of all("button, input", question)) control.toggleAttribute("disabled", true);
  const step = question.closest("article");
  if (step && !openQuestion(step)) step.classList.add("settled");
}

/** @param {ParentNode} within */
export const openQuestion = (within) => all(".question:not(.settled)", within)[0];

/** @param {HTMLElement} question */
const typedIn = (question) => plain(question.querySelector("input")?.value ?? "");

/** @param {HTMLElement} question */
const placeOfQuestion = (question) => [...progress.keys()].indexOf(question);

/** @param {HTMLElement} question */
const store = (question) =>
  remember(`answer ${placeOfQuestion(question)}`, { tries: progress.get(question)?.tries, typed: question.querySelector("input")?.value ?? "" });

/**
 * @param {HTMLElement} question
 * @param {string} typed
 */
export function answer(question, typed) {
  respond(question, typed);
  store(question);
  const next = openQuestion(question.closest("article") ?? question);
  if (next !== question) (next?.querySelector("input") ?? next?.querySelector("button") ?? byId("next")).focus();
  all(".feedback", question)[0]?.scrollIntoView({ block: "nearest" });
  dispatchEvent(new Event("answered"));
}

/**
 * Checks what has been typed but not checked.
 * @param {ParentNode} step
 * @returns {boolean}  whether there was any
 */
export function checkTyped(step) {
  const question = openQuestion(step);
  const typed = question ? typedIn(question) : "";
  if (!question || !typed || progress.get(question)?.tries.includes(typed)) return false;
  answer(question, typed);
  return true;
}

/**
 * Tells a reader who would pass an open question what to do, unless their last answer's reply does.
 * @param {HTMLElement} question
 */
export function insistOn(question) {
  if (!all(".feedback > *", question).length) answer(question, "");
}

/**
 * A letter picks its choice; any other key starts an answer.
 * @param {HTMLElement} question
 * @param {KeyboardEvent} event
 */
export function pressKeyAt(question, event) {
  const choice = all("button[data-key]", question).find(({ dataset }) => dataset.key === event.key.toLowerCase());
  if (choice) event.preventDefault(); // or the letter would be typed into the next part
  choice?.click();
  question.querySelector("input")?.focus();
}

/**
 * A phone's pad of digits has no stroke.
 * @param {HTMLInputElement} input
 */
function typeStroke(input) {
  input.setRangeText("/", input.selectionStart ?? 0, input.selectionEnd ?? 0, "end");
  input.dispatchEvent(new Event("input"));
  input.focus();
}

/**
 * Makes it as it was before anybody answered.
 * @param {HTMLElement} question
 */
export function reopen(question) {
  const step = question.closest("article") ?? question;
  progress.set(question, { misses: 0, hinted: false, settled: false, solved: false, tries: [] });
  for (const part of [step, ...all(".settled, .right, .wrong", step)]) part.classList.remove("settled", "solved", "shown", "right", "wrong");
  for (const control of all("button, input", question)) control.removeAttribute("disabled");
  all(".feedback", question)[0]?.replaceChildren();
}

/** @param {HTMLElement} question */
function prepareQuestion(question) {
  const input = question.querySelector("input");
  reopen(question);
  for (const button of question.querySelectorAll("button"))
    button.onclick = () => {
      if (input && button.matches(".stroke")) typeStroke(input);
      else answer(question, button.matches(".help") ? "?" : button.matches(".show") ? "show" : button.value || typedIn(question));
    };
  input?.addEventListener("input", () => {
    input.classList.remove("wrong");
    store(question);
  });
  input?.addEventListener("keydown", (event) => {
    if (event.key !== "Enter" || event.isComposing) return;
    event.preventDefault(); // or the same press would reach Next, which gets the focus
    answer(question, typedIn(question));
  });
}

/** Makes the stored tries that this tab has not made, with the same replies, and brings back the drafts. */
export function catchUp() {
  const together = recall("answers"); // as pages of version 0.3 stored them
  [...progress].forEach(([question, state], place) => {
    /** @type {{tries: string[], typed: string} | undefined} */
    const stored = recall(`answer ${place}`) ?? together?.[place];
    const input = question.querySelector("input");
    if (!stored || state.settled) return;
    if (input && input.value !== stored.typed) input.value = stored.typed;
    for (const attempt of stored.tries.slice(state.tries.length)) respond(question, attempt);
  });
}

export function prepareQuestions() {
  all(".question").forEach(prepareQuestion);
  ifAllowed(catchUp);
}

export function tally() {
  for (const line of all("#tally > p, #tally li")) {
    const { topic } = line.dataset;
    const asked = [...progress].filter(([question]) => !topic || question.dataset.topic === topic).map(([, state]) => state);
    const scored = asked.filter((state) => state.solved && !state.misses && !state.hinted);
    /** @type {Record<string, Progress[]>} */
    const counts = { asked, scored, open: asked.filter((state) => !state.settled && !state.misses) };
    for (const count of all("[data-count]", line)) count.textContent = String(counts[count.dataset.count ?? ""]?.length);
    line.classList.toggle("missed", asked.some((state) => !scored.includes(state) && !counts.open?.includes(state)));
  }
}

/** @param {HTMLElement} button */
export function copyScore(button) {
  getSelection()?.selectAllChildren(byId("tally"));
  // The newer way is refused in most frames. If this one is too, the score is at least selected.
  if (ifAllowed(() => document.execCommand("copy"))) button.textContent = button.dataset.done ?? "";
}
