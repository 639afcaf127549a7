import type { Page } from "playwright-core";
import { describe, expect, it } from "vitest";
import { newPage } from "./browser.js";
import { button, field, open, origin, valueOn } from "./playground-page.js";

const tex = String.raw;
const fold = (page: Page) => page.locator(".playground summary");
const choose = (page: Page, label: string) => page.getByLabel("Example").selectOption({ label });

describe("what was set for one formula", () => {
  it("does not take the variable of the next, but serves one that needs it", async () => {
    const page = await open();
    await valueOn(page).toBeCloseTo(1 / 3, 7);
    await field(page, "Formula").selectText();
    await page.keyboard.type("p(1-p)");
    await valueOn(page).toBeCloseTo(1 / 6, 7);
    await page.getByText("Set aside with the last formula: p = 2.").waitFor();

    await field(page, "Formula").fill("p*x");
    await valueOn(page).toBeCloseTo(1, 7);
    await page.getByText("Kept from the last formula, since this one needs it: p = 2.").waitFor();
  });

  it("does not take the variable of one that needed it while half typed", async () => {
    const page = await open();
    await field(page, "Formula").fill("p*t");
    await page.getByText("Kept from the last formula").waitFor();
    await page.keyboard.type("an(p)/tan(p)");
    await valueOn(page).toBeCloseTo(1 / 2, 7);
  });

  it("is announced where a link makes it take the variable", async () => {
    const page = await newPage(origin);
    await page.goto("/playground.html#v=2&formula=p%281-p%29&a=0&b=1&name=p&value=2&min=0&max=5");
    await valueOn(page).toBeCloseTo(-2, 7);
    await button(page, "Integrate over p").click();
    await valueOn(page).toBeCloseTo(1 / 6, 7);
  });

  it("is named on the closed fold, and does not act on a pasted integral until asked", async () => {
    const page = await open({ formula: "1", a: "0", b: "1", weight: "cos", points: "1/2", relTol: "0.1" });
    await valueOn(page).toBeCloseTo(Math.sin(1), 7);
    await fold(page).click();
    await page
      .getByText("In use: weight cos ωx with ω = 1; break points 1/2; relative tolerance 0.1")
      .waitFor();

    await field(page, "Formula").fill(tex`\int_0^\pi x\,dx`);
    await valueOn(page).toBeCloseTo(Math.PI ** 2 / 2, 7);
    expect(page.url()).not.toMatch(/weight|points|relTol/);
    await button(page, "Use again").click();
    await valueOn(page).toBeCloseTo(-2, 3);
  });
});

it("a mistake in the options opens their fold, and keeps it open", async () => {
  const page = await open({ formula: "1", a: "0", b: "3", weight: "cauchy", pole: "1" });
  await valueOn(page).toBeCloseTo(Math.LN2, 7);
  await fold(page).click();
  await field(page, "To b").fill("1");
  const alert = expect.poll(() => page.getByRole("alert").isVisible());
  await alert.toBe(true);
  await fold(page).click();
  await alert.toBe(true);
});

it("the limits of a pasted integral stay when it is replaced", async () => {
  const page = await open();
  await field(page, "Formula").fill(tex`\int_{1}^{\frac{6}{2}} x\,dx`);
  await valueOn(page).toBeCloseTo(4, 7);
  await field(page, "Formula").fill("3x^2");
  await valueOn(page).toBeCloseTo(26, 7);
  expect(await Promise.all(["From a", "To b"].map((name) => field(page, name).inputValue()))).toEqual([
    "1",
    "6/2",
  ]);
});

it("Back and Forward undo and redo the choice of an example, and typing adds no entry", async () => {
  const page = await open({ formula: "x", a: "0", b: "1" });
  const entries = () => page.evaluate(() => history.length);
  const before = await entries();
  await field(page, "To b").fill("2");
  await valueOn(page).toBeCloseTo(2, 7);
  expect(await entries()).toBe(before);

  // With no pause, so that the address has not yet taken the edit.
  await field(page, "Formula").fill("4x");
  await choose(page, "Damped wave");
  await valueOn(page).toBeCloseTo(1 / 10, 7);
  await page.evaluate(() => history.back());
  await valueOn(page).toBeCloseTo(8, 7);
  await page.evaluate(() => history.forward());
  await valueOn(page).toBeCloseTo(1 / 10, 7);
  expect(await entries()).toBe(before + 1);
});

it.each([
  ["#v=99&formula=x&a=0&b=1", /newer playground/],
  ["#v=3&formula=x&a=0&b=1&weight=co", /damaged/],
])("the link %s is left as it is, with the reason, until something is typed", async (fragment, reason) => {
  const page = await newPage(origin);
  await page.goto(`/playground.html${fragment}`);
  await page.getByText("No value", { exact: true }).waitFor();
  expect(await page.getByRole("alert").textContent()).toMatch(reason);
  expect(page.url()).toContain(fragment);
  await field(page, "Formula").fill("∫_0^2 x dx");
  await valueOn(page).toBeCloseTo(2, 7);
  expect(await page.getByRole("alert").count()).toBe(0);
});

it("a link to a heading opens the first example", async () => {
  const page = await newPage(origin);
  await page.goto("/playground.html#how-the-playground-works");
  await valueOn(page).toBeCloseTo(1 / 3, 7);
});

it("the keyboard keeps its place as a parameter is removed and added", async () => {
  const page = await open();
  await valueOn(page).toBeCloseTo(1 / 3, 7);
  await button(page, "Remove p").press("Enter");
  await button(page, "Add a slider for p").waitFor();
  await page.keyboard.press("Enter");
  await page.keyboard.press("ControlOrMeta+a");
  await page.keyboard.type("3");
  await valueOn(page).toBeCloseTo(1 / 4, 7);
});
