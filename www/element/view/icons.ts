import { html, type TemplateResult } from "lit/html.js";

/** Strokes on a 24 × 24 grid. */
const ICONS = {
  play: "M8 5v14l11-7z",
  pause: "M7 5h3v14H7zM14 5h3v14h-3z",
  previous: "M15 6l-6 6 6 6",
  next: "M9 6l6 6-6 6",
  start: "M6 6v12M17 6l-6 6 6 6",
  end: "M18 6v12M7 6l6 6-6 6",
  best: "M12 4l2.4 5.3 5.6.6-4.2 3.9 1.2 5.7-5-2.9-5 2.9 1.2-5.7L4 9.9l5.6-.6z",
  loop: "M5 12v-1a4 4 0 0 1 4-4h10l-3-3M19 12v1a4 4 0 0 1-4 4H5l3 3",
  fewer: "M6 12h12",
  more: "M6 12h12M12 6v12",
  undo: "M9 5L5 9l4 4M5 9h9a5 5 0 0 1 0 10h-3",
  redo: "M15 5l4 4-4 4M19 9h-9a5 5 0 0 0 0 10h3",
  remove: "M5 7h14M10 7V4h4v3M7 7l1 13h8l1-13",
  snap: "M9 4v16M15 4v16M4 9h16M4 15h16",
  zoomIn: "M15 15l5 5M4 10.5a6.5 6.5 0 1 0 0-.01M8 10.5h5M10.5 8v5",
  zoomOut: "M15 15l5 5M4 10.5a6.5 6.5 0 1 0 0-.01M8 10.5h5",
  fit: "M4 8V4h4M16 4h4v4M20 16v4h-4M8 20H4v-4M12 8l4 7H8z",
  fullScreen: "M14 4h6v6M20 4l-6 6M10 20H4v-6M4 20l6-6",
  leave: "M20 10h-6V4M20 4l-6 6M4 14h6v6M4 20l6-6",
};

interface Flags {
  enabled?: boolean;
  pressed?: boolean;
}

/** Disabled by ARIA, not by attribute, so that it keeps the focus when it runs out of work. */
export function iconButton(
  icon: keyof typeof ICONS,
  label: string,
  action: () => void,
  { enabled = true, pressed }: Flags = {},
): TemplateResult {
  return html`<button
    part="button" class="icon ${icon}" aria-label=${label} title=${label}
    .ariaDisabled=${enabled ? null : "true"} .ariaPressed=${pressed?.toString() ?? null}
    @click=${() => enabled && action()}
  ><svg viewBox="0 0 24 24" aria-hidden="true"><path d=${ICONS[icon]} /></svg></button>`;
}
