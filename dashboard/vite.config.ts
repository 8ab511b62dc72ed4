import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { defineConfig, type Plugin } from "vite";

/** Writes the licence of every package that is in the bundle. */
function licences(): Plugin {
  return {
    name: "licences",
    generateBundle(_, bundle) {
      const folders = Object.values(bundle)
        .flatMap((file) => (file.type === "chunk" ? file.moduleIds : []))
        .flatMap((id) => /^\0?(.*\/node_modules\/(?:@[^/]+\/)?[^/]+)/.exec(id)?.[1] ?? []);
      const notices = [...new Set(folders)].sort().map((folder) => {
        const read = (name: string) => readFileSync(join(folder, name), "utf8").trim();
        const { name, version } = JSON.parse(read("package.json")) as { name: string; version: string };
        const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
        return file ? `${name} ${version}\n\n${read(file)}\n` : this.error(`${name} has no licence file`);
      });
      this.emitFile({ type: "asset", fileName: "licences.txt", source: notices.join("\n----\n\n") });
    },
  };
}

// `npm run dev` passes the API on to a running server, as if from that server's own origin.
const server = process.env.RUCHE_URL ?? "http://127.0.0.1:8080";
const proxy = { target: server, ws: true, changeOrigin: true, headers: { Origin: server } };

export default defineConfig({
  plugins: [licences()],
  resolve: { alias: { "@": join(import.meta.dirname, "src") } },
  build: { assetsInlineLimit: 0, modulePreload: { polyfill: false } },
  server: { host: "127.0.0.1", proxy: { "/graphql": proxy, "/auth": proxy, "/files": proxy } },
});
