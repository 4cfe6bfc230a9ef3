import controls from "./controls.css" with { type: "text" };
import frame from "./frame.css" with { type: "text" };
import picture from "./picture.css" with { type: "text" };
import widths from "./widths.css" with { type: "text" };

let sheet: CSSStyleSheet | undefined;

/** One sheet for all players. Unlike a style element, a constructed sheet passes a strict content security policy. */
export function styleSheet(): CSSStyleSheet {
  if (!sheet) {
    sheet = new CSSStyleSheet();
    sheet.replaceSync(frame + picture + controls + widths);
  }
  return sheet;
}
