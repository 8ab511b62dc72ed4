import { spawn } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";
import { chromium } from "playwright-core";

const patience = 60_000;

/** Starts the demo and a browser. Nobody acts in it but the test. */
export async function startDemo() {
  const server = spawn(process.env.RUCHE_BINARY, ["demo", "--listen", "127.0.0.1:0", "--still", "--brief"], {
    stdio: ["ignore", "pipe", "inherit"],
  });
  let printed = "";
  for await (const line of createInterface(server.stdout)) {
    printed += line + "\n";
    if (line.includes("The demo is ready")) break;
  }
  const link = new URL(/Dashboard: (\S+)/.exec(printed)[1]);
  const discordURL = /Discord: +(\S+)/.exec(printed)[1];
  const guild = link.searchParams.get("community");
  const browser = await chromium.launch({ executablePath: process.env.RUCHE_TEST_CHROMIUM });
  /** What pages throw, what the content security policy refuses, and what they ask of other hosts. */
  const problems = [];

  async function newPage() {
    const context = await browser.newContext({ locale: "en-GB", baseURL: `${link.origin}/c/${guild}/` });
    context.setDefaultTimeout(patience);
    const page = await context.newPage();
    page.on("pageerror", (error) => problems.push(error.message));
    page.on("console", (line) => line.text().includes("Content Security Policy") && problems.push(line.text()));
    await context.route(
      (url) => url.hostname !== "127.0.0.1",
      (route) => (problems.push(route.request().url()), route.abort()),
    );
    return page;
  }

  return {
    link,
    guild,
    problems,
    newPage,

    /** Signs someone in with Discord, whom the simulator plays, and opens a page of the community. */
    async signIn(name, path) {
      const page = await newPage();
      await page.goto(`/auth/discord?next=/c/${guild}/${path}`);
      await page.getByRole("button", { name, exact: true }).click();
      await page.getByRole("navigation", { name: "Main" }).waitFor();
      return page;
    },

    /** Does something in the simulated Discord. */
    async inDiscord(search, act) {
      const page = await newPage();
      await page.goto(`${discordURL}/?${new URLSearchParams(search)}`);
      await act(page);
      await page.context().close(); // page.close() can hang while a form is being sent
    },

    /** Calls the API with a page's session, and returns the first field. */
    async call(page, query, variables) {
      const response = await page.request.post("/graphql", { headers: { "Ruche-Community": guild }, data: { query, variables } });
      const { data, errors } = await response.json();
      if (errors) throw new Error(errors[0].message);
      return Object.values(data)[0];
    },

    async stop() {
      await browser.close();
      server.kill();
      await once(server, "exit");
    },
  };
}
