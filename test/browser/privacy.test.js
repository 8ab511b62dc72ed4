import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import { after, afterEach, before, test } from "node:test";
import axe from "axe-core";
import { startDemo } from "./demo.js";

// A demo of its own, since these tests take people out of it.
let demo;
before(async () => (demo = await startDemo()));
after(() => demo.stop());
afterEach(() => assert.deepEqual(demo.problems.splice(0), []));

const named = (page, role, name) => page.getByRole(role, { name, exact: true });

/** Fails on anything that axe-core finds in what the page shows now, and on an overflow at a phone's width. */
async function inspect(page) {
  await page.setViewportSize({ width: 375, height: 700 });
  await page.evaluate(() => Promise.allSettled(document.getAnimations().map((animation) => animation.finished)));
  await page.evaluate(axe.source);
  const found = await page.evaluate("axe.run().then(({ violations }) => violations.map(({ id }) => id))");
  assert.deepEqual(found, []);
  assert.ok(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth));
  await page.setViewportSize({ width: 1280, height: 800 });
}

async function confirm(page, word) {
  const dialog = page.getByRole("dialog");
  await dialog.getByLabel("To confirm, type ERASE").fill(word);
  await named(dialog, "button", "Erase my data").click();
}

test("an erasure waits for an open case, and is called off", async () => {
  const page = await demo.signIn("Dorian", "my-data");
  await named(page, "button", "Erase my data…").click();
  await page.getByLabel(/^Delete my/).check();
  await confirm(page, "erase");
  await page.getByText(/will be erased by .* at the latest.*deleted too/).waitFor();
  await page.getByText("A case or a hearing that concerns you").waitFor();
  await inspect(page);

  await named(page, "button", "Call off the erasure").click();
  await named(page, "button", "Erase my data…").waitFor();
  const { pendingErasure } = await demo.call(page, "{ personalData { pendingErasure { dueAt } } }");
  assert.equal(pendingErasure, null);
});

test("someone who has left the guild reaches the page", async () => {
  const page = await demo.signIn("Perrine", "my-data");
  await named(page, "button", "Erase my data…").click();
  await confirm(page, "ERASE");
  await named(page, "heading", "Your data is erased").waitFor();
});

test("a member downloads their data, erases it, and is anonymous from then on", async () => {
  const page = await demo.signIn("Camille", "library");
  const { discordID } = await demo.call(page, "{ account { discordID } }");
  const shared = await demo.call(page, `{ resources(first: 1, where: { authorDiscordID: "${discordID}" }) { edges { node { id title } } } }`);
  const { id, title } = shared.edges[0].node;
  await named(page, "link", "My data").click();
  const [download] = await Promise.all([page.waitForEvent("download"), named(page, "button", "Download my data").click()]);
  assert.equal(download.suggestedFilename(), `ruche-${demo.guild}.zip`);
  assert.match(await readFile(await download.path(), "latin1"), /^PK[^]*data\.json/);
  await inspect(page);

  await named(page, "button", "Erase my data…").click();
  await confirm(page, "yes");
  await page.getByText("Nothing was erased").waitFor();
  await inspect(page);
  await confirm(page, "ERASE");
  await named(page, "heading", "Your data is erased").waitFor();
  await inspect(page);
  assert.equal(await demo.call(page, "{ account { discordID } }"), null);
  await page.getByLabel("Language").selectOption("fr");
  await named(page, "link", "Retour à la connexion").click();
  await named(page, "link", "Se connecter avec Discord").waitFor();

  const owner = await demo.signIn("Olga", `library/${id}`);
  await named(owner, "heading", title).waitFor();
  await owner.getByText("Anonymous").first().waitFor();
  assert.equal(await owner.getByText("Camille").count(), 0);
  await owner.goto("logs");
  await named(owner, "link", "Member’s data erased").first().waitFor();
  assert.equal(await owner.locator("a[href*='9223372036']").count(), 0);
});
