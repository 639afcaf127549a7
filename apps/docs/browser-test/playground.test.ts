import type { Page } from "playwright-core";
import { describe, expect, it } from "vitest";
import { PUBLISHED, SIMPLE, TRAPS } from "../playground/presets.js";
import { newPage, overflowOf, PHONE } from "./browser.js";
import {
  field,
  figure,
  fragmentOf,
  integralOn,
  open,
  origin,
  panel,
  statusOf,
  valueOn,
} from "./playground-page.js";
import { SITE, serve } from "./server.js";

/** The site's own inline scripts may run, but neither WebAssembly nor code made from text. */
const restricted = await serve(SITE, { "Content-Security-Policy": "script-src 'self' 'unsafe-inline'" });

describe("presets", () => {
  it.each([
    { backend: "compiled to WebAssembly SIMD", site: origin },
    { backend: "interpreted", site: restricted },
  ])("show the published examples, $backend, with a bar for each interval", async ({ backend, site }) => {
    const page = await newPage(site);
    await page.goto("/playground.html");
    for (const [i, routine, ...published] of [
      [0, "qags", "-2.54326", "1.28e-5", "777"],
      [1, "qfour", "-0.12814", "3.58e-6", "275"],
      [2, "qawc", "-628.46", "1.32e-2", "255"],
    ] as const) {
      await page.getByLabel("Example").selectOption({ label: PUBLISHED[i].name });
      await expect.poll(() => figure(page, routine, "value")).toBe(published[0]);
      const figures = ["value", "error", "evaluations"].map((name) => figure(page, routine, name));
      expect(await Promise.all(figures)).toEqual(published);
      expect(await page.locator(".as-read .katex").count()).toBe(1);
      expect(await page.getByText("The formula was").textContent()).toContain(backend);
    }
    expect(await panel(page, "qawc").getByRole("img").locator('[aria-label="rect"] rect').count()).toBe(8);
  });

  it.each(TRAPS)("$name shows the two routines at odds", async ({ name, note }) => {
    const page = await open();
    await page.getByLabel("Example").selectOption({ label: name });
    await statusOf(page).toMatch(/^Believe quad/);
    expect(await page.getByText("says ok, but is wrong").count()).toBe(1);
    expect(await page.locator(".outcome").last().locator(".success").count()).toBe(0);
    expect(await page.getByText(note).isVisible()).toBe(true);
  });
});

describe("the URL", () => {
  it("restores what was typed", async () => {
    const page = await open({ formula: "x", a: "0", b: "1" });
    await field(page, "Formula").fill("e^-t + 0");
    await field(page, "To b").fill("∞");
    await page.getByText("Weight, break points").click();
    await page.getByLabel("Weight").selectOption("cos");
    await field(page, "Frequency ω").fill("2");
    await integralOn(page).toBeCloseTo(0.2, 7);

    const other = await newPage(origin);
    await other.goto(page.url());
    await integralOn(other).toBeCloseTo(0.2, 7);
    expect(await field(other, "Formula").inputValue()).toBe("e^-t + 0");
  });

  it.each([
    ["", 1 / 3],
    ["#", -2.54326],
    ["#formula=x&a=0&b=pi&weight=sin", Math.PI],
  ])("opens %j with its meaning, and keeps that in the address", async (fragment, integral) => {
    const page = await newPage(origin);
    await page.goto(`/playground.html${fragment}`);
    await integralOn(page).toBeCloseTo(integral, 4);
    await page.reload();
    await integralOn(page).toBeCloseTo(integral, 4);
  });

  it("is followed when it changes under an open page", async () => {
    const page = await open({ formula: "x", a: "0", b: "1" });
    await integralOn(page).toBeCloseTo(0.5, 7);
    await page.goto(`/playground.html${fragmentOf({ formula: "x", a: "0", b: "4" })}`);
    await integralOn(page).toBeCloseTo(8, 7);
    await page.goBack();
    await integralOn(page).toBeCloseTo(0.5, 7);
  });

  it.each([
    "<img id=planted src=x onerror=alert(1)>",
    "</pre><svg id=planted onload=alert(1)>",
    "{{ alert(1) }}",
    'x.constructor.constructor("postMessage(1)")()',
    "x+".repeat(20_000),
  ])("stays text, whatever it holds (%#)", async (text) => {
    const page = await open({ formula: text, a: text, b: "1" });
    await statusOf(page).toBe("Correct the marked field.");
    expect(await field(page, "Formula").inputValue()).toBe(text);
    expect(await page.locator("#planted").count()).toBe(0);
  });
});

describe("a mistake", () => {
  it("is shown at its field, in place of the old answer, until it is mended", async () => {
    const page = await open({ formula: "x", a: "0", b: "1" });
    await integralOn(page).toBeCloseTo(0.5, 7);
    await field(page, "To b").fill("2*sinn(1)");
    const alert = page.getByRole("alert");
    expect(await alert.textContent()).toMatch(/2\*sinn\(1\)\n {4}\^{4}/);
    expect(await page.locator("[aria-invalid=true]").getAttribute("id")).toBe("b");
    expect(await field(page, "To b").getAttribute("aria-describedby")).toBe(await alert.getAttribute("id"));
    expect(await panel(page, "quad").count()).toBe(0);

    await field(page, "To b").fill("2");
    await integralOn(page).toBeCloseTo(2, 7);
    expect(await alert.count()).toBe(0);
  });

  it("is not made of a divergent integral, which has a status and a message", async () => {
    const page = await open({ formula: "x^-1.5", a: "0", b: "1" });
    expect(await figure(page, "quad", "status")).toBe("divergent");
    expect(await figure(page, "quad", "message")).toContain("near x = 0");
  });
});

describe("a long run", () => {
  const LONG = {
    formula: Array(10)
      .fill(`${"J0(9+".repeat(8)}sin(1e9x)${")".repeat(8)}`)
      .join("+"),
    a: "0",
    b: "1",
    maxIntervals: "100000",
  };

  it.each<[string, (page: Page) => Promise<void>, RegExp]>([
    ["new input", (page) => field(page, "Formula").fill("x"), /agree/],
    ["the Stop button", (page) => page.getByRole("button", { name: "Stop" }).click(), /^Stopped\.$/],
    ["the time limit", (page) => page.clock.fastForward(20_000), /^Stopped after/],
  ])("is ended by %s", async (_, interrupt, status) => {
    const page = await newPage(origin);
    await page.clock.install();
    const started = page.waitForEvent("worker");
    await page.goto(`/playground.html${fragmentOf(LONG)}`);
    const ended = (await started).waitForEvent("close");
    await statusOf(page).toBe("Computing…");
    await page.locator(".as-read .katex").waitFor();
    await interrupt(page);
    await statusOf(page).toMatch(status);
    await ended;

    await field(page, "Formula").fill("4x");
    await integralOn(page).toBeCloseTo(2, 7);
  });
});

it("works by keyboard alone, from the presets to copying the code", async () => {
  const page = await open(undefined, { permissions: ["clipboard-read", "clipboard-write"] });
  const { keyboard } = page;
  const tabTo = async (selector: string): Promise<void> => {
    for (let i = 0; i < 30; i++) {
      await keyboard.press("Tab");
      if (await page.locator(`${selector}:focus-visible`).count()) return;
    }
    throw new Error(`Tab does not reach ${selector}`);
  };
  await panel(page, "qags").waitFor();
  await tabTo("#preset");
  for (let i = 0; i <= SIMPLE.length; i++) await keyboard.press("ArrowDown");
  await panel(page, "qfour").waitFor();
  await tabTo("#formula");
  await keyboard.type("x\n");
  await tabTo(".caution button");
  await keyboard.press("Enter");
  await integralOn(page).toBeCloseTo(-1 / (10 * Math.PI), 6);
  await tabTo(".code button");
  await keyboard.press("Enter");
  await page.getByText("Copied").waitFor();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toContain(
    'quad(f, 0, 1, {\n  weight: { kind: "sin"',
  );
});

it("fits a phone, with the pictures drawn at its width", async () => {
  const page = await open({ formula: "cos(x)", a: "-1", b: "1", weight: "algebraic", alpha: "-1/2" }, PHONE);
  const picture = panel(page, "qaws").getByRole("img", { name: "The integrand" });
  expect(Number(await picture.getAttribute("width"))).toBe((await picture.boundingBox())?.width);
  expect(await overflowOf(page)).toBe(0);
});

it("shows the value next to the formula on a phone, in any number of variables", async () => {
  const page = await open(undefined, PHONE);
  for (const [formula, value] of [
    ["2x", 1],
    [String.raw`\int_0^1\int_0^2\int_0^3 dz\,dy\,dx`, 6],
  ] as const) {
    await field(page, "Formula").fill(formula);
    await valueOn(page).toBeCloseTo(value, 5);
    const [input, answer] = await Promise.all(
      [field(page, "Formula"), panel(page, "Answer")].map((each) => each.boundingBox()),
    );
    expect(Number(answer?.y) - Number(input?.y)).toSatisfy((gap: number) => gap > 0 && gap < 70);
    expect(await overflowOf(page)).toBe(0);
  }
});

it("survives a range of subnormal width", async () => {
  const page = await open({ formula: "x", a: "0", b: "1e-320" });
  await panel(page, "quad").getByRole("img", { name: "The integrand" }).waitFor();
  await valueOn(page).toBe(0);
});

it("keeps -inf on one line at any width", async () => {
  const page = await open(undefined, PHONE);
  const intro = page.getByText("Every field takes");
  const mostLines = await intro.evaluate((paragraph) => {
    const counts = Array.from({ length: 300 }, (_, i) => {
      paragraph.style.width = `${200 + i}px`;
      return paragraph.querySelector("span")?.getClientRects().length ?? Infinity;
    });
    return Math.max(...counts);
  });
  expect(mostLines).toBe(1);
});

it("draws the text of a picture light in the dark theme, and dark in the light one", async () => {
  const page = await open();
  const label = panel(page, "quad").locator("svg text").first();
  const red = () => label.evaluate((text) => Number(/\d+/.exec(getComputedStyle(text).fill)));
  expect(await red()).toBeLessThan(100);
  await page.getByRole("switch").click();
  await expect.poll(red).toBeGreaterThan(200);
});
