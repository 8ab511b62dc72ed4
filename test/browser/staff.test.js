import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import { after, afterEach, before, test } from "node:test";
import { startDemo } from "./demo.js";

let demo, page;

before(async () => {
  demo = await startDemo();
  page = await demo.signIn("Olga", "overview");
});
after(() => demo.stop());
afterEach(() => assert.deepEqual(demo.problems.splice(0), []));

const button = (name) => page.getByRole("button", { name, exact: true });
const sees = (text) => page.getByText(text).first().waitFor();
const call = (query, variables) => demo.call(page, query, variables);
const nodes = ({ edges }) => edges.map(({ node }) => node);

/** Opens a figure of the overview, and returns its number as it is written. */
async function openFigure(label) {
  await page.goto("overview");
  const figure = page.getByRole("region", { name: "Right now" }).getByRole("link", { name: label });
  const value = await figure.locator("strong").innerText();
  await figure.click();
  return value;
}

/** Downloads the log, and reads it as a French spreadsheet does. */
async function exported() {
  const [download] = await Promise.all([page.waitForEvent("download"), button("Export as CSV").click()]);
  const text = await readFile(await download.path(), "utf8");
  assert.equal(text[0], "\uFEFF");
  const rows = [[]];
  for (const [, quoted, bare, end] of text.slice(1).matchAll(/(?:"((?:[^"]|"")*)"|([^";\r\n]*))(;|\r\n)/gy)) {
    rows.at(-1).push(bare ?? quoted.replaceAll('""', '"'));
    if (end !== ";") rows.push([]);
  }
  return rows.slice(0, -1);
}

test("a banned member is found by name, marked, wherever one is picked", async () => {
  const { name, discordID } = nodes(await call(`{ members(rank: MEMBER, activeSince: "2020-01-01T00:00:00Z", first: 1) { edges { node { name discordID } } } }`))[0];
  const give = `mutation($id: Snowflake!) { sanctionMember(input: {ladder: "ban_now", discordID: $id, reason: "Spam"}) { id } }`;
  await call(`mutation { createLadder(input: {key: "ban_now", name: "Direct", englishName: "At once", steps: [{kind: BAN}]}) { key } }`);
  await call(give, { id: discordID });

  await page.goto("members");
  await page.getByLabel("Search").fill(name);
  await page.getByRole("row").filter({ hasText: name }).getByText("Banned").waitFor();
  for (const [path, label] of [["sanctions?give=1", "Member"], ["logs", "Actor"], ["logs", "About"]]) {
    await page.goto(path);
    await page.getByRole("combobox", { name: label, exact: true }).last().fill(name);
    await page.getByRole("option").filter({ hasText: name }).getByText("Banned").click();
  }
  await page.waitForURL(`**/logs?about=${discordID}`);
});

test("a figure equals its list, or the list says how it is made", async () => {
  await sees(`${await openFigure("Active in 7 days")} members`);
  await sees(`${await openFigure("Resources shared")} resources`);
  await sees(new RegExp(`^${await openFigure("Reports handled")} reports? handled, in \\d+ cases?`));
  await sees(new RegExp(`^${await openFigure("Open reports")} open reports?, in \\d+ cases?`));
  await sees(`${await openFigure("XP given")} XP given`);
  await sees(new RegExp(`^${await openFigure("Votes")} (rows|votes in all)`));
});

test("a verdict in the log opens its case", async () => {
  const [{ case: decided }] = nodes(await call(`{ events(where: {kind: CASE_DECIDED}, first: 1) { edges { node { case { id } } } } }`));
  await page.goto("logs?kind=CASE_DECIDED");
  await button("Details").first().click();
  await page.getByRole("link", { name: "Open the case" }).click();
  await page.waitForURL(({ searchParams }) => searchParams.get("case") === decided.id && searchParams.get("view") === "decided");
});

test("the log and its CSV have no raw word, keep ids whole, and keep text as text", async () => {
  const { logChannelID } = await call(`{ community { logChannelID } }`);
  const { discordID } = (await call(`{ viewer { member { discordID } } }`)).member;
  await call(`mutation { controlBot(action: RESTART) { state } }`);
  await call(`mutation { setSetting(key: CONDUCT_SHOUTING, value: 0) { key } }`);
  await call(`mutation { updateCommunity(input: {alertChannelID: "${logChannelID}"}) { id } }`);
  const reasons = { "007": '="007"', "1/2": '="1/2"', "3 mars": '="3 mars"', "1E5": '="1E5"', "=1+1": "'=1+1", "Vue 3; dit \"oui\"\nété": "Vue 3; dit \"oui\"\nété" };
  for (const reason of Object.keys(reasons)) {
    await call(`mutation($id: Snowflake!, $reason: String!) { adjustXP(discordID: $id, amount: 1, reason: $reason) { id } }`, { id: discordID, reason });
  }

  await page.goto("logs");
  const [headings, ...rows] = await exported();
  assert.deepEqual(new Set(rows.map((row) => row.length)), new Set([headings.length]));
  const adjusted = rows.filter((row) => row[1] === "XP adjusted").slice(0, 6).reverse();
  assert.deepEqual(adjusted.map((row) => row[6]), Object.values(reasons));
  assert.deepEqual([adjusted[0][3], adjusted[0][5]], [`="${discordID}"`, `="${discordID}"`]);

  const details = rows.filter(([, kind]) => !/^Resource (shared|edited)/.test(kind)).map((row) => row[7]).join("\n");
  assert.match(details, /Action: Restart/);
  assert.match(details, /Ladder: At once/);
  assert.match(details, /Alert channel: .*#\S/);
  assert.deepEqual(details.match(/^[a-z]\w*:.*|.*(\b[A-Z]+_[A-Z_]+\b|: [A-Z]{4,}$|\d{15}|[{}]|undefined).*/gm), null);

  await page.goto("logs?kind=BOT_CONTROLLED");
  await button("Details").first().click();
  await page.getByText("Restart", { exact: true }).waitFor();
});

test("a double click buys one level, and an old page buys none", async () => {
  const level = async () => (await call(`{ viewer { member { level } } }`)).member.level;
  const { discordID } = (await call(`{ viewer { member { discordID } } }`)).member;
  await call(`mutation { setPreferences(input: {autoLevelUp: false}) { id } }`);
  await call(`mutation { adjustXP(discordID: "${discordID}", amount: 9000, reason: "Atelier") { id } }`);
  const start = await level();
  await page.goto("quests");
  await sees(`Cost of level ${start + 1}`);
  await sees(/^\d+% \(goal: 100%\)$/);
  await button("Level up").dblclick({ delay: 150 });
  await sees(`Cost of level ${start + 2}`);
  assert.equal(await level(), start + 1);

  // Another tab gets there first.
  await page.route("**/graphql", async (route) => {
    if (route.request().postData().includes("levelUp")) await call(`mutation { levelUp { level } }`);
    await route.fallback();
  });
  await button("Level up").click();
  await sees("nothing more was invested");
  await page.unrouteAll({ behavior: "wait" });
  assert.equal(await level(), start + 2);
});
