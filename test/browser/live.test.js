import assert from "node:assert/strict";
import { after, afterEach, before, test } from "node:test";
import { startDemo } from "./demo.js";

let demo, owner, colleague;

before(async () => {
  demo = await startDemo();
  owner = await demo.signIn("Olga", "overview");
  colleague = await demo.signIn("Olga", "logs");
});
after(() => demo.stop());
afterEach(() => assert.deepEqual(demo.problems.splice(0), []));

const sees = (page, text) => page.getByRole("main").getByText(text).first().waitFor();
const idOf = async (name) =>
  (await demo.call(colleague, "query($name: String) { members(search: $name) { edges { node { discordID } } } }", { name })).edges[0].node.discordID;

/** Opens a page, and waits until only news from the server could change it. */
const open = (page, path) => page.goto(path, { waitUntil: "networkidle" });

test("a sanction shows among the warned, on the member's page and on their own, with no reload", async () => {
  const discordID = await idOf("Zoé");
  const [own, profile] = [await demo.signIn("Zoé", "my-sanctions"), await owner.context().newPage()];
  await open(own, "my-sanctions");
  await open(profile, `members/${discordID}?tab=sanctions`);
  await open(owner, "sanctions?view=warned&ladder=sanction");
  assert.equal(await owner.getByRole("row", { name: /Zoé/ }).count(), 0);

  await demo.call(colleague, "mutation($input: SanctionMemberInput!) { sanctionMember(input: $input) { id } }", {
    input: { ladder: "sanction", discordID, reason: "Flood du matin" },
  });
  await owner.getByRole("row", { name: /Zoé/ }).waitFor();
  await sees(profile, "Flood du matin");
  await sees(own, "Flood du matin");
  await profile.close();
  await own.context().close();
});

test("settings follow a colleague's change, and keep what is typed and the scroll", async () => {
  await owner.setViewportSize({ width: 1280, height: 400 });
  await open(owner, "settings/general");
  await owner.getByLabel("Community’s language", { exact: true }).selectOption("EN");
  await owner.evaluate(() => scrollTo(0, 120));
  const scrolled = await owner.evaluate(() => scrollY);
  assert.ok(scrolled > 0);

  await demo.call(colleague, `mutation { updateCommunity(input: { timeZone: "Europe/London" }) { id } }`);
  await owner.waitForFunction(() => document.querySelector("[name=timeZone]").value === "Europe/London");
  assert.equal(await owner.getByLabel("Community’s language", { exact: true }).inputValue(), "EN");
  assert.equal(await owner.evaluate(() => scrollY), scrolled);
  await owner.setViewportSize({ width: 1280, height: 800 });
});

test("hearings and the council follow too", async () => {
  await demo.call(colleague, "mutation { setUpVillage { __typename } }");
  await open(owner, "hearings");
  await demo.call(colleague, `mutation($id: Snowflake!) { summon(input: { discordID: $id, article: 2, facts: "Des insultes." }) { id } }`, {
    id: await idOf("Hugo"),
  });
  await sees(owner, "Hugo");

  const member = await demo.signIn("Léa", "village/council");
  await open(member, "village/council");
  await demo.call(colleague, `mutation { setSeats(seats: [{ key: "a", name: "Siège du lavoir" }, { key: "b", name: "Autre" }]) { __typename } }`);
  await sees(member, "Siège du lavoir");
  await member.context().close();
});
