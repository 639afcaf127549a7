import type { Page } from "playwright-core";
import { describe, expect, it } from "vitest";
import { newPage } from "./browser.js";
import {
  box,
  chooseFile,
  integralOn,
  open,
  origin,
  outcomeOn,
  overwrite,
  press,
  setting,
  unfold,
} from "./data-page.js";

const DESKTOP = { viewport: { width: 1200, height: 900 } };
const LINE = "t,v\n0,0\n1,2\n4,8";

describe("the settings of a table", () => {
  const GERMAN = "9;9;9\n8;8;8\nt;u;v\n0;7;1,500\n1;7;1,500\n2;7;1,500\n4;7;1,500";

  it("outlast an edit, do not pass to another table, and come back with Back", async () => {
    const page = await open(DESKTOP);
    await box(page).fill(GERMAN);
    await unfold(page);
    await setting(page, "Lines to skip").fill("2");
    await setting(page, "Decimal mark").selectOption("comma");
    await setting(page, "Column y").selectOption("v");
    await setting(page, "To b").fill("2");
    await setting(page, "Interpolation").selectOption("pchip");
    await integralOn(page).toBe(3);
    const all = "Column y: v; Lines to skip: 2; Decimal mark: comma; To b: 2; Interpolation: pchip";
    await outcomeOn(page).toContain(`Set for this table: ${all}`);

    await setting(page, "Interpolation").selectOption("linear");
    const edited = GERMAN.replace("0;7;1,500", "0;7;3,500");
    await overwrite(page, "1,500", "3,500");
    await integralOn(page).toBe(4);

    await box(page).fill("t,u,v\n0,4.667,1\n0.5,4.667,1\n1,4.667,1");
    await integralOn(page).toBe(4.667);
    await outcomeOn(page).toContain("The settings of the last table were cleared (Column y: v;");
    expect(await setting(page, "Lines to skip").inputValue()).toBe("");

    await page.goBack();
    await integralOn(page).toBe(4);
    expect(await box(page).inputValue()).toBe(edited);
  });

  it("do not pass to a table that is pasted over it and differs in one line", async () => {
    const page = await open(DESKTOP);
    await box(page).fill("x;y\n0;0\n2;4,667");
    await press(page, '"Decimal mark" to comma');
    await integralOn(page).toBe(4.667);
    await box(page).fill("x;y\n0;0\n2;4.668");
    await outcomeOn(page).toContain("were cleared (Decimal mark: comma)");
  });

  it("do not pass to a file or through an empty box, unless they are asked for", async () => {
    const page = await open(DESKTOP);
    await box(page).fill(LINE);
    await setting(page, "Weight").selectOption("cos");
    await chooseFile(page, "0,1\n4,1");
    await integralOn(page).toBe(4);
    await press(page, "Use them again");
    await integralOn(page).toBeCloseTo(Math.sin(4), 10);

    await box(page).fill("0,2\n4,2");
    await setting(page, "To b").fill("1");
    await integralOn(page).toBe(2);
    await box(page).fill("");
    await expect.poll(() => page.locator(".value").count()).toBe(0);
    await box(page).fill(LINE);
    await integralOn(page).toBe(16);
  });
});

describe("the address", () => {
  it("gives another browser the settings, and neither the rows nor another integral", async () => {
    const page = await open();
    await box(page).fill(LINE);
    await setting(page, "To b").fill("3");
    await integralOn(page).toBe(9);

    const other = await newPage(origin);
    await other.goto(page.url());
    await outcomeOn(other).toContain("but not its rows");
    expect(await other.locator(".value").count()).toBe(0);
    await box(other).fill(LINE);
    await integralOn(other).toBe(9);
  });

  it("keeps the meaning of a data link of version 2, and of a link to a formula that is followed from it", async () => {
    const page = await newPage(origin);
    await page.goto(
      "/playground.html#v=2&formula=x&a=0&b=1&data.v=2&data.b=3&data.interpolation=linear&data.y=V",
    );
    await box(page).fill("t,u,v\n0,5,0\n1,5,2\n4,5,8");
    await integralOn(page).toBe(9);
    expect(await setting(page, "Column y").locator("option:checked").textContent()).toContain("3: v");

    await page.evaluate(() => {
      location.hash = "#formula=2x&a=0&b=5";
    });
    await integralOn(page).toBeCloseTo(25, 10);
    await page.goBack();
    await integralOn(page).toBe(9);
  });
});

describe("a table", () => {
  async function visitManual(page: Page): Promise<void> {
    await page.getByRole("link", { name: "Manual", exact: true }).click();
    await page.locator(".vp-doc h1").waitFor();
    await page.goBack();
  }

  it("is not changed by an edit in a second tab", async () => {
    const page = await open(DESKTOP);
    await box(page).fill(LINE);
    await integralOn(page).toBe(16);
    const second = await page.context().newPage();
    await second.goto(page.url());
    await integralOn(second).toBe(16);
    await overwrite(second, "8", "2");
    await integralOn(second).toBe(7);

    await Promise.all([page.reload(), second.reload()]);
    await integralOn(second).toBe(7);
    await integralOn(page).toBe(16);
  });

  it("of 12 MB, more than a session's storage holds, outlasts a visit to the manual and a reload", async () => {
    const page = await open(DESKTOP);
    await box(page).evaluate((element) => {
      const text = Array.from({ length: 200_001 }, (_, x) => `${x}\t2\t${"note ".repeat(10)}`).join("\n");
      // Firefox hides the data of a paste that a script makes.
      const paste = Object.assign(new Event("paste", { cancelable: true }), {
        clipboardData: { getData: () => text },
      });
      element.dispatchEvent(paste);
    });
    await integralOn(page).toBe(400_000);
    await visitManual(page);
    await integralOn(page).toBe(400_000);
    await page.reload();
    await integralOn(page).toBe(400_000);
  });

  it.each([
    [
      "denied",
      () =>
        Object.defineProperty(window, "indexedDB", {
          get() {
            throw new DOMException("", "SecurityError");
          },
        }),
    ],
    [
      "full",
      () =>
        Object.assign(IDBObjectStore.prototype, {
          put() {
            throw new DOMException("", "QuotaExceededError");
          },
        }),
    ],
  ])(
    "outlasts a visit to the manual when storage is %s, with a warning that a reload loses it",
    async (_, spoil) => {
      const page = await open(DESKTOP, spoil);
      await box(page).fill(LINE);
      await outcomeOn(page).toContain("lost if you reload");
      await visitManual(page);
      await integralOn(page).toBe(16);
      await outcomeOn(page).toContain("lost if you reload");
      await page.reload();
      await outcomeOn(page).toContain("but not its rows");
    },
  );
});
