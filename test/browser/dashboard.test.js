import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import { after, afterEach, before, test } from "node:test";
import axe from "axe-core";
import { createClient } from "graphql-ws";
import WebSocket from "ws";
import { startDemo } from "./demo.js";

let demo, owner;

before(async () => {
  demo = await startDemo();
  owner = await demo.signIn("Olga", "overview");
});
after(() => demo.stop());
afterEach(() => assert.deepEqual(demo.problems.splice(0), []));

const button = (page, name) => page.getByRole("button", { name, exact: true });
const sees = (page, text) => page.getByText(text).first().waitFor();
const sharedCount = async () => (await demo.call(owner, "{ stats { resourcesShared } }")).resourcesShared;

async function shareInBrowser(page, title, files = []) {
  await page.goto("library/new");
  await page.getByLabel("Category").selectOption({ label: "Web" });
  await page.getByLabel("Title").fill(title);
  await page.getByLabel("Description").fill(title);
  await page.getByLabel("Tags").fill("CSS");
  if (files.length) await page.locator("input[type=file]").setInputFiles(files);
  else await page.getByLabel("Link").fill(`https://cours.example/${encodeURIComponent(title)}`);
  await page.locator("main form button[type=submit]").click();
  await page.getByRole("heading", { name: title, level: 1 }).waitFor();
}

/** Fails on what axe-core finds serious in these pages, and on one that overflows a phone. */
async function inspect(paths) {
  const found = [];
  for (const [i, path] of paths.entries()) {
    await owner.emulateMedia({ colorScheme: i % 2 ? "dark" : "light" });
    await owner.setViewportSize({ width: 1280, height: 800 });
    await owner.goto(path, { waitUntil: "networkidle" });
    await owner.getByRole("heading", { level: 1 }).waitFor();
    await owner.evaluate(axe.source);
    const { violations } = await owner.evaluate("axe.run({ resultTypes: ['violations'] })");
    found.push(...violations.filter(({ impact }) => ["serious", "critical"].includes(impact)).map((one) => `${path}: ${one.id}`));
    await owner.setViewportSize({ width: 375, height: 700 });
    if (await owner.evaluate(() => document.documentElement.scrollWidth > innerWidth)) found.push(`${path}: overflows`);
  }
  await owner.setViewportSize({ width: 1280, height: 800 });
  assert.deepEqual(found, []);
}

test("a link signs in once, and the first load is under 200 kB", async () => {
  const page = await demo.newPage();
  await page.goto(demo.link.href);
  await sees(page, "Resources shared");
  const loaded = await page.evaluate(() => performance.getEntries().reduce((sum, entry) => sum + (entry.encodedBodySize ?? 0), 0));
  assert.ok(loaded > 10_000 && loaded < 200_000, `${loaded} bytes`);
  assert.equal(await page.evaluate(() => document.cookie), "");

  await button(page, "Sign out").click();
  await sees(page, "Sign in with Discord");
  await page.goto(demo.link.href);
  await sees(page, "This link has expired or has been used");
  await page.context().close();
});

test("a share in Discord moves a figure with no reload", async () => {
  const figure = (count) => owner.getByRole("link", { name: new RegExp(`^(Resources shared ?${count}|${count} ?Resources shared)$`) });
  const count = await sharedCount();
  await owner.goto("overview");
  await figure(count).waitFor();
  await demo.inDiscord({ as: "Léa", channel: "général", view: "command", command: "share" }, async (discord) => {
    await discord.locator("dialog [name=category]").fill("Web");
    await button(discord, "Run").click();
    for (const [name, text] of Object.entries({ title: "Grilles", description: "Un jeu.", tags: "CSS", link: "grilles.example" })) {
      await discord.locator(`dialog [name=${name}]`).fill(text);
    }
    await button(discord, "Submit").click();
  });
  await figure(count + 1).waitFor();
});

test("a case is decided by keyboard, with its sanction, and a colleague is told", async () => {
  const cases = await demo.call(owner, "{ cases { edges { node { id kind number author { discordID } } } } }");
  const open = cases.edges.map((edge) => edge.node).find((one) => one.kind === "MESSAGE");
  const colleague = await demo.signIn("Maëlle", `queue?case=${open.id}`);
  await button(colleague, "Give the verdict").waitFor();
  await owner.goto(`queue?case=${open.id}`);
  await owner.getByLabel("Sanction", { exact: true }).locator("option[value=ban]").waitFor({ state: "attached" });
  await owner.keyboard.press("1");
  await owner.getByLabel("Sanction", { exact: true }).selectOption("ban");
  await button(owner, "Give the verdict").click();

  await sees(owner, `Case #${open.number} is decided.`);
  await sees(colleague, "Olga has just decided");
  const warnings = await demo.call(owner, `query($id: Snowflake!) { warnings(ladder: "ban", discordID: $id) { count } }`, { id: open.author.discordID });
  assert.equal(warnings.count, 1);
  await colleague.context().close();
});

test("a lower threshold alerts the case that has reached it", async () => {
  const listed = owner.getByRole("link", { name: /Un hébergeur pas cher/ }).first();
  await owner.goto("queue");
  assert.doesNotMatch(await listed.innerText(), /Alerted/);
  await owner.goto("settings/reports");
  await owner.getByRole("row", { name: /Spam/ }).getByRole("button").click();
  await owner.locator("dialog [name=threshold]").fill("2");
  await button(owner, "Save").click();
  await owner.getByRole("dialog").waitFor({ state: "detached" });

  await owner.goto("queue");
  assert.match(await listed.innerText(), /Alerted/);
  await demo.inDiscord({ as: "Olga", channel: "alertes" }, (discord) => sees(discord, "Un hébergeur pas cher"));
});

test("a stopped bot does nothing, and catches up once started", async () => {
  await owner.goto("bot");
  await button(owner, "Stop").click();
  await button(owner.getByRole("dialog"), "Stop").click();
  await owner.getByText("Stopped", { exact: true }).first().waitFor();

  await shareInBrowser(owner, "Pendant la pause");
  await demo.inDiscord({ as: "Léa", channel: "général", view: "command", command: "help" }, async (discord) => {
    await button(discord, "Run").click();
    await discord.locator("article.ephemeral", { hasText: /stopped/ }).waitFor();
  });
  const forum = { as: "Léa", channel: "web" };
  await demo.inDiscord(forum, async (discord) => {
    await sees(discord, "Grilles");
    assert.equal(await discord.getByText("Pendant la pause").count(), 0);
  });

  await owner.goto("bot");
  await button(owner, "Start").click();
  await demo.inDiscord(forum, (discord) => sees(discord, "Pendant la pause"));
});

test("a member is kept out of staff pages", async () => {
  const member = await demo.signIn("Hugo", "library");
  assert.equal(await member.getByRole("link", { name: "Review queue" }).count(), 0);
  for (const path of ["queue", "overview", "logs", "sanctions", "bot", "settings/tokens"]) {
    await member.goto(path);
    await sees(member, "Access denied");
  }
  await assert.rejects(demo.call(member, "{ cases { totalCount } }"), /for the staff/);
  await member.context().close();
});

test("staff rule a useless vote abusive, and look for cheating", async () => {
  const votes = await demo.call(owner, "{ votes(first: 100) { edges { node { value voter { name discordID xp } resource { id status } } } } }");
  const { voter, resource } = votes.edges
    .map((edge) => edge.node)
    .find((one) => one.value === "USELESS" && one.resource.status === "ACTIVE" && one.voter.name !== "Olga");
  await owner.goto(`library/${resource.id}`);
  await button(owner, `Rule abusive: ${voter.name}’s vote`).click();
  await button(owner.getByRole("dialog"), "Rule abusive").click();
  await sees(owner, "Useless · voided");
  const charged = await demo.call(owner, "query($id: Snowflake!) { member(discordID: $id) { xp } }", { id: voter.discordID });
  assert.equal(charged.xp, voter.xp - 50);

  await owner.goto("queue");
  await button(owner, "Look for cheating").click();
  await sees(owner, "Nothing new was found.");
});

test("a visitor reads a public category, and no other", async () => {
  const visitor = await demo.newPage();
  await visitor.goto("library");
  await sees(visitor, "Sign in with Discord");

  await owner.goto("settings/categories");
  await owner.getByRole("row", { name: /^Web/ }).getByRole("button").click();
  await owner.getByLabel("Reads from").selectOption("VISITOR");
  await button(owner, "Save").click();
  await owner.getByRole("row", { name: /^Web.*Visitor/ }).waitFor();

  await visitor.goto("library", { waitUntil: "networkidle" });
  assert.deepEqual(await visitor.getByRole("navigation", { name: "Categories" }).locator("bdi").allInnerTexts(), ["Web"]);
  await visitor.getByRole("article").first().getByRole("heading").getByRole("link").click();
  await sees(visitor, "Back to the library");
  assert.equal(await visitor.locator("main button:enabled").count(), 0);
  await button(visitor, "Sign in").click();
  await sees(visitor, "Sign in with Discord");
  await visitor.goto("leaderboard");
  await sees(visitor, "Sign in with Discord");
  await visitor.context().close();
});

test("a demoted moderator's subscription ends, and their page with it", async () => {
  const moderator = await demo.signIn("Thomas", "overview");
  await sees(moderator, "Resources shared");
  await demo.inDiscord({ as: "Olga", view: "members" }, async (discord) => {
    await discord.getByLabel("Member", { exact: true }).selectOption({ label: "Thomas" });
    await discord.getByLabel("Role", { exact: true }).selectOption({ label: "Modération" });
    await button(discord, "Take the role").click();
  });
  await sees(moderator, "Access denied");
  await moderator.context().close();
});

test("markup, a formula and an uploaded page all stay inert", async () => {
  const title = `=1+1<img src=x onerror="document.title='ran'">`;
  const script = "<script>localStorage.ran = 1</script>";
  await shareInBrowser(owner, title, [
    { name: "page.html", mimeType: "text/html", buffer: Buffer.from(`<!doctype html>${script}`) },
    { name: "image.svg", mimeType: "image/svg+xml", buffer: Buffer.from(`<svg xmlns="http://www.w3.org/2000/svg">${script}</svg>`) },
  ]);
  assert.equal(await owner.locator("img[src=x]").count(), 0);
  for (const name of [/page\.html/, /image\.svg/]) {
    const address = await owner.getByRole("link", { name }).first().getAttribute("href");
    const [download] = await Promise.all([owner.waitForEvent("download"), owner.evaluate((to) => location.assign(to), address)]);
    assert.match(download.suggestedFilename(), name);
  }
  assert.equal(await owner.evaluate(() => localStorage.ran), undefined);

  await owner.goto("logs?kind=RESOURCE_CREATED");
  await sees(owner, title);
  const [download] = await Promise.all([owner.waitForEvent("download"), button(owner, "Export as CSV").click()]);
  const csv = await readFile(await download.path(), "utf8");
  assert.match(csv, /'=1\+1</);
  assert.doesNotMatch(csv, /(^|[,;\t])"?=1\+1/m);
});

test("graphql-ws subscribes to Stats as it is", async () => {
  const { secret } = await demo.call(owner, `mutation { createToken(name: "mur", scope: READ) { secret } }`);
  const client = createClient({
    url: `ws://${demo.link.host}/graphql`,
    webSocketImpl: WebSocket,
    connectionParams: { Authorization: `Bearer ${secret}` },
  });
  const results = client.iterate({ query: "subscription Stats { stats { resourcesShared reportsHandled activeMembers } }" });
  assert.equal((await results.next()).value.data.stats.resourcesShared, await sharedCount());
  await client.dispose();
});

test("axe-core finds nothing serious, and nothing overflows a phone", async () => {
  const resources = await demo.call(owner, "{ resources(first: 1) { edges { node { id author { discordID } } } } }");
  const { id, author } = resources.edges[0].node;
  const settings = ["general", "roles", "categories", "blacklist", "ladders", "numbers", "tokens"].map((name) => `settings/${name}`);
  const paths = ["overview", "queue", "sanctions", "logs", "library", `library/${id}`, "library/new", `members/${author.discordID}`];
  await inspect([...paths, "quests", "leaderboard", "bot", ...settings, "/explorer"]);
});

test("a village is set up, and a summons starts a timeline", async () => {
  await owner.goto("settings/village");
  await button(owner, "Set up the village").click();
  await sees(owner, "Bourgmestre");
  await owner.getByRole("navigation", { name: "Main" }).getByRole("link", { name: "Hearings" }).click();
  await button(owner, "Summon").click();
  const dialog = owner.getByRole("dialog");
  await dialog.getByLabel("Member").fill("Hugo");
  await dialog.getByRole("option", { name: "Hugo" }).click();
  await dialog.getByLabel("Article").selectOption("2");
  await dialog.getByLabel("Facts").fill("Des insultes.");
  await button(dialog, "Summon").click();

  const steps = owner.getByRole("list", { name: "Timeline" }).getByRole("listitem");
  assert.match(await steps.first().innerText(), /^Summoned/);
  assert.match(await steps.last().innerText(), /Next deadline.*in 7 days/);
  await inspect([owner.url(), "hearings", "village", "village/spaces", "village/houses", "village/council", "settings/village"]);
});

test("a summons is withdrawn before it is acknowledged", async () => {
  const { edges } = await demo.call(owner, "{ hearings { edges { node { id } } } }");
  await owner.goto(`hearings/${edges[0].node.id}`);
  await button(owner, "Withdraw the summons").click();
  await owner.getByRole("dialog").getByLabel("Reason").fill("Une erreur.");
  await button(owner.getByRole("dialog"), "Withdraw the summons").click();
  await sees(owner, "No sanction");
});

test("a visitor accepts the code, and a member sponsors them", async () => {
  const visitor = await demo.signIn("Noé", "village");
  await visitor.getByRole("button", { name: /accept/i }).click();
  await visitor.getByRole("link", { name: "Houses" }).waitFor();
  const newcomer = async () => (await demo.call(visitor, "{ viewer { member { discordID rank } } }")).member;

  const member = await demo.signIn("Hugo", `members/${(await newcomer()).discordID}`);
  await button(member, "Sponsor").click();
  await button(member.getByRole("dialog"), "Sponsor").click();
  await sees(member, "They are now a Villageois.");
  assert.equal((await newcomer()).rank, "MEMBER");
  await Promise.all([visitor.context().close(), member.context().close()]);
});
