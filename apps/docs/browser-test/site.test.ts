import { existsSync, readdirSync, readFileSync } from "node:fs";
import { parseHTML } from "linkedom";
import { expect, it } from "vitest";
import { newPage, overflowOf, PHONE } from "./browser.js";
import { SITE, serve } from "./server.js";

const origin = await serve(SITE);
const files = new Map(
  readdirSync(SITE, { recursive: true, encoding: "utf8" })
    .filter((file) => file.endsWith(".html"))
    .map((file) => [`/${file}`, parseHTML(readFileSync(new URL(file, SITE), "utf8")).document]),
);

const isRedirect = (document: Document): boolean =>
  document.querySelector('meta[http-equiv="refresh"]') !== null;
const documents = new Map([...files].filter(([, document]) => !isRedirect(document)));

/** VitePress checks the links within a page's text, but not their anchors or those of the sidebar. */
function isDead({ pathname, hash }: URL): boolean {
  if (pathname.endsWith(".txt")) return !existsSync(new URL(`.${pathname}`, SITE));
  const target = documents.get(decodeURIComponent(pathname).replace(/\/$/, "/index.html"));
  return !target || (hash !== "" && !target.getElementById(decodeURIComponent(hash.slice(1))));
}

it("has no dead link or anchor", () => {
  const links = [...documents].flatMap(([path, document]) =>
    [...document.querySelectorAll("a[href]")]
      .map((link) => ({ path, url: new URL(link.getAttribute("href") ?? "", origin + path) }))
      .filter(({ url }) => url.origin === origin),
  );
  expect(links.length).toBeGreaterThan(documents.size);
  const dead = links.filter(({ url }) => isDead(url));
  expect(Object.fromEntries(dead.map(({ path, url }) => [url.pathname + url.hash, `in ${path}`]))).toEqual(
    {},
  );
});

it("has every page of the manual in the sidebar", () => {
  const sidebar = documents.get("/guide/getting-started.html")?.querySelector(".VPSidebar");
  const manual = [...documents.keys()].filter((path) => path.startsWith("/guide/"));
  expect(manual.filter((path) => !sidebar?.querySelector(`a[href="${path}"]`))).toEqual([]);
});

it.each([
  ["principal-values", "Principal values"],
  ["nested-integrals", "Nested integrals"],
  ["building-a-driver", "Building a driver"],
  ["references", "Sources"],
])("leads from the released page %s to its section", async (name, heading) => {
  const page = await newPage(origin);
  await page.goto(`/guide/${name}.html`, { waitUntil: "commit" });
  await page.waitForURL(({ hash }) => hash !== "");
  expect(await page.locator(new URL(page.url()).hash).textContent()).toContain(heading);
});

it("puts the page that answers first in a search", async () => {
  const answers = {
    quad: "/guide/getting-started.html",
    absTol: "/guide/getting-started.html#tolerance",
    relTol: "/guide/getting-started.html#tolerance",
    onFailure: "/guide/reading-a-failure.html",
    epsabs: "/guide/porting.html#options",
    dblquad: "/guide/porting.html#dblquad",
    singularity: "/guide/singularities.html",
    infinite: "/guide/infinite-ranges.html",
    csv: "/guide/data-files.html",
    parametric: "/guide/models.html",
    cubature: "/guide/several-dimensions.html",
    "double integral": "/guide/several-dimensions.html",
    enclose: "/guide/proven-integrals.html",
    oscilation: "/guide/oscillation.html",
    QuadOptions: "/api/@quadkit/robust.html#quadoptions",
  };
  const page = await newPage(origin);
  await page.goto("/");
  await page.getByRole("button", { name: "Search" }).click();
  const results = page.locator(".VPLocalSearchBox a.result");
  for (const [words, address] of Object.entries(answers)) {
    // The results of the last search stay until those of the next arrive.
    await page.getByRole("searchbox").fill("");
    await expect.poll(() => results.count()).toBe(0);
    await page.getByRole("searchbox").fill(words);
    expect.soft(await results.first().getAttribute("href"), words).toContain(address);
  }
});

// The development server's page names no icon until its scripts have run.
it("has the icon that a browser asks for by default", async () => {
  expect((await fetch(`${origin}/favicon.ico`)).status).toBe(200);
});

it("typesets every formula", () => {
  expect(documents.get("/guide/oscillation.html")?.querySelector("mjx-container svg")).toBeTruthy();
  const faulty = [...documents].filter(([, document]) => document.querySelector("[data-mjx-error]"));
  expect(faulty.map(([path]) => path)).toEqual([]);
});

it("draws the figures and the tables of scores into their pages", () => {
  const scores = documents.get("/guide/accuracy-and-speed.html");
  expect(scores?.querySelector(".figure[aria-label] svg rect")).toBeTruthy();
  expect(scores?.querySelector("table")?.textContent).toContain("Kahaner");
});

it("shows the example programs with the imports that an install of quadkit has", () => {
  const page = documents.get("/guide/using-the-rules.html")?.querySelector("main")?.textContent;
  expect(page).toContain('from "quadkit/adaptive"');
});

it("leaves what is internal out of the reference", () => {
  const robust = documents.get("/api/@quadkit/robust.html");
  expect(robust?.getElementById("quad")).toBeTruthy();
  expect(robust?.getElementById("internal")).toBeNull();
});

it("fits every table of scores, and every figure, on a phone", async () => {
  const page = await newPage(origin, PHONE);
  await page.goto("/guide/accuracy-and-speed.html");
  const hidden = await page
    .locator(".vp-doc :is(table, .figure)")
    .evaluateAll((all) => all.map(({ scrollWidth, clientWidth }) => scrollWidth - clientWidth));
  expect(new Set(hidden)).toEqual(new Set([0]));
});

it("shows every page on a phone, with nothing from another host", async () => {
  const page = await newPage(origin, PHONE);
  for (const path of documents.keys()) {
    await page.goto(path);
    expect.soft([path, await overflowOf(page)]).toEqual([path, 0]);
  }
});
