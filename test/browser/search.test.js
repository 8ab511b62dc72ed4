import assert from "node:assert/strict";
import { after, afterEach, before, test } from "node:test";
import axe from "axe-core";
import { startDemo } from "./demo.js";

let demo, owner, member, categories, hostile;

const longLink = `https://cours.example/${"chapitre/".repeat(30)}fin`;

const share = (category, title, description, tags, link = `https://cours.example/${encodeURIComponent(title)}`) =>
  demo.call(owner, "mutation($input: ShareResourceInput!) { shareResource(input: $input) { id } }", {
    input: { categoryID: category.id, title, description, tags, link },
  });

before(async () => {
  demo = await startDemo();
  owner = await demo.signIn("Olga", "library");
  member = await demo.signIn("Hugo", "library");
  categories = await demo.call(owner, "{ categories { id name } }");
  const [first, second] = categories;
  await share(first, "Débuter avec Terraform", "Décrire ses serveurs.", ["Nuage", "Outillage"]);
  await share(first, "Modules Terraform", "Ranger ses serveurs.", ["Nuage"]);
  await share(second, "Tout automatiser", `${"Un long préambule. ".repeat(40)}Enfin, Terraform entre en scène.`, ["Outillage"], longLink);
  hostile = await share(second, "<img src=x> Zeppelin", "<b>Zeppelin</b> <mark>dirigeable</mark>", ["Aérostat"]);
});
after(() => demo.stop());
afterEach(() => assert.deepEqual(demo.problems.splice(0), []));

const box = (page) => page.getByRole("searchbox", { name: "Search" });
const link = (page, name) => page.getByRole("link", { name, exact: true });
const button = (page, name) => page.getByRole("button", { name, exact: true });
const summary = (page) => page.getByRole("status").filter({ hasText: /resource/ });
const says = (page, text) => summary(page).filter({ hasText: text }).waitFor();
const titles = (page) => page.getByRole("article").getByRole("heading").allInnerTexts();
const filters = (page) => Object.fromEntries(new URL(page.url()).searchParams);
const focused = (page) => box(page).evaluate((element) => element === document.activeElement);

/** The text of a search that the server may count as missed, or undefined for any other request. */
function counted(request) {
  const { query = "", variables } = request.postDataJSON() ?? {};
  return /resources\(search/.test(query) && !query.includes("typing: true") ? variables.search : undefined;
}

/** Makes searches that find nothing, and waits until the server has saved them. */
async function miss(...texts) {
  for (const search of texts) await demo.call(member, "query($search: String) { resources(search: $search) { totalCount } }", { search });
  await owner.evaluate(
    async ([guild, texts]) => {
      const headers = { "Content-Type": "application/json", "Ruche-Community": guild };
      for (;;) {
        const response = await fetch("/graphql", { method: "POST", headers, body: JSON.stringify({ query: "{ missedSearches { text } }" }) });
        const listed = (await response.json()).data.missedSearches.map(({ text }) => text);
        if (texts.every((text) => listed.includes(text))) return;
        await new Promise((again) => setTimeout(again, 500));
      }
    },
    [demo.guild, texts],
  );
}

test("results follow the typing, with no skeleton, jump or history entry", async () => {
  for (const width of [375, 1280]) {
    await member.setViewportSize({ width, height: 800 });
    await member.goto("library", { waitUntil: "networkidle" });
    await member.evaluate(() => {
      window.seen = { entries: history.length, skeleton: false, tops: new Set() };
      new MutationObserver(() => {
        window.seen.skeleton ||= !!document.querySelector(".skeleton");
        window.seen.tops.add(document.querySelector("main :is(article, .empty)").getBoundingClientRect().top + scrollY);
      }).observe(document.body, { subtree: true, childList: true });
    });
    for (const text of ["terra", "terrafrom", "qzxwvk", "terraform"]) {
      await box(member).fill(text);
      await says(member, `for “${text}”`);
    }
    assert.match(await summary(member).innerText(), /^3 resources/);
    assert.deepEqual(filters(member), { q: "terraform" });
    const seen = await member.evaluate(() => [history.length - window.seen.entries, window.seen.skeleton, window.seen.tops.size]);
    assert.deepEqual(seen, [0, false, 1]);
  }
});

test("a slow answer never replaces a later one", async () => {
  await member.goto("library");
  const held = new Promise((hold) =>
    member.route("/graphql", (route) => (route.request().postDataJSON().variables?.search === "zeppelin" ? hold(route) : route.fallback())),
  );
  await box(member).fill("zeppelin");
  const slow = await held;
  const dropped = member.waitForEvent("requestfailed", (request) => request === slow.request());
  await box(member).fill("terraform");
  await says(member, "for “terraform”");
  await slow.continue();
  await dropped;
  assert.equal((await titles(member)).length, 3);
  await member.unrouteAll();
});

test("a search counts once, when it is finished", async () => {
  const page = await demo.signIn("Léa", "library");
  const sent = [];
  page.on("request", (request) => counted(request) && sent.push(counted(request)));
  const finishes = (text, act) => Promise.all([page.waitForRequest((request) => counted(request) === text), act()]);
  await page.clock.install();
  await finishes("lien", () => page.goto("library?q=lien"));

  await page.clock.pauseAt(Date.now() + 60_000);
  /** Lets a time go by, then the frame that runs the effects. */
  const wait = (time) => page.clock.runFor(time).then(() => page.clock.runFor(200));
  const type = (text) => box(page).fill(text).then(() => wait(500));
  for (const text of ["dock", "docke", "docker"]) await type(text);
  await says(page, "for “docker”");
  await finishes("docker", () => box(page).press("Enter").then(() => wait(0)));
  await box(page).blur();
  await wait(3000);
  await type("quitte");
  await finishes("quitte", () => box(page).blur().then(() => wait(0)));
  await type("repos");
  await finishes("repos", () => wait(1500));
  assert.deepEqual(sent, ["lien", "docker", "quitte", "repos"]);
  await page.context().close();
});

test("matching words are marked, also far into a description, and markup stays text", async () => {
  await member.goto("library?q=terraform");
  const card = member.getByRole("article").filter({ hasText: "Tout automatiser" });
  assert.equal(await card.locator("mark").innerText(), "Terraform");
  assert.equal(await card.locator("time").count(), 1);
  await button(card, "Useful 0").click();
  await button(card, "Useful 1").waitFor();

  await member.goto("library?q=zeppelin");
  await says(member, "1 resource");
  assert.deepEqual(await titles(member), ["<img src=x> Zeppelin"]);
  assert.deepEqual(await member.locator("article mark").allInnerTexts(), ["Zeppelin", "Zeppelin"]);
  assert.equal(await member.locator("article :is(img, b)").count(), 0);
});

test("the page says when results are corrected or approximate", async () => {
  await member.goto("library?q=terrafrom");
  await says(member, "Approximate results, for terraform");
  await link(summary(member), "terraform").click();
  await says(member, /^3 resources for “terraform”$/);
  assert.equal(await box(member).inputValue(), "terraform");
  await box(member).fill("modules terraform zeppelin");
  await says(member, "Nothing matches exactly");
});

test("each count is the length of the list that it opens", async () => {
  for (const start of ["library?q=terraform", "library?q=terrafrom&tag=outillage", `library?category=${categories[1].id}`]) {
    await member.goto(start, { waitUntil: "networkidle" });
    const offered = await member
      .getByRole("navigation", { name: /Categories|Tags/ })
      .locator("a:not([aria-current])")
      .evaluateAll((links) => links.map((one) => [one.href, one.querySelector("b").textContent]));
    assert.ok(offered.length >= 3, start);
    for (const [href, count] of offered.slice(0, 5)) {
      await member.goto(href);
      assert.equal(/^\d+/.exec(await summary(member).innerText())[0], count, href);
    }
  }
  await member.goto("library?q=terraform");
  await link(member, "Nuage 2").click();
  await says(member, "2 resources");
  await link(member, "Remove the filter: Nuage").click();
  await says(member, "3 resources");
});

test("a period narrows the search, and an empty page offers ways out", async () => {
  await member.goto("library?q=terraform&period=week");
  await says(member, "3 resources");
  await member.setViewportSize({ width: 375, height: 700 });
  await button(member, "Filters and order").click();
  await member.getByLabel("Period").waitFor({ state: "hidden" });
  await button(member, "Filters and order").click();
  await member.getByLabel("Period").selectOption({ label: "Over a year ago" });
  await says(member, "0 resources");
  await member.setViewportSize({ width: 1280, height: 800 });
  await link(member, "Search without the filters").click();
  await says(member, "3 resources");

  await box(member).fill("qzxwvk");
  await member.getByText("-word").waitFor();
  assert.equal(await link(member, "Missed searches").count(), 0);
  await link(member, "Share it yourself").click();
  await member.waitForURL(/library\/new$/);
});

test("a long link finds its resource, and a text that is too long is refused in words", async () => {
  await member.goto("library");
  await box(member).focus();
  await member.keyboard.insertText(longLink);
  await says(member, "1 resource for");
  assert.deepEqual(await titles(member), ["Tout automatiser"]);
  await box(member).fill("mot ".repeat(60));
  await member.getByRole("alert").filter({ hasText: "200" }).waitFor();
});

test("/ goes to the box, unless it is typed there or the shortcuts are off", async () => {
  await member.goto("library?q=ancien", { waitUntil: "networkidle" });
  await member.keyboard.press("/");
  await member.keyboard.type("ci/cd");
  assert.equal(await box(member).inputValue(), "ci/cd");
  await member.getByLabel("Keyboard shortcuts").uncheck();
  await member.keyboard.press("/");
  assert.equal(await focused(member), false);
  await member.getByLabel("Keyboard shortcuts").check();
  await member.keyboard.press("/");
  assert.equal(await focused(member), true);
});

test("a resource lists related ones, when it has some, and the way back keeps the search", async () => {
  const related = member.getByRole("region", { name: "Related resources" });
  await member.goto("library?q=terraform");
  await link(member, "Modules Terraform").click();
  await link(related, "Débuter avec Terraform").click();
  await member.getByRole("heading", { name: "Débuter avec Terraform", level: 1 }).waitFor();
  await link(member, "Back to the library").click();
  assert.equal(await box(member).inputValue(), "terraform");

  await member.goto(`library/${hostile.id}`, { waitUntil: "networkidle" });
  assert.equal(await related.count(), 0);
});

test("staff come upon the missed searches, open and dismiss them, and an admin answers one with an alias", async () => {
  await miss("montgolfière", "wxcvbn");
  const moderator = await demo.signIn("Maëlle", "overview");
  const sent = [];
  moderator.on("request", (request) => counted(request) && sent.push(counted(request)));
  await link(moderator.getByRole("region", { name: "Missed searches" }), "See them all").click();
  await moderator.getByRole("table").getByRole("link", { name: "wxcvbn" }).click();
  await says(moderator, "0 resources for “wxcvbn”");
  await link(moderator, "Missed searches").click();
  await button(moderator, "Dismiss: wxcvbn").click();
  await link(moderator, "wxcvbn").waitFor({ state: "detached" });
  assert.equal(await moderator.getByRole("button", { name: /alias/ }).count(), 0);
  assert.deepEqual(sent, []);
  await moderator.context().close();

  await owner.goto("settings/search");
  await button(owner, "Add an alias: montgolfière").click();
  await button(owner, "Save").click();
  await owner.getByText("at least two different names").waitFor();
  await owner.getByLabel("Names").fill(`${await owner.getByLabel("Names").inputValue()}zeppelin`);
  await button(owner, "Save").click();
  await link(owner, "montgolfière").waitFor({ state: "detached" });
  await member.goto("library?q=montgolfière");
  await says(member, "1 resource");
});

test("an admin edits and deletes an alias, and reads the usual ones", async () => {
  await demo.call(owner, `mutation { saveSearchAlias(names: ["pfe", "projet final"]) { id } }`);
  await owner.goto("settings/search");
  await button(owner, "Edit pfe, projet final").click();
  await owner.getByLabel("Names").fill("pfe, projet final, soutenance,");
  await button(owner, "Save").click();
  await button(owner, "Delete pfe, projet final, soutenance").click();
  await button(owner.getByRole("dialog"), "Delete").click();
  await owner.getByRole("row", { name: /pfe/ }).waitFor({ state: "detached" });
  await owner.getByText("The usual aliases").click();
  await owner.getByRole("listitem").filter({ hasText: "k8s" }).waitFor();
});

test("a visitor's results and counts come from the public categories only", async () => {
  await owner.goto("settings/categories");
  await owner.getByRole("row", { name: categories[0].name }).first().getByRole("button").click();
  await owner.getByLabel("Reads from").selectOption("VISITOR");
  await button(owner, "Save").click();
  await owner.getByRole("dialog").waitFor({ state: "detached" });

  const visitor = await demo.newPage();
  await visitor.goto("library");
  await box(visitor).fill("terraform");
  await says(visitor, "2 resources for");
  assert.equal(await visitor.getByRole("navigation", { name: "Categories" }).getByRole("link").count(), 1);
  await box(visitor).fill("zeppelin");
  await says(visitor, "0 resources");
  assert.equal(await visitor.getByRole("link", { name: /share/i }).count(), 0);
  await visitor.context().close();
});

test("axe-core finds nothing serious, and nothing overflows a phone", async () => {
  const unbroken = "w".repeat(190);
  await miss(unbroken);
  const { edges } = await demo.call(owner, `{ resources(search: "terraform") { edges { node { id } } } }`);
  const paths = ["library?q=terrafrom&tag=Nuage", `library?q=${unbroken}&tag=absent`, `library/${edges[0].node.id}`, "settings/search", "overview"];
  const found = [];
  for (const path of paths) {
    await owner.goto(path, { waitUntil: "networkidle" });
    await owner.evaluate(axe.source);
    for (const [colorScheme, width] of [["light", 1280], ["dark", 320]]) {
      await owner.emulateMedia({ colorScheme });
      await owner.setViewportSize({ width, height: 800 });
      const { violations } = await owner.evaluate("axe.run({ resultTypes: ['violations'] })");
      found.push(...violations.filter(({ impact }) => ["serious", "critical"].includes(impact)).map((one) => `${path}: ${one.id}`));
      if (await owner.evaluate(() => document.documentElement.scrollWidth > innerWidth)) found.push(`${path}: overflows ${width}`);
    }
  }
  assert.deepEqual(found, []);
});
