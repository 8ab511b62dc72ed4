import assert from "node:assert/strict";
import { after, afterEach, before, test } from "node:test";
import axe from "axe-core";
import { startDemo } from "./demo.js";

let demo, page;

before(async () => {
  demo = await startDemo();
  page = await demo.signIn("Olga", "settings/imports");
});
after(() => demo.stop());
afterEach(() => assert.deepEqual(demo.problems.splice(0), []));

const button = (name) => page.getByRole("button", { name, exact: true });
const pick = (content) => page.getByLabel("File", { exact: true }).setInputFiles({ name: "export.csv", mimeType: "text/csv", buffer: Buffer.from(content) });
const listed = (name) => page.getByRole("list", { name }).getByRole("listitem");
const zoe = "200000000000000001";
const findZoe = () => demo.call(page, `{ member(discordID: "${zoe}") { level } }`);

test("a file is previewed, fixed and imported", async () => {
  await pick(`ID;Pseudo;XP\n${zoe};Zoé;1 300\n2,10E+17;Noé;5`);
  await button("Preview").click();
  assert.match(await listed("Problems").innerText(), /^Line 3\s+Member: a spreadsheet rounded/);
  assert.equal(await page.getByRole("button", { name: /^Import \d/ }).count(), 0);

  await page.evaluate(axe.source);
  assert.deepEqual((await page.evaluate("axe.run()")).violations.map(({ id }) => id), []);
  await page.setViewportSize({ width: 375, height: 700 });
  assert.ok(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth));

  await pick(`ID;Pseudo;XP\n${zoe};Zoé;1 300`);
  await listed("Problems").waitFor({ state: "detached" });
  await button("Preview").click();
  await button("Import 1 row").waitFor();
  await page.getByLabel("Keep levels").check();
  await button("Import 1 row").waitFor({ state: "detached" });
  await button("Preview").click();
  assert.match(await listed("To add").innerText(), /Zoé.*level 5/);
  assert.equal(await findZoe(), null);

  await button("Import 1 row").click();
  await page.getByText("1 row imported.").waitFor();
  assert.deepEqual(await findZoe(), { level: 5 });
  await button("Preview").click();
  await page.getByText("Nothing in this file is new.").waitFor();
});

test("an answer to options that have since changed is dropped", async () => {
  await page.getByLabel("What to import").selectOption("WARNINGS");
  await page.getByLabel("Ladder").selectOption("ban");
  await pick(`ID,Count,Date\n${zoe},1,01/02/2024`);
  let release;
  const held = new Promise((resolve) => (release = resolve));
  await page.route("**/graphql", (route) => held.then(() => route.fallback()), { times: 1 });
  await button("Preview").click();
  await page.getByText("Working…").waitFor();
  await page.getByLabel("01/02/2026 is").selectOption("DAY_FIRST");
  release();
  await page.getByText("Working…").waitFor({ state: "detached" });
  assert.equal(await page.getByRole("region", { name: "Preview" }).count(), 0);
  await button("Preview").click();
  await button("Import 1 row").waitFor();
});

test("a long import shows how far it has got", async () => {
  // No real import is slow for certain, so this one is held back, and its progress is made up.
  let release;
  const held = new Promise((resolve) => (release = resolve));
  await page.route("**/graphql", (route) =>
    route.request().postData()?.includes("importProgress") ? route.fulfill({ json: { data: { importProgress: { done: 1200, total: 5000 } } } }) : held.then(() => route.fallback()),
  );
  await button("Preview").click();
  await page.getByRole("progressbar", { name: "1,200 of 5,000 rows" }).waitFor();
  release();
  await page.getByRole("progressbar").waitFor({ state: "detached" });
  await page.unrouteAll({ behavior: "wait" });
});

test("a file that the server wouldn't take points to the command", async () => {
  // Made in the page, since sending a browser that much takes many seconds.
  await page.getByLabel("File", { exact: true }).evaluate((input) => {
    const picked = new DataTransfer();
    picked.items.add(new File([new Uint8Array(32 * 2 ** 20)], "export.csv"));
    input.files = picked.files;
    input.dispatchEvent(new Event("change", { bubbles: true }));
  });
  assert.match(await page.getByRole("alert").innerText(), /32 MiB.*ruche import warnings/);
  assert.ok(await button("Preview").isDisabled());
});
