import { COLOUR_NAMES, type Colours, isLight, type Rgb } from "./palette.js";

/**
 * Reads the colours that the host page gives the player, and notices when they change. No event announces a new
 * inherited value, but a transition's end does: each colour has an invisible swatch with a very short transition.
 */
export class Theme {
  /** Inherits the host's text colour and colour scheme. It belongs outside the frame, which sets both. */
  readonly hostSwatch = swatch("host");
  /** These belong inside the frame. */
  readonly swatches = COLOUR_NAMES.map(swatch);

  constructor(
    readonly frame: HTMLElement,
    onChange: () => void,
  ) {
    for (const element of [this.hostSwatch, ...this.swatches]) element.addEventListener("transitionend", onChange);
  }

  /** Puts the frame into the host's scheme, and returns the picture's colours. */
  read(): Colours {
    // Hosts switch schemes in many ways, but on a dark page the text is always light.
    const host = getComputedStyle(this.hostSwatch);
    const lightText = isLight(toRgb(host.color));
    const askedDark = /^(only )?dark( only)?$/.test(host.colorScheme);
    this.frame.classList.toggle("dark", lightText || askedDark);
    this.frame.classList.toggle("opaque", askedDark && !lightText);
    // The background has no transition, so it holds the new colour at once.
    const colours = this.swatches.map((element) => toRgb(getComputedStyle(element).backgroundColor));
    return Object.fromEntries(COLOUR_NAMES.map((name, index) => [name, colours[index]])) as Colours;
  }
}

function swatch(name: string): HTMLElement {
  const element = document.createElement("i");
  element.className = "swatch";
  if (name !== "host") element.style.setProperty("--swatch", `var(--${name})`);
  return element;
}

function toRgb(colour: string): Rgb {
  const parts = /^rgba?\((\d+), (\d+), (\d+)/.exec(colour);
  if (parts) return parts.slice(1).map(Number) as Rgb;
  // Any other notation, such as oklch(), is converted by drawing it.
  const context = new OffscreenCanvas(1, 1).getContext("2d") as OffscreenCanvasRenderingContext2D;
  context.fillStyle = colour;
  context.fillRect(0, 0, 1, 1);
  return [...context.getImageData(0, 0, 1, 1).data.slice(0, 3)] as Rgb;
}
