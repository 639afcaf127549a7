import type { Page } from "playwright-core";
import { expect, it } from "vitest";
import { overflowOf, PHONE } from "./browser.js";
import { box, chooseFile, integralOn, open, press, setting } from "./data-page.js";

const previewOn = (page: Page) =>
  expect.poll(() =>
    page
      .locator(".preview tr")
      .evaluateAll((rows) =>
        rows.map((row) => [...row.children].map((cell) => cell.textContent?.trim()).join("|")),
      ),
  );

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

it("reads a dropped file, settles a doubt with a button, and takes a limit with the decimal comma", async () => {
  const page = await open();
  const bytes = [...Buffer.from("\ufeffx;y\r\n0;1,500\r\n2;2,500\r\n", "utf16le")];
  const dataTransfer = await page.evaluateHandle((content) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([new Uint8Array(content)], "run.csv"));
    return transfer;
  }, bytes);
  await box(page).dispatchEvent("drop", { dataTransfer });
  await press(page, 'set "Decimal mark" to comma');
  await integralOn(page).toBe(4);
  await setting(page, "To b").fill("0,5");
  await integralOn(page).toBe(0.8125);
});

it("shows the first rows as read, and chooses the table and its columns from lists", async () => {
  const page = await open();
  await box(page).fill("Dark\nt;v\n0;1\n2;1\n\nSample\ns;v;w\n0;3;0,5\n2;3;1,5");
  await previewOn(page).toContain("6|Sample");
  await setting(page, "Table").selectOption({ label: "2: Sample" });
  await integralOn(page).toBe(6);
  await previewOn(page).toEqual(["line|x s|y v|w", "8|0|3|0,5", "9|2|3|1,5"]);
  expect(await setting(page, "Column y").locator("option:checked").textContent()).toContain("auto: v");

  await setting(page, "Column y").selectOption({ label: "3: w" });
  await integralOn(page).toBe(2);
  await previewOn(page).toEqual(["line|x s|v|y w", "8|0|3|0.5", "9|2|3|1.5"]);
  await setting(page, "Table").selectOption({ label: "1: Dark" });
  await previewOn(page).toEqual(["line|x t|y v", "3|0|1", "4|2|1"]);
});

it("keeps the value in sight of a wide table on a phone, and draws again when that is turned", async () => {
  const page = await open();
  const names = Array.from({ length: 30 }, (_, i) => `channel ${i}`);
  await box(page).fill([names, names.map(() => 0), names.map(() => 2)].join("\n"));
  await integralOn(page).toBe(2);
  const [table, value] = await Promise.all([box(page).boundingBox(), page.locator(".value").boundingBox()]);
  expect(Number(value?.y) - Number(table?.y)).toBeLessThan(PHONE.viewport.height / 2);
  expect(await overflowOf(page)).toBe(0);

  const picture = page.locator(".picture > svg");
  const drawnWidth = expect.poll(async () => Number(await picture.getAttribute("width")));
  await drawnWidth.toBeLessThan(360);
  await page.setViewportSize({ width: 740, height: 360 });
  await drawnWidth.toBeGreaterThan(600);
});

it("shows the rest of a table beyond its limits", async () => {
  const page = await open();
  await chooseFile(page, Array.from({ length: 81 }, (_, x) => `${x / 2},3`).join("\n"));
  await setting(page, "To b").fill("2");
  await integralOn(page).toBe(6);
  const rows = expect.poll(() => page.locator(".picture circle").count());
  await rows.toBe(6);
  await press(page, "Whole range");
  await rows.toBe(81);
});

it("takes a step, a unit of time and a gap", async () => {
  const page = await open();
  await box(page).fill("v\n3\n3");
  await press(page, 'set "Step of x" to H');
  await page.keyboard.type("1/2");
  await integralOn(page).toBe(1.5);

  await box(page).fill("t,kW\n22:00,2\n23:00,2\n00:00,\n01:00,2\n02:00,2");
  await page.getByLabel("Unit of time").selectOption("h");
  await page.getByLabel("Leave gaps out").check();
  await integralOn(page).toBe(4);
});

it("gives an area for each group", async () => {
  const page = await open();
  await box(page).fill("id,t,v\n<b>A,0,1\n<b>A,2,1\nB,0,3\nB,2,3");
  await setting(page, "Group by").selectOption("id");
  await expect.poll(() => page.getByRole("rowheader").allTextContents()).toEqual(["<b>A", "B"]);
  expect(await page.locator(".groups td:nth-child(2)").allTextContents()).toEqual(["2", "6"]);
  expect(await overflowOf(page)).toBe(0);
});
