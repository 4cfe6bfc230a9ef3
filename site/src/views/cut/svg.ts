const SVG_NAMESPACE = "http://www.w3.org/2000/svg";

/** Makes an SVG element. Strings among the children become text, never markup. */
export function shape(
  tag: string,
  attributes: Record<string, string | number>,
  ...children: (SVGElement | string)[]
): SVGElement {
  const element = document.createElementNS(SVG_NAMESPACE, tag);
  for (const [name, value] of Object.entries(attributes)) {
    element.setAttribute(name, typeof value === "number" ? String(Math.round(value * 100) / 100) : value);
  }
  // One control character in a label would make the whole file unreadable as XML.
  for (const child of children) {
    element.append(typeof child === "string" ? child.replace(/[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, " ") : child);
  }
  return element;
}

let ruler: CanvasRenderingContext2D | null | undefined;

export const FONT_FAMILY = "system-ui, sans-serif";

export function textWidth(text: string, fontSize: number): number {
  ruler ??= document.createElement("canvas").getContext("2d");
  if (!ruler) return text.length * fontSize;
  ruler.font = `${fontSize}px ${FONT_FAMILY}`;
  return ruler.measureText(text).width;
}

/** The text if it fits, else its beginning and an ellipsis, else nothing. */
export function shortened(text: string, width: number, fontSize: number): string {
  const whole = textWidth(text, fontSize);
  if (whole <= width) return text;
  const letters = [...text];
  for (let kept = Math.floor((letters.length * width) / whole); kept >= 2; kept--) {
    const start = `${letters.slice(0, kept).join("").trimEnd()}…`;
    if (textWidth(start, fontSize) <= width) return start;
  }
  return "";
}

/** Parts joined into lines no wider than `width`. A part is never split. */
export function wrapped(parts: string[], width: number, fontSize: number): string[] {
  const lines: string[] = [];
  for (const part of parts) {
    const longer = `${lines.at(-1)} ${part}`;
    if (lines.length > 0 && textWidth(longer, fontSize) <= width) lines[lines.length - 1] = longer;
    else lines.push(part);
  }
  return lines;
}
