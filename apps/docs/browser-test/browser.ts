import type { BrowserContextOptions, Page } from "playwright-core";
import { afterAll, expect, inject, onTestFinished } from "vitest";
import { LAUNCHERS } from "./launch.js";

declare module "vitest" {
  interface ProvidedContext {
    browser: keyof typeof LAUNCHERS;
  }
}

/** For skipping a test that needs what WebDriver BiDi cannot do. */
export const IS_FIREFOX = inject("browser") === "firefox";

const browser = await LAUNCHERS[inject("browser")]();
afterAll(() => browser.close());

/** A fresh page for one test, which fails if the page throws, opens a dialog or asks anything of another origin. */
export async function newPage(origin: string, options: BrowserContextOptions = {}): Promise<Page> {
  const context = await browser.newContext({ baseURL: origin, ...options });
  const faults: string[] = [];
  await context.route(
    (url) => url.origin !== origin,
    (route) => {
      faults.push(`requested ${route.request().url()}`);
      return route.abort();
    },
  );
  const page = await context.newPage();
  page.on("pageerror", (error) => {
    // Firefox reports what a policy blocked as an error, even if the page caught it.
    if (error.name !== "Content-Security-Policy") faults.push(String(error));
  });
  page.on("dialog", (dialog) => {
    faults.push(`opened a dialog: ${dialog.message()}`);
    return dialog.dismiss();
  });
  onTestFinished(async () => {
    await context.close();
    expect(faults).toEqual([]);
  });
  return page;
}

export const PHONE = { viewport: { width: 360, height: 740 }, hasTouch: true };

/** By how many pixels the page is wider than its window. */
export const overflowOf = (page: Page): Promise<number> =>
  page.evaluate(() => document.documentElement.scrollWidth - document.documentElement.clientWidth);
