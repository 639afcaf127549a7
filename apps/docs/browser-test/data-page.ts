import type { BrowserContextOptions, Page } from "playwright-core";
import { expect } from "vitest";
import { newPage, PHONE } from "./browser.js";
import { SITE, serve } from "./server.js";

export const origin = await serve(SITE);

/** Opens the playground on a table, after running `script` in the page if there is one. */
export async function open(options: BrowserContextOptions = PHONE, script?: () => void): Promise<Page> {
  const page = await newPage(origin, options);
  if (script) await page.addInitScript(script);
  await page.goto("/playground.html");
  await page.getByLabel("A table of measurements").check();
  return page;
}

export const box = (page: Page) => page.getByRole("textbox", { name: "Data", exact: true });
export const setting = (page: Page, label: string) => page.getByLabel(label, { exact: true });
export const press = (page: Page, name: string) => page.getByRole("button", { name }).click();
export const unfold = (page: Page) => page.getByText("How to read the table").click();
export const outcomeOn = (page: Page) => expect.poll(() => page.locator(".data-outcome").textContent());
export const integralOn = (page: Page) =>
  expect.poll(async () => Number(await page.locator(".value").first().textContent()));

/** Selects some text in the box, and types over it. */
export async function overwrite(page: Page, old: string, fresh: string): Promise<void> {
  await box(page).evaluate((element: HTMLTextAreaElement, text) => {
    const start = element.value.indexOf(text);
    element.focus();
    element.setSelectionRange(start, start + text.length);
  }, old);
  await page.keyboard.type(fresh);
}

export const chooseFile = (page: Page, text: string) =>
  page
    .getByLabel("Choose a file")
    .setInputFiles({ name: "run.csv", mimeType: "text/csv", buffer: Buffer.from(text) });
