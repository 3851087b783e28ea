import { html } from "lit/html.js";

/** A button that asks for files. `name` is what a screen reader calls them. */
export function filePicker(
  label: string,
  name: string,
  take: (files: File[]) => void,
  isMultiple = false,
): unknown {
  const open = ({ target }: Event): void =>
    ((target as HTMLElement).nextElementSibling as HTMLElement).click();
  const choose = ({ target }: Event): void => {
    const input = target as HTMLInputElement;
    take([...(input.files ?? [])]);
    input.value = "";
  };
  return html`<button type="button" @click=${open}>${label}</button><input type="file" hidden ?multiple=${isMultiple} aria-label=${name} @change=${choose}>`;
}
