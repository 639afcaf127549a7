import type { Page } from "playwright-core";
import { expect, it } from "vitest";
import { newPage, overflowOf, PHONE } from "./browser.js";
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

it("typesets the integral of the data, and zooms its plot", async () => {
  const page = await open();
  await box(page).fill("0\t0\n1\t2\n4\t8\n5\t1\n8\t0");
  expect(await page.locator(".as-read annotation").textContent()).toContain("\\int_{0}^{8} y\\,dx");
  const rows = expect.poll(() => page.locator(".picture circle").count());
  await rows.toBe(5);
  await page.getByRole("button", { name: "Zoom in" }).click();
  await rows.toBe(2);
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

it("names the field that chooses a table, and takes a step, a unit of time and a gap", async () => {
  const page = await open();
  await box(page).fill("t,v\n0,1\n2,1\n\nt,v\n0,3\n2,3");
  await expect.poll(() => page.getByRole("status").textContent()).toContain('set "Table number" to 2');
  await page.getByLabel("Table number").fill("2");
  await integralOn(page).toBe(6);
  await page.getByLabel("Step of x").fill("1/2");
  await integralOn(page).toBe(1.5);

  await page.getByLabel("Table number").fill("");
  await page.getByLabel("Step of x").fill("");
  await box(page).fill("t,kW\n22:00,2\n23:00,2\n00:00,\n01:00,2\n02:00,2");
  await page.getByLabel("Unit of time").selectOption("h");
  await page.getByLabel("Leave gaps out").check();
  await integralOn(page).toBe(4);
});

it("gives an area for each group, with settings that a link brings back", async () => {
  const study = "id,t,v\n<b>A,0,1\n<b>A,2,1\nB,0,3\nB,2,3";
  const page = await open();
  await box(page).fill(study);
  await page.getByLabel("Group by").fill("id");
  await expect.poll(() => page.url()).toContain("data.by=id");
  await page.reload();
  await box(page).fill(study);
  await expect.poll(() => page.getByRole("rowheader").allTextContents()).toEqual(["<b>A", "B"]);
  expect(await page.locator(".data-outcome td:nth-child(2)").allTextContents()).toEqual(["2", "6"]);
  expect(await overflowOf(page)).toBe(0);
  await page.getByLabel("A function").check();
  await expect.poll(() => page.url()).not.toContain("data.");
});

it("goes back to the formula when a link is followed", async () => {
  const page = await open();
  await page.evaluate(() => {
    location.hash = "#formula=2x&a=0&b=3";
  });
  await integralOn(page).toBeCloseTo(9, 10);
});
