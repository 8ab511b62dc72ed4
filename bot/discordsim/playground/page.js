// The page works without this script, which adds updates, suggestions and the Escape key.
const regions = (page) => [...page.querySelectorAll("[data-live]")];
const shown = new Map(regions(document).map((region) => [region.id, region.innerHTML]));

async function refresh() {
  const page = new DOMParser().parseFromString(await (await fetch(document.body.dataset.source)).text(), "text/html");
  for (const region of regions(document)) {
    const fresh = page.getElementById(region.id)?.innerHTML ?? "";
    const inUse = region.querySelector("details[open], form:focus-within select");
    if (fresh === shown.get(region.id) || inUse) continue;
    const focused = region.querySelector(":focus")?.id;
    shown.set(region.id, (region.innerHTML = fresh));
    if (focused) document.getElementById(focused)?.focus({ preventScroll: true });
  }
}
const poll = () => refresh().then(() => true, () => false).then((online) => {
  document.getElementById("offline").hidden = online;
  setTimeout(poll, 1000);
});
setTimeout(poll, 500);

for (const input of document.querySelectorAll("[data-suggest]")) {
  input.onfocus = input.oninput = async () => {
    const typed = input.value, picked = [...input.list.options].find((option) => option.value === typed);
    input.nextElementSibling.value = picked?.dataset.value ?? "";
    if (picked) return;
    const answer = await fetch(input.dataset.suggest, { method: "POST", body: new URLSearchParams(new FormData(input.form)) });
    const options = await answer.text();
    if (input.value === typed) input.list.innerHTML = options;
  };
}

document.querySelector("dialog :is(input, textarea, select, button, li a)")?.focus();
document.querySelector("[aria-current]")?.scrollIntoView({ inline: "center", block: "nearest" });
addEventListener("keydown", (event) => event.key === "Escape" && document.getElementById("close")?.click());
