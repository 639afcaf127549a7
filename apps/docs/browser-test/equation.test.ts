import { expect, it } from "vitest";
import { field, figure, integralOn, open, panel, statusOf } from "./playground-page.js";

const tex = String.raw;

it("computes a pasted equation, checks its claim and shows each integral", async () => {
  const page = await open();
  await field(page, "Formula").fill(
    tex`\[ \bar{x} = \frac{\int_0^L x^2\,dx}{\int_0^L x\,\mathrm{d}x} = \frac{2L}{3} \approx 0.667. \tag{1} \]`,
  );
  await page.getByRole("button", { name: "Add a slider for L" }).click();
  await statusOf(page).toMatch(/^The claim agrees/);

  const whole = panel(page, "equation");
  expect(Number(await figure(page, "equation", "value"))).toBeCloseTo(2 / 3, 12);
  expect(await whole.locator('dt:text-is("claim") + dd').allTextContents()).toEqual([
    tex`\frac{2L}{3} agrees within the error`,
    "0.667 agrees to the digits written",
  ]);
  const reading = page.getByRole("region", { name: "The integral as it was read" });
  expect(await reading.locator("annotation").textContent()).toContain(
    tex`\frac{\int_{0}^{L} x^{2}\,dx}{\int_{0}^{L} x\,dx}`,
  );
  expect(await whole.locator("pre").first().textContent()).toContain("I1/I2");

  await integralOn(page).toBeCloseTo(1 / 3, 12);
  const picture = () => panel(page, "quad").locator(".picture").innerHTML();
  const first = await picture();
  await whole.getByRole("combobox").selectOption({ index: 1 });
  await integralOn(page).toBeCloseTo(1 / 2, 12);
  expect(await picture()).not.toBe(first);
});

it("says when a claim differs, and keeps its text as text", async () => {
  const page = await open({ formula: tex`\int_0^1 x\,dx = \frac13 = \text{<img src=x>}` });
  await statusOf(page).toMatch(/^A claim differs/);
  expect(await panel(page, "equation").textContent()).toContain("<img src=x>");
  expect(await panel(page, "equation").locator("img").count()).toBe(0);
});
