import assert from "node:assert/strict";
import { after, afterEach, before, test } from "node:test";
import axe from "axe-core";
import { startDemo } from "./demo.js";

// A demo of its own, since these tests make it a village.
let demo, owner, hugo, hugoID;
before(async () => {
  demo = await startDemo();
  owner = await demo.signIn("Olga", "overview");
  await demo.call(owner, "mutation { setUpVillage { contact } }");
  hugo = await demo.signIn("Hugo", "village/houses");
  hugoID = (await demo.call(hugo, "{ viewer { member { discordID } } }")).member.discordID;
});
after(() => demo.stop());
afterEach(() => assert.deepEqual(demo.problems.splice(0), []));

const button = (page, name) => page.getByRole("button", { name, exact: true });
const code = () => demo.call(owner, "{ village { contact articles { title text } } }");
const setCode = (values) =>
  demo.call(owner, "mutation($contact: String!, $articles: [ArticleInput!]!) { setCode(contact: $contact, articles: $articles) { contact } }", values);

async function save(page) {
  await button(page, "Save").click();
  await button(page, "Save").waitFor({ state: "detached" });
}

/** Fails on anything that axe-core finds in what the page shows now, and on an overflow at a phone's width. */
async function inspect(page) {
  await page.setViewportSize({ width: 375, height: 700 });
  await page.evaluate(() => Promise.allSettled(document.getAnimations().map((animation) => animation.finished)));
  await page.evaluate(axe.source);
  assert.deepEqual(await page.evaluate("axe.run().then(({ violations }) => violations.map(({ id }) => id))"), []);
  assert.ok(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth));
  await page.setViewportSize({ width: 1280, height: 800 });
}

/** Opens a page that hears of no change, as one whose connection was lost. */
async function stalePage(path) {
  const page = await owner.context().newPage();
  await page.routeWebSocket(/graphql/, () => {});
  await page.goto(path);
  return page;
}

test("a stale form of the code keeps what another admin changed", async () => {
  const page = await stalePage("village");
  await button(page, "Edit the code").click();
  await page.getByRole("group", { name: "Article 1" }).getByLabel("Title").fill("Notre langue");
  const { articles } = await code();
  articles[1].text = "Sois aimable.";
  await setCode({ contact: "mairie@example.org", articles });

  await save(page);
  const saved = await code();
  assert.deepEqual([saved.contact, saved.articles[0].title, saved.articles[1].text], ["mairie@example.org", "Notre langue", "Sois aimable."]);
  await page.close();
});

test("a stale form of a space sends only the rank that was edited", async () => {
  const workshop = async () => (await demo.call(owner, "{ spaces { id name readRank writeRank } }")).find(({ name }) => name === "atelier");
  const page = await stalePage("village/spaces");
  await button(page, "Edit atelier").click();
  await page.getByLabel("Writes, from").selectOption("MODERATOR");
  await demo.call(owner, "mutation($id: ID!) { updateSpace(id: $id, input: {readRank: NEWCOMER}) { id } }", { id: (await workshop()).id });

  await save(page);
  const { readRank, writeRank } = await workshop();
  assert.deepEqual([readRank, writeRank], ["NEWCOMER", "MODERATOR"]);
  await page.close();
});

test("a stale form of the seats keeps a seat that was renamed meanwhile", async () => {
  const seats = async () => (await demo.call(owner, "{ council { seats { key name } } }")).seats;
  const page = await stalePage("village/council");
  await button(page, "Edit the seats").click();
  assert.equal(await button(page, "Propose a motion").count(), 0, "nobody sits yet");
  await page.getByRole("textbox", { name: "Seat 1" }).fill("Guetteur");
  const changed = await seats();
  changed[3].name = "Héraut";
  await demo.call(owner, "mutation($seats: [SeatInput!]!) { setSeats(seats: $seats) { seats { key } } }", { seats: changed });

  await save(page);
  const [first, , , last] = await seats();
  assert.deepEqual([first.name, last.name], ["Guetteur", "Héraut"]);
  await page.close();
});

test("a host invites by name, and a door offers only what can be done", async () => {
  await button(hugo, "Open my house").click();
  await hugo.getByRole("dialog").getByLabel("Name").fill("Le grenier");
  await button(hugo.getByRole("dialog"), "Open my house").click();

  const caller = await demo.signIn("Dorian", "village/houses");
  await button(caller, "Knock").click();
  await caller.getByText("You have knocked already").waitFor();
  assert.equal(await button(caller, "Knock").count(), 0);
  await inspect(caller);
  await caller.context().close();

  await button(hugo, "Invite").click();
  await hugo.getByRole("dialog").getByLabel("Member").fill("dori");
  await hugo.getByRole("option", { name: "Dorian" }).click();
  await button(hugo.getByRole("dialog"), "Invite").click();
  await button(hugo, "Show out").waitFor();
  await button(hugo, "Open to all").click();
  await button(hugo, "Make it private").waitFor();
  assert.equal(await hugo.getByRole("button", { name: /^(Show out|Let read|Invite)$/ }).count(), 0);
});

test("a decision names a house, which is found by its host", async () => {
  const { id } = await demo.call(owner, 'mutation($id: Snowflake!) { summon(input: {discordID: $id, article: 1, facts: "Du bruit."}) { id } }', { id: hugoID });
  await demo.call(hugo, "mutation($id: ID!) { acknowledgeHearing(id: $id, stage: SUMMONED) { id } }", { id });
  await owner.goto("hearings");
  await button(owner, "Summon").click();
  const dialog = owner.getByRole("dialog");
  await dialog.getByLabel("Member").fill("Hugo");
  await dialog.getByRole("option", { name: "Hugo" }).click();
  await dialog.getByRole("link", { name: "Hearing of Hugo" }).click();

  await button(owner, "Decide").click();
  await dialog.getByLabel("Sanction").selectOption("LIMITATION");
  await dialog.getByLabel("Houses").fill("hugo");
  await dialog.getByLabel("Le grenier · Hugo").check();
  await inspect(owner);
  await dialog.getByLabel("Houses").fill("personne");
  await dialog.getByText("No house found.").waitFor();
  assert.ok(await dialog.getByLabel("Le grenier · Hugo").isChecked());
  await dialog.getByLabel("Reason").fill("Du bruit.");
  await button(dialog, "Decide").click();
  await dialog.waitFor({ state: "detached" });
  await owner.getByText("Le grenier", { exact: true }).waitFor();
});
