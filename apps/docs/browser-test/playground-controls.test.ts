import type { Page } from "playwright-core";
import { describe, expect, it } from "vitest";
import { IS_FIREFOX, overflowOf, PHONE } from "./browser.js";
import { field, integralOn, open, panel } from "./playground-page.js";

describe("parameters", () => {
  it("follow their sliders, and are kept in the link", async () => {
    const page = await open();
    await integralOn(page).toBeCloseTo(1 / 3, 7);
    await page.getByRole("slider").fill("4");
    await integralOn(page).toBeCloseTo(1 / 5, 7);
    await expect.poll(() => page.url()).toContain("value=4");
    await page.reload();
    await integralOn(page).toBeCloseTo(1 / 5, 7);
    expect(await page.getByRole("slider").inputValue()).toBe("4");
  });

  it("reach an end that is a formula", async () => {
    const page = await open();
    await field(page, "Greatest p").fill("2pi");
    await expect.poll(() => page.getByRole("slider").getAttribute("max")).toBe("6.3");
    await page.getByRole("slider").press("End");
    expect(await field(page, "Value of p").inputValue()).toBe("2pi");
    await integralOn(page).toBeCloseTo(1 / (2 * Math.PI + 1), 7);
  });

  it("are offered for an unknown name, and do no harm once unused", async () => {
    const page = await open();
    await field(page, "Formula").press("End");
    await page.keyboard.press("Backspace");
    await page.keyboard.type("1 k");
    await page.getByRole("button", { name: "Add a slider for k" }).click();
    await field(page, "Value of k").fill("2pi");
    await integralOn(page).toBeCloseTo(Math.PI, 7);
    expect(await page.getByText("not used").count()).toBe(1);
  });

  it("keep their names as text", async () => {
    const page = await open();
    await field(page, "Name of the parameter").fill("<b id=planted>");
    await page.getByRole("alert").waitFor();
    expect(await page.locator("#planted").count()).toBe(0);
  });
});

it("typesets a pasted integral, and takes its limits", async () => {
  const page = await open({ formula: String.raw`\int_0^\infty e^{-x} J_0(x)\,dx`, a: "5" }, PHONE);
  await integralOn(page).toBeCloseTo(Math.SQRT1_2, 7);
  expect(await page.locator(".as-read math").textContent()).toMatch(/^∫0∞/);
  expect(await field(page, "From a").inputValue()).toBe("0");
  expect(await overflowOf(page)).toBe(0);
});

describe("a plot", () => {
  const LINE = { formula: "x", a: "0", b: "8" };
  const surface = (page: Page) => panel(page, "quad").getByRole("application");

  /** The ends of the axis in the other routine's picture, which must follow, read from the places of its ticks. */
  const windowOn = (page: Page) =>
    expect.poll(() =>
      panel(page, "qags")
        .locator(".zoomable")
        .evaluate((frame) => {
          const labels = frame.querySelector('[aria-label="x-axis tick label"]')?.children ?? [];
          const [first, second] = [...labels].map((label) => {
            const { left, right } = label.getBoundingClientRect();
            return { pixel: (left + right) / 2, x: Number(label.textContent?.replace("−", "-")) };
          });
          const { left = 0, right = 0 } = frame.querySelector(".surface")?.getBoundingClientRect() ?? {};
          const scale = (second.x - first.x) / (second.pixel - first.pixel);
          return [left, right].map((pixel) => first.x + scale * (pixel - first.pixel));
        }),
    );
  const near = (...ends: number[]) => ends.map((end) => expect.closeTo(end, 0.7));

  async function placeOf(page: Page) {
    await surface(page).scrollIntoViewIfNeeded();
    const box = await surface(page).boundingBox();
    if (!box) throw new Error("the plot is not shown");
    return (share: number) => ({ x: box.x + share * box.width, y: box.y + box.height / 2 });
  }

  it("starts on the bell, and can show the whole range", async () => {
    const page = await open({ formula: "exp(-x^2)", a: "-10000", b: "10000" });
    await windowOn(page).toSatisfy(([from, to]: number[]) => from < -2 && to > 2 && to - from < 20);
    expect(await panel(page, "quad").locator("circle").count()).toBeGreaterThan(20);
    await panel(page, "quad").getByRole("button", { name: "Whole range" }).click();
    await windowOn(page).toSatisfy(([from, to]: number[]) => to - from > 19_000);
  });

  it("zooms, moves and resets by keyboard", async () => {
    const page = await open(LINE);
    await surface(page).press("+");
    await windowOn(page).toEqual(near(2, 6));
    await surface(page).press("ArrowRight");
    await windowOn(page).toEqual(near(3, 7));
    await surface(page).press("0");
    await windowOn(page).toEqual(near(0, 8));
  });

  it("zooms about the pointer, and moves with a drag", async () => {
    const page = await open(LINE);
    const at = await placeOf(page);
    await page.mouse.dblclick(at(0.25).x, at(0.25).y);
    // WebDriver BiDi sends the two clicks, but no double click.
    if (IS_FIREFOX)
      await surface(page).dispatchEvent("dblclick", { clientX: at(0.25).x, clientY: at(0.25).y });
    await windowOn(page).toEqual(near(1, 5));
    await page.mouse.down();
    await page.mouse.move(at(0).x, at(0).y, { steps: 5 });
    await page.mouse.up();
    await windowOn(page).toEqual(near(2, 6));
    await page.mouse.move(at(0.5).x, at(0.5).y);
    await page.mouse.wheel(0, -100);
    await windowOn(page).toEqual(near(4 - Math.SQRT2, 4 + Math.SQRT2));
    await panel(page, "quad").getByRole("button", { name: "Reset zoom" }).click();
    await windowOn(page).toEqual(near(0, 8));
  });

  it.skipIf(IS_FIREFOX)("zooms with a pinch", async () => {
    const page = await open(LINE, PHONE);
    const at = await placeOf(page);
    const screen = await page.context().newCDPSession(page);
    const touch = (type: "touchStart" | "touchMove" | "touchEnd", ...shares: number[]) =>
      screen.send("Input.dispatchTouchEvent", { type, touchPoints: shares.map(at) });
    await touch("touchStart", 0.4, 0.6);
    await touch("touchMove", 0.3, 0.7);
    await touch("touchMove", 0.1, 0.9);
    await touch("touchEnd");
    await windowOn(page).toEqual(near(3, 5));
  });
});
