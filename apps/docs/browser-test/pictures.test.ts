import type { Page } from "playwright-core";
import { expect, it } from "vitest";
import { PHONE } from "./browser.js";
import { field, open, panel } from "./playground-page.js";

const picture = (page: Page) => panel(page, "quad").locator(".picture > svg");
const labels = (page: Page, axis: "x" | "y") =>
  picture(page).locator(`[aria-label="${axis}-axis tick label"]`).first().locator("text");

/** The texts that run into another, or out of the picture, as the browser sets them. */
const spoiltTexts = (page: Page) =>
  picture(page).evaluate((svg) => {
    const frame = svg.getBoundingClientRect();
    const texts = [...svg.querySelectorAll('[aria-label$="tick label"] text')];
    const boxes = texts.map((text) => text.getBoundingClientRect());
    const isSpoilt = (box: DOMRect): boolean =>
      box.left < frame.left ||
      box.right > frame.right ||
      boxes.some(
        (other) => other !== box && other.top === box.top && other.left < box.right && box.left < other.right,
      );
    return texts.filter((_, i) => isSpoilt(boxes[i])).map((text) => text.textContent);
  });

it("draws huge, subnormal and remote ranges on a phone, with labels that fit", async () => {
  const page = await open({ formula: "x", a: "0", b: "1" }, PHONE);
  for (const [formula, a, b, axis, label] of [
    ["exp(x)", "0", "700", "y", "1e304"],
    ["x", "0", "1e-320", "x", "8e-321"],
    ["-1e-200 x", "1700000000", "1700000010", "x", "10"],
  ] as const) {
    await field(page, "Formula").fill(formula);
    await field(page, "From a").fill(a);
    await field(page, "To b").fill(b);
    await expect.poll(() => labels(page, axis).allTextContents()).toContain(label);
    expect(await spoiltTexts(page)).toEqual([]);
  }
});

it("shades nothing between equal limits, and draws again when the phone is turned", async () => {
  const page = await open({ formula: "x^2", a: "2", b: "2" }, PHONE);
  expect(await picture(page).textContent()).toContain("the limits are equal");
  expect(await picture(page).locator('[aria-label="area"] path').count()).toBe(0);
  await page.setViewportSize({ width: 740, height: 360 });
  await expect.poll(async () => Number(await picture(page).getAttribute("width"))).toBeGreaterThan(600);
});
