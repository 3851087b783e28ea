import inks from "../../../generated/inks.css?inline";
import controls from "./controls.css?inline";
import layout from "./layout.css?inline";
import overrides from "./overrides.css?inline";
import plots from "./plots.css?inline";
import root from "./root.css?inline";
import side from "./side.css?inline";
import stage from "./stage.css?inline";
import views from "./views.css?inline";

/** The font size, in root.css, at which one of the scene's pixels is one of CSS's. */
export const BASE_FONT_SIZE = 15;

const STYLES = inks + root + layout + stage + controls + plots + overrides + side + views;

const sheets = new WeakMap<Document, CSSStyleSheet>();

/**
 * A document's figures share their sheet, which no other document can adopt. Being constructed,
 * it needs no `style-src` permission.
 */
export function adoptStyles(shadow: ShadowRoot): void {
  const page = shadow.ownerDocument;
  if (!page.defaultView || shadow.adoptedStyleSheets.length > 0) return;
  let sheet = sheets.get(page);
  if (!sheet) {
    sheet = new page.defaultView.CSSStyleSheet();
    sheet.replaceSync(STYLES);
    sheets.set(page, sheet);
  }
  shadow.adoptedStyleSheets = [sheet];
}
