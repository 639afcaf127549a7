import type { BrowserContextOptions, Page } from "playwright-core";
import { expect } from "vitest";
import type { Form } from "../playground/form.js";
import { newPage } from "./browser.js";
import { SITE, serve } from "./server.js";

type Fields = Partial<Omit<Form, "parameters" | "over" | "normal">>;

export const origin = await serve(SITE);

/** A link of version 1. */
export const fragmentOf = (fields: Fields): string => `#${new URLSearchParams(fields)}`;

export async function open(fields?: Fields, options?: BrowserContextOptions): Promise<Page> {
  const page = await newPage(origin, options);
  await page.goto(`/playground.html${fields ? fragmentOf(fields) : ""}`);
  return page;
}

export const field = (page: Page, name: string) => page.getByRole("textbox", { name, exact: true });
export const panel = (page: Page, routine: string) =>
  page.getByRole("region", { name: routine, exact: true });
export const statusOf = (page: Page) => expect.poll(() => page.getByRole("status").textContent());
export const figure = (page: Page, routine: string, name: string) =>
  panel(page, routine).locator(`dt:text-is("${name}") + dd`).textContent();
export const integralOn = (page: Page) =>
  expect.poll(async () => Number(await figure(page, "quad", "value")));
/** The value beside the formula. */
export const valueOn = (page: Page) =>
  expect.poll(async () => Number(await panel(page, "Answer").locator(".number").textContent()));
export const button = (page: Page, name: string) => page.getByRole("button", { name, exact: true });
