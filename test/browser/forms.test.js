import assert from "node:assert/strict";
import { after, afterEach, before, test } from "node:test";
import { startDemo } from "./demo.js";

let demo, owner, admin, member, web;

before(async () => {
  demo = await startDemo();
  owner = await demo.signIn("Olga", "overview");
  admin = await demo.signIn("Karim", "overview");
  member = await demo.signIn("Hugo", "library");
  // With no socket these two hear of nobody's changes, as on a page whose connection has dropped.
  for (const page of [admin, member]) await page.routeWebSocket(/graphql/, () => {});
  web = (await demo.call(owner, "{ categories { id name } }")).find(({ name }) => name === "Web").id;
});
after(() => demo.stop());
afterEach(() => assert.deepEqual(demo.problems.splice(0), []));

const button = (page, name) => page.getByRole("button", { name, exact: true });
const sees = (page, text) => page.getByText(text).first().waitFor();
const field = (page, name) => page.locator(`main [name=${name}]`);
const holds = (page, name, value) =>
  page.waitForFunction(([name, value]) => document.querySelector(`main [name=${name}]`)?.value === value, [name, value]);
const onScreen = (locator) =>
  locator.evaluate((element) => {
    const { left, top, width, height } = element.getBoundingClientRect();
    return element.contains(document.elementFromPoint(left + width / 2, top + height / 2));
  });
const openRow = (page, name) => page.getByRole("row", { name }).first().getByRole("button").click();
const isMutation = (request) => /\bmutation \w/.test(request.postData() ?? "");

/** Presses a form's button, and returns the variables of the mutation that it sends, once that is answered. */
async function send(page, name = "Save", within = page) {
  const [response] = await Promise.all([page.waitForResponse((one) => isMutation(one.request())), button(within, name).first().click()]);
  return response.request().postDataJSON().variables;
}

async function startSharing(page, title) {
  await page.goto("library");
  await page.getByRole("link", { name: "Share a resource" }).click();
  await field(page, "categoryID").selectOption(web);
  for (const [name, text] of Object.entries({
    title,
    description: "Un long texte.",
    tags: "CSS",
    link: `https://cours.example/${title}`,
  })) {
    await field(page, name).fill(text);
  }
}

const share = (page, title, categoryID = web) =>
  demo.call(page, "mutation($input: ShareResourceInput!) { shareResource(input: $input) { id } }", {
    input: { categoryID, title, description: "Avant.", tags: ["CSS"], link: `https://cours.example/${title}` },
  });
const setCategory = (id, input) =>
  demo.call(owner, "mutation($id: ID!, $input: UpdateCategoryInput!) { updateCategory(id: $id, input: $input) { id } }", { id, input });
const createCategory = async (name) => (await demo.call(owner, `mutation { createCategory(input: { name: "${name}" }) { id } }`)).id;

test("a stale category form leaves a colleague's change alone", async () => {
  const id = await createCategory("Coulisses");
  await admin.goto("settings/categories");
  await openRow(admin, /^Coulisses/);
  await setCategory(id, { readRank: "MODERATOR", writeRank: "MODERATOR" });
  await field(admin, "description").fill("Entre nous.");
  assert.deepEqual((await send(admin)).input, { description: "Entre nous." });
  await admin.getByRole("row", { name: /^Coulisses.*Entre nous.*Moderator/ }).waitFor();
});

test("every settings form sends only what was edited", async () => {
  for (const section of ["reports", "ladders", "quests", "badges"]) {
    await admin.goto(`settings/${section}`);
    await admin.locator("tbody").getByRole("button").first().click();
    await field(admin, "englishName").fill("Renamed");
    assert.deepEqual((await send(admin)).input, { englishName: "Renamed" }, section);
  }
  await admin.goto("settings/general");
  await field(admin, "timeZone").selectOption("Europe/Brussels");
  assert.deepEqual((await send(admin)).input, { timeZone: "Europe/Brussels" });
  await field(admin, "alertChannelID").selectOption("");
  assert.deepEqual((await send(admin)).input, { clearAlertChannel: true });
});

test("a number that was saved isn't sent again over a colleague's", async () => {
  await admin.goto("settings/numbers");
  await field(admin, "XP_SHARE").fill("060");
  await send(admin);
  await holds(admin, "XP_SHARE", "60");
  await demo.call(owner, "mutation { setSetting(key: XP_SHARE, value: 70) { key } }");
  await field(admin, "XP_USEFUL_VOTE").fill("9");
  assert.deepEqual(await send(admin), { key: "XP_USEFUL_VOTE", value: 9 });
  await holds(admin, "XP_SHARE", "70");
});

test("two admins edit a ladder's steps, and are told when it is the same one", async () => {
  const setSteps = (...days) =>
    demo.call(owner, `mutation($steps: [LadderStepInput!]) { updateLadder(key: "retard", input: { steps: $steps }) { key } }`, {
      steps: days.map((n) => ({ kind: "TIMEOUT", minutes: n * 1440 })),
    });
  const daysSent = async () => (await send(admin)).input.steps.map(({ minutes }) => minutes / 1440);
  const length = (step) => admin.getByRole("group", { name: `Step ${step}` }).getByRole("spinbutton");
  await demo.call(
    owner,
    `mutation { createLadder(input: { key: "retard", name: "Retard", englishName: "Late", steps: [{ kind: TIMEOUT, minutes: 60 }] }) { key } }`,
  );
  await setSteps(1, 2);
  await admin.goto("settings/ladders");
  await openRow(admin, /^Late/);
  await setSteps(1, 5, 6);
  await length(1).fill("3");
  assert.deepEqual(await daysSent(), [3, 5, 6]);

  await admin.getByRole("row", { name: /^Late.*3 days/ }).waitFor();
  await openRow(admin, /^Late/);
  await setSteps(4, 5, 6);
  await length(1).fill("2");
  await button(admin, "Save").click();
  await sees(admin, "Someone else changed this");
  assert.equal(await length(1).inputValue(), "2");
  await button(admin, "Use their version").click();
  assert.equal(await length(1).inputValue(), "4");
});

test("under an open form, untouched fields follow a colleague and edited ones stay", async () => {
  const id = await createCategory("Ateliers");
  await owner.goto("settings/categories", { waitUntil: "networkidle" });
  await openRow(owner, /^Ateliers/);
  await field(owner, "description").fill("En cours");
  await demo.call(admin, `mutation($id: ID!) { updateCategory(id: $id, input: { name: "Travaux" }) { id } }`, { id });
  await holds(owner, "name", "Travaux");
  await owner.keyboard.type(" de frappe");
  assert.deepEqual((await send(owner)).input, { description: "En cours de frappe" });
});

test("a log channel that members read is warned of before it is saved", async () => {
  await admin.goto("settings/general");
  await field(admin, "logChannelID").waitFor();
  assert.equal(await admin.getByRole("alert").count(), 0);
  await field(admin, "logChannelID").selectOption({ label: "#général" });
  await sees(admin, "Members can read #général");
  await button(admin, "Save anyway").waitFor();
});

test("an alert channel that the bot can't view is warned of", async () => {
  // The demo's Discord hides no channel from the bot, so the answer is changed on its way.
  await admin.route("/graphql", async (route) => {
    const json = await (await route.fetch()).json();
    const channel = json.data?.channels?.find(({ name }) => name === "général");
    if (channel) Object.assign(channel, { hidden: true, readableByMembers: null });
    await route.fulfill({ json });
  });
  await admin.goto("settings/general");
  await field(admin, "alertChannelID").selectOption({ label: "#général" });
  await sees(admin, "The bot can’t view #général");
  await admin.unrouteAll({ behavior: "wait" });
});

test("a draft outlasts Back, a change of language and a reload, and ends once shared", async () => {
  const notes = { name: "notes.txt", mimeType: "text/plain", buffer: Buffer.from("notes") };
  await startSharing(member, "brouillon");
  await field(member, "files").setInputFiles(notes);
  await member.goBack();
  await member.getByRole("link", { name: "Share a resource" }).click();
  await holds(member, "title", "brouillon");
  await member.getByLabel("Language").selectOption("fr");
  await button(member, "Retirer notes.txt").waitFor();
  await member.getByLabel("Langue").selectOption("en");
  await member.reload();
  await holds(member, "description", "Un long texte.");
  await sees(member, "The draft couldn’t keep “notes.txt”");
  await field(member, "files").setInputFiles(notes);
  await button(member, "Share").click();
  await member.getByRole("link", { name: "notes.txt" }).waitFor();

  await member.goto("library/new");
  assert.equal(await field(member, "title").inputValue(), "");
});

test("a change of language translates any form and keeps what it holds", async () => {
  await admin.goto("settings/numbers");
  await field(admin, "XP_SHARE").fill("81");
  await admin.getByLabel("Language").selectOption("fr");
  await button(admin, "Enregistrer").first().waitFor();
  assert.equal(await field(admin, "XP_SHARE").inputValue(), "81");
  await admin.getByLabel("Langue", { exact: true }).selectOption("en");
});

test("a draft waits for its author after an ended sign-in, and nobody else sees it", async () => {
  const page = await demo.signIn("Léa", "library");
  async function signInOn(tab, name) {
    await tab.goto(`/auth/discord?next=/c/${demo.guild}/library/new`);
    await button(tab, name).click();
    await field(tab, "title").waitFor();
  }
  await startSharing(page, "secret");
  await page.context().clearCookies();
  await button(page, "Share").click();
  await sees(page, "Sign in with Discord");
  await signInOn(page, "Camille");
  assert.equal(await field(page, "title").inputValue(), "");

  await field(page, "title").fill("à Camille");
  const tab = await page.context().newPage();
  await signInOn(tab, "Léa");
  await holds(tab, "title", "secret");
  await page.evaluate(() => dispatchEvent(new Event("focus")));
  await holds(page, "title", "secret");

  await button(page, "Sign out").click();
  await sees(page, "Sign in with Discord");
  assert.doesNotMatch(await page.evaluate(() => JSON.stringify([localStorage, sessionStorage])), /secret|Camille/);
  await page.context().close();
});

test("an edit conflict keeps both edits, and is said on screen", async () => {
  const { id } = await share(member, "conflit");
  await member.setViewportSize({ width: 375, height: 500 });
  await member.goto(`library/${id}/edit`);
  await field(member, "description").fill("Après.");
  await demo.call(owner, `mutation($id: ID!) { updateResource(id: $id, input: { title: "Corrigé" }) { id } }`, { id });
  await button(member, "Save").click();
  await holds(member, "title", "Corrigé");
  assert.ok(await onScreen(member.getByText("Someone has edited this resource")));
  assert.deepEqual((await send(member)).input, { description: "Après.", addFiles: [], removeFileIDs: [], version: 2 });
  await member.getByRole("heading", { name: "Corrigé" }).waitFor();
  await member.setViewportSize({ width: 1280, height: 720 });
});

test("files over a limit are refused before they are sent, by name and with the community's limit", async () => {
  const file = (name, mebibytes) => ({ name, mimeType: "video/mp4", buffer: Buffer.alloc(mebibytes * 2 ** 20) });
  await demo.call(
    owner,
    "mutation { a: setSetting(key: FILE_MIB, value: 2) { key } b: setSetting(key: TOTAL_FILES_MIB, value: 3) { key } }",
  );
  await startSharing(member, "lourd");
  await field(member, "files").setInputFiles([file("cours.mp4", 3), file("a.mp4", 2), file("b.mp4", 2)]);
  await sees(member, "“cours.mp4” is over 2 MiB");
  assert.equal(await member.locator("main form").evaluate((form) => form.checkValidity()), false);
  await button(member, "Remove cours.mp4").click();
  await sees(member, "Together, the files are over 3 MiB");
  await button(member, "Remove a.mp4").click();
  await button(member, "Share").click();
  await member.getByRole("link", { name: "b.mp4" }).waitFor();
});

test("a double click acts once, even when the first is already done", async () => {
  const { id } = await share(owner, "double");
  await member.goto(`library/${id}`);
  await button(member, "Useful 0").hover();
  const sent = [];
  const note = (request) => isMutation(request) && sent.push(request);
  member.on("request", note);
  for (const clickCount of [1, 2]) {
    await member.mouse.down({ clickCount });
    await member.mouse.up({ clickCount });
    await button(member, "Useful 1").waitFor();
  }
  await member.reload({ waitUntil: "networkidle" });
  member.off("request", note);
  assert.equal(sent.length, 1);
});

test("nothing offers an edit that would be refused, nor a duplicate that can't be read", async () => {
  const category = await createCategory("Annonces");
  const { id } = await share(member, "annonce", category);
  await setCategory(category, { writeRank: "MODERATOR" });
  await member.goto(`library/${id}`);
  await button(member, "Delete").waitFor();
  assert.equal(await member.getByRole("link", { name: "Edit" }).count(), 0);
  await member.goto(`library/${id}/edit`);
  await member.getByRole("link", { name: "Back to the resource" }).waitFor();
  assert.equal(await member.locator("main form").count(), 0);

  const pointer = member.getByRole("link", { name: "Open the resource that has this link" });
  await startSharing(member, "annonce");
  await button(member, "Share").click();
  await pointer.waitFor();
  await setCategory(category, { readRank: "MODERATOR" });
  await button(member, "Share").click();
  await sees(member, "that you can’t read");
  assert.equal(await pointer.count(), 0);
});

test("a link shared again says why it pays nothing", async () => {
  const { id } = await share(member, "encore");
  await member.goto(`library/${id}`);
  await button(member, "Delete").click();
  assert.equal(await member.getByRole("checkbox").count(), 0);
  await button(member.getByRole("dialog"), "Delete").click();
  await sees(member, "has left the library");
  await startSharing(member, "encore");
  await button(member, "Share").click();
  await sees(member, "It earns no XP, because you had already shared this link.");
});

test("staff are warned before they delete a post's replies", async () => {
  const { edges } = await demo.call(owner, "{ resources(first: 50) { edges { node { id postURL author { name } } } } }");
  const { id } = edges.map(({ node }) => node).findLast(({ postURL, author }) => postURL && author.name !== "Olga");
  await owner.goto(`library/${id}`);
  await button(owner, "Remove").click();
  await sees(owner, "has replies, they stay");
  await owner.getByLabel("Also delete the replies").check();
  await sees(owner, "This can’t be undone");
  await owner.getByLabel("Reason").fill("Hors sujet.");
  assert.deepEqual(await send(owner, "Remove", owner.getByRole("dialog")), { id, reason: "Hors sujet.", deleteReplies: true });
});

test("a village's refusal of a log channel is shown at its field", async () => {
  const { channelID } = (await demo.call(owner, "{ channels { channelID name } }")).find(({ name }) => name === "général");
  const { key } = (await demo.call(owner, "{ villagePlan { key name } }")).find(({ name }) => /taverne/i.test(name));
  await demo.call(owner, "mutation($adopt: [AdoptionInput!]) { setUpVillage(adopt: $adopt) { contact } }", { adopt: [{ key, channelID }] });
  await owner.goto("settings/general");
  await field(owner, "alertChannelID").selectOption(channelID);
  await button(owner, "Save").click();
  await owner.locator("[name=alertChannelID][aria-invalid]").waitFor();
});
