import assert from "node:assert/strict";
import { after, afterEach, before, test } from "node:test";
import { startDemo } from "./demo.js";

let demo;
before(async () => (demo = await startDemo()));
after(() => demo.stop());
afterEach(() => assert.deepEqual(demo.problems.splice(0), []));

test("staff pin a tag, rename it without its hash, and unpin it", async () => {
  const page = await demo.signIn("Olga", "settings/tags");
  const row = page.getByRole("row").nth(1);
  const button = (name) => row.getByRole("button", { name });

  await button(/^Pin /).click();
  await row.getByText("Pinned", { exact: true }).waitFor();

  await button(/^Rename /).click();
  const dialog = page.getByRole("dialog");
  await dialog.getByLabel("Name").fill("#Conteneurs");
  await dialog.getByRole("button", { name: "Rename", exact: true }).click();
  await row.getByRole("link", { name: "Conteneurs", exact: true }).waitFor();

  await button("Unpin Conteneurs").click();
  await button("Pin Conteneurs").waitFor();
  await row.getByText("In the forum").waitFor();
});
