// Answering a page's open question, as a student would.
export const OPEN = "article.now .question:not(.settled)";

/** The open question's replies, as they could be typed or clicked. */
export const repliesOf = (page) =>
  page.evaluate((open) =>
    [...(document.querySelector(open)?.querySelectorAll("template:not([data-say])") ?? [])].map(({ dataset }) => ({ typed: dataset.text ?? dataset.from.replace(/\/1$/, ""), right: "right" in dataset })), OPEN);

/** The controls float over the foot of the page, so a button may have to be scrolled to. */
export async function press(page, selector) {
  const button = await page.$(`${OPEN} ${selector}`);
  await button.evaluate((element) => element.scrollIntoView({ block: "center" }));
  await button.click();
}

/** Returns the reply. */
export async function answer(page, typed) {
  const question = await page.$(OPEN);
  const input = await question.$("input");
  if (input) {
    await input.evaluate((element) => (element.value = ""));
    await input.type(`${typed}\n`);
  } else {
    await press(page, `button[value="${typed}"]`);
  }
  return question.$eval(".feedback", (reply) => reply.textContent);
}

export const answerRightly = async (page) => answer(page, (await repliesOf(page)).find(({ right }) => right).typed);
