/**
 * Makes a double click, or a held Enter, act once. By the second click the first may be done, and the same button,
 * or whatever has taken its place, would act again.
 */
export function ignoreRepeats() {
  function ignore(event: Event) {
    event.preventDefault();
    event.stopImmediatePropagation();
  }
  const within = ({ target }: Event, selector: string) => target instanceof Element && !!target.closest(selector);
  addEventListener("click", (event) => event.detail > 1 && within(event, "button, a") && ignore(event), true);
  addEventListener(
    "keydown",
    (event) => {
      const newLine = within(event, "textarea") && !event.ctrlKey && !event.metaKey;
      if (event.repeat && event.key === "Enter" && !newLine) ignore(event);
    },
    true,
  );
}
