import assert from "node:assert/strict";
import { after, afterEach, before, test } from "node:test";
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
const nodes = async (query) => (await demo.call(owner, query)).edges.map((edge) => edge.node);
const sanction = (discordID, ladder) =>
  demo.call(owner, "mutation($input: SanctionMemberInput!) { sanctionMember(input: $input) { id } }", {
    input: { discordID, ladder, reason: "Ailleurs" },
  });
const standing = (id) =>
  demo.call(owner, `query($id: Snowflake!) { warnings(ladder: "sanction", discordID: $id) { count running { kind minutes } } }`, { id });

test("an accepted appeal stays open on what remains, which can be lifted too", async () => {
  const [{ id, sanction: contested }] = await nodes("{ appeals { edges { node { id sanction { member { discordID } } } } } }");
  const inForce = async () =>
    (await demo.call(owner, "query($id: Snowflake!) { member(discordID: $id) { sanctionsInForce { id } } }", { id: contested.member.discordID }))
      .sanctionsInForce;
  await sanction(contested.member.discordID, "ban");
  await owner.goto(`queue?view=appeals&appeal=${id}`);
  await owner.getByRole("radio", { name: /^Accept/ }).check();
  await button(owner, "Send the answer").click();
  await button(owner, "Next appeal").waitFor();
  await sees(owner, "Also in force for");

  const before = (await inForce()).length;
  await button(owner, "Lift too").first().click();
  await sees(owner, "The sanction is lifted.");
  assert.equal((await inForce()).length, before - 1);
});

test("a verdict form gives no step that it didn't show, and keeps what was typed", async () => {
  const open = (await nodes("{ cases { edges { node { id kind number author { discordID } } } } }")).find((one) => one.kind === "MESSAGE");
  const author = open.author.discordID;
  await demo.call(owner, `mutation($id: Snowflake!) { resetWarnings(input: {ladder: "sanction", discordID: $id}) { id } }`, { id: author });
  await sanction(author, "sanction");
  await owner.goto(`queue?case=${open.id}`);
  await owner.getByRole("radio", { name: /^Caution/ }).check();
  await owner.getByLabel("Reason").fill("Propos blessants");
  await owner.getByLabel("Sanction", { exact: true }).selectOption("sanction");
  await sees(owner, "will get step 2");

  await sanction(author, "sanction");
  await sees(owner, "This has changed since you chose it.");
  await button(owner, "Give the verdict").click();
  await sees(owner, "is now 2");
  await sees(owner, "will get step 3: Ban");
  assert.equal(await owner.getByLabel("Reason").inputValue(), "Propos blessants");
  assert.equal((await standing(author)).count, 2);

  await button(owner, "Give the verdict").click();
  await sees(owner, `Case #${open.number} is decided.`);
  assert.equal((await standing(author)).count, 3);

  await owner.goto(`sanctions?member=${author}&kind=BAN&state=running`);
  await owner.getByRole("button", { name: /^Lift the sanction of/ }).click();
  await button(owner.getByRole("dialog"), "Lift").click();
  await sees(owner.getByRole("dialog"), "Also in force for");
  await owner.goto(`sanctions?member=${author}&give=1`);
  await sees(owner, "will get step 3 again");
});

test("the sanction dialog follows an edited ladder only once that is accepted", async () => {
  const [{ discordID }] = await nodes(`{ members(search: "Léa") { edges { node { discordID } } } }`);
  await owner.goto(`sanctions?member=${discordID}&give=1`);
  const dialog = owner.getByRole("dialog");
  await dialog.getByLabel("Reason").fill("Publicité");
  await sees(dialog, "will get step 1");
  await demo.call(
    owner,
    `mutation { updateLadder(key: "sanction", input: {steps: [{kind: TIMEOUT, minutes: 4320}, {kind: TIMEOUT, minutes: 10080}, {kind: BAN}]}) { key } }`,
  );
  await button(dialog, "Use this instead").click();
  await button(dialog, "Sanction").click();
  await sees(owner, "The sanction is given.");
  assert.deepEqual((await standing(discordID)).running, [{ kind: "TIMEOUT", minutes: 4320 }]);
});

test("a moderator is told beforehand that they can't sanction a superior", async () => {
  const { member } = await demo.call(owner, "{ viewer { member { discordID } } }");
  const moderator = await demo.signIn("Maëlle", "sanctions");
  await moderator.goto(`sanctions?member=${member.discordID}&give=1`);
  await sees(moderator, "rank is equal to yours or higher");
  assert.ok(await button(moderator.getByRole("dialog"), "Sanction").isDisabled());
  await moderator.context().close();
});
