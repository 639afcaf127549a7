import type { Page } from "playwright-core";
import { expect, it } from "vitest";
import { overflowOf, PHONE } from "./browser.js";
import { button, field, open, panel, valueOn } from "./playground-page.js";

const accountOn = (page: Page) => expect.poll(() => panel(page, "sweep").locator(".account").textContent());

async function csvOn(page: Page): Promise<string[][]> {
  const text = await page
    .locator("a[download='sweep.csv']")
    .evaluate(async (link: HTMLAnchorElement) => (await fetch(link.href)).text());
  return text
    .trimEnd()
    .split("\n")
    .map((line) => line.split(","));
}

it("draws a sweep, marks its failures, offers its CSV and keeps it in the link", async () => {
  const page = await open(undefined, PHONE);
  await button(page, "Sweep p").click();
  await accountOn(page).toBe("All 101 rows are ok.");
  await field(page, "Least p").fill("-2");
  await field(page, "Rows").fill("8");
  await accountOn(page).toBe("2 of 8 rows failed.");
  await page.reload();
  await accountOn(page).toBe("2 of 8 rows failed.");

  expect(await panel(page, "sweep").getByRole("rowheader").allTextContents()).toEqual(["-2", "-1"]);
  expect(await panel(page, "sweep").locator(".picture").textContent()).toContain("red where it failed");
  const [header, ...rows] = await csvOn(page);
  expect(header).toEqual(["p", "value", "error", "status", "message"]);
  expect(rows.slice(2).map(([, value]) => Number(value))).toEqual(
    [1, 2, 3, 4, 5, 6].map((n) => expect.closeTo(1 / n, 7)),
  );
  expect(await overflowOf(page)).toBe(0);
});

it("refuses too many rows, and answers the slider while a long sweep runs until it is stopped", async () => {
  const page = await open();
  await field(page, "Formula").fill("2p x + 0 J0(x) + 1e-3 sin(2000pi x)");
  await button(page, "Sweep p").click();
  await field(page, "Rows").fill("1e12");
  await page.getByRole("alert").getByText("from 1 to 100000").waitFor();

  await field(page, "Rows").fill("100000");
  await accountOn(page).toMatch(/^Computing… \d+ of 100000 rows/);
  await page.getByRole("slider").fill("4");
  await valueOn(page).toBeCloseTo(4, 6);
  await button(page, "Stop").click();
  await accountOn(page).toMatch(/^Stopped\. \d+ of 100000 rows/);
  expect((await csvOn(page)).length).toBeGreaterThan(1);
});
