import type { Page } from "playwright-core";
import { expect, it } from "vitest";
import { newPage, overflowOf, PHONE } from "./chromium.js";
import { SITE, serve } from "./server.js";

const origin = await serve(SITE);

async function open(): Promise<Page> {
  const page = await newPage(origin, PHONE);
  await page.goto("/playground.html");
  await page.getByLabel("A table of measurements").check();
  return page;
}

const box = (page: Page) => page.getByRole("textbox", { name: "Data", exact: true });
const integralOn = (page: Page) =>
  expect.poll(async () => Number(await page.locator(".value").first().textContent()));

it("integrates pasted data with limits and a weight, and keeps its names as text", async () => {
  const page = await open();
  await box(page).fill("t\t<img src=x onerror=alert(1)>\n0\t0\n1\t2\n4\t8");
  await integralOn(page).toBe(16);
  expect(await page.locator(".picture").textContent()).toContain("<img src=x");
  expect(await page.locator(".playground img").count()).toBe(0);
  await page.getByLabel("To b").fill("3");
  await page.getByLabel("Weight", { exact: true }).selectOption("cos");
  await integralOn(page).toBeCloseTo(6 * Math.sin(3) + 2 * Math.cos(3) - 2, 10);
  expect(await overflowOf(page)).toBe(0);
});

it("reads a dropped file, and names the field that settles a doubt", async () => {
  const page = await open();
  const bytes = [...Buffer.from("\ufeffx;y\r\n0;1,500\r\n2;2,500\r\n", "utf16le")];
  const dataTransfer = await page.evaluateHandle((content) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([new Uint8Array(content)], "run.csv"));
    return transfer;
  }, bytes);
  await box(page).dispatchEvent("drop", { dataTransfer });
  await expect.poll(() => page.getByRole("status").textContent()).toContain('set "Decimal mark" to comma');
  await page.getByLabel("Decimal mark").selectOption("comma");
  await integralOn(page).toBe(4);
});

it("goes back to the formula when a link is followed", async () => {
  const page = await open();
  await page.evaluate(() => {
    location.hash = "#formula=2x&a=0&b=3";
  });
  await integralOn(page).toBeCloseTo(9, 10);
});
