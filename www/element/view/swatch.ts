import { html, type TemplateResult } from "lit/html.js";

/** How the scene paints something, as the build has written it down. */
export interface Swatch {
  path: string;
  fill: string;
  stroke: string;
  width: number;
  dash: string;
}

export function swatch({ path, fill, stroke, width, dash }: Swatch, box: string): TemplateResult {
  return html`<svg viewBox=${box} aria-hidden="true" stroke-linecap="round" stroke-linejoin="round">
    <path d=${path} fill=${fill} stroke=${stroke} stroke-width=${width} stroke-dasharray=${dash} /></svg>`;
}
