import assert from "node:assert/strict";
import { after, afterEach, before, test } from "node:test";
import { startDemo } from "./demo.js";

let demo, page, web;

const share = (title, description) =>
  demo.call(page, "mutation($input: ShareResourceInput!) { shareResource(input: $input) { id } }", {
    input: { categoryID: web, title, description, tags: ["Révision"], link: `https://cours.example/${encodeURIComponent(title)}` },
  });

before(async () => {
  demo = await startDemo();
  page = await demo.signIn("Olga", "library");
  web = (await demo.call(page, "{ categories { id name } }")).find(({ name }) => name === "Web").id;
  for (let n = 1; n <= 30; n++) await share(`Fiche ${n}`, "À relire.");
});
after(() => demo.stop());
afterEach(() => assert.deepEqual(demo.problems.splice(0), []));

const link = (name) => page.getByRole("link", { name, exact: true });
const filters = () => Object.fromEntries(new URL(page.url()).searchParams);
const scrolledTo = (top) => page.waitForFunction((top) => Math.abs(scrollY - top) < 2, top);

/** Scrolls to a link and follows it. Returns how far the page was scrolled. */
async function follow(to) {
  await to.evaluate((element) => element.scrollIntoView({ block: "center" }));
  const top = await page.evaluate(() => scrollY);
  assert.ok(top > 200);
  await to.click();
  return top;
}

test("each way back to the library keeps its search, filters, loaded pages and scroll", async () => {
  const asked = { q: "fiche", category: web, order: "NEWEST" };
  await page.goto(`library?${new URLSearchParams(asked)}`, { waitUntil: "networkidle" });
  await page.getByRole("button", { name: /more/i }).click();
  for (const goBack of [() => page.goBack(), () => link("Back to the library").click(), () => link("Library").click()]) {
    const top = await follow(link("Fiche 2"));
    await page.getByRole("heading", { name: "Fiche 2", level: 1 }).waitFor();
    await scrolledTo(0);
    await goBack();
    await link("Fiche 1").waitFor();
    await page.getByRole("navigation", { name: "Tags" }).getByRole("link", { name: "Révision" }).waitFor();
    await scrolledTo(top);
    assert.deepEqual(filters(), asked);
  }
});

test("the way back to the library outlasts a reload", async () => {
  await page.goto("library?q=fiche");
  await page.getByRole("article").first().getByRole("heading").getByRole("link").click();
  await page.reload();
  await link("Back to the library").click();
  assert.deepEqual(filters(), { q: "fiche" });
});

test("going back to another list keeps its scroll too, and so does a reload", async () => {
  await page.goto("members", { waitUntil: "networkidle" });
  const top = await follow(page.locator("tbody tr").nth(15).getByRole("link").first());
  await page.waitForURL(/members\/\d+/);
  await page.goBack();
  await scrolledTo(top);
  await page.reload();
  await scrolledTo(top);
});

test("a tag keeps the search, and a category keeps the tag", async () => {
  const card = page.getByRole("article").first();
  await page.goto("library?q=fiche");
  await card.getByRole("link", { name: "Révision" }).click();
  assert.deepEqual(filters(), { q: "fiche", tag: "Révision" });
  await card.getByRole("link", { name: "Web" }).click();
  assert.deepEqual(filters(), { q: "fiche", tag: "Révision", category: web });
  await link("Remove the filter: Web").click();
  assert.deepEqual(filters(), { q: "fiche", tag: "Révision" });
});

test("a description shows links and code as such, and all the rest as text", async () => {
  // What is written, then what is read, with ‹links›, «code» and ⟦blocks⟧.
  const cases = [
    ["Vois https://a.example/x.", "Vois ‹https://a.example/x›."],
    ["(https://a.example/C_(langage))", "(‹https://a.example/C_(langage)›)"],
    ["<https://a.example/y> _https://a.example/z_", "‹https://a.example/y› _‹https://a.example/z›_"],
    ["[https://banque.example](https://vol.example/)", "https://banque.example (‹https://vol.example/›)"],
    ["https://аpple.example/", "‹https://xn--pple-43d.example/›"],
    ["https://banque.example@vol.example/"],
    ["[clic](javascript:alert(1)) ftp://a.example http://"],
    ["<b>gras</b><img src=x>"],
    ["`https://a.example/` et ``a ` b``", "«https://a.example/» et «a ` b»"],
    ["a\n```js\nif (a < b) {\n  f(`x`);\n}\n```\nb", "a⟦if (a < b) {\n  f(`x`);\n}⟧b"],
  ];
  const { id } = await share("Balisage", cases.map(([written]) => written).join("\n"));
  await page.goto(`library/${id}`);
  const read = await page.locator("article .markup").evaluate((description) => {
    const marks = { A: "‹›", CODE: "«»", PRE: "⟦⟧" };
    const text = (node) => (node.href && node.href !== node.textContent ? `leads to ${node.href}` : node.textContent);
    return [...description.childNodes].map((node) => [...(marks[node.nodeName] ?? ["", ""])].join(text(node))).join("");
  });
  assert.equal(read, cases.map((one) => one.at(-1)).join("\n"));
});
