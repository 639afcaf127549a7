import { expect, it } from "vitest";
import { newPage, overflowOf, PHONE } from "./browser.js";
import { button, field, figure, open, origin, panel, valueOn } from "./playground-page.js";

it("draws the region of a pasted double integral, whose limits outlast it", async () => {
  const page = await open();
  await field(page, "Formula").fill(String.raw`\int_0^1 \int_0^x x y \, dy \, dx`);
  await valueOn(page).toBeCloseTo(1 / 8, 7);
  expect(await figure(page, "cubature", "region")).toContain("y from 0 to x");
  const picture = panel(page, "cubature").getByRole("img", { name: "The region" });
  expect(Number(await picture.getAttribute("width"))).toBe((await picture.boundingBox())?.width);
  expect(await field(page, "Upper limit of y").isDisabled()).toBe(true);

  await field(page, "Formula").fill("x^2");
  await valueOn(page).toBeCloseTo(1 / 4, 7);
  await page.getByText("The integral is also over y").waitFor();
  await button(page, "Remove y").click();
  await valueOn(page).toBeCloseTo(1 / 3, 7);
});

it("takes typed limits, shows their mistakes, and keeps them in the link", async () => {
  const page = await open({ formula: "x + w", a: "0", b: "2" }, PHONE);
  await button(page, "Add a slider for w").waitFor();
  await button(page, "Add a variable").click();
  await valueOn(page).toBeCloseTo(3, 7);
  await field(page, "Upper limit of x").fill("w");
  await page.getByRole("alert").getByText("w, which comes later").waitFor();
  await field(page, "Upper limit of x").fill("1");
  await field(page, "Upper limit of w").fill("2x");
  await valueOn(page).toBeCloseTo(4 / 3, 7);
  expect(await overflowOf(page)).toBe(0);

  const other = await newPage(origin);
  await other.goto(page.url());
  await valueOn(other).toBeCloseTo(4 / 3, 7);
});
