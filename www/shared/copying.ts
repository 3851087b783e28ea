// A button that copies, and says that it has.

/** `refused` does what can be done instead, and gives the button's word for that. */
export function copyOnClick(
  copy: () => Promise<void>,
  refused: () => string,
): (event: Event) => Promise<void> {
  return async ({ target }) => {
    const button = target as HTMLButtonElement;
    try {
      await copy();
      button.textContent = "Copied";
    } catch {
      button.textContent = refused();
    }
    setTimeout(() => button.replaceChildren("Copy"), 2000);
  };
}
