import { escapeXml } from "../../shared/xml.js";
import type { Figure, Panel, Point } from "./figure.js";
import { scaleOf, ticksOf } from "./scale.js";

/** Draws figures as SVG text without the DOM, so that the page, its exports and the benchmark show the same picture. */

export interface Palette {
  ink: string;
  grid: string;
  paper: string;
  lines: string[];
}

const SERIES = [1, 2, 3, 4, 5, 6, 7];

export const ON_PAGE: Palette = {
  ink: "var(--ink)",
  grid: "var(--line)",
  paper: "var(--paper)",
  lines: SERIES.map((series) => `var(--series-${series})`),
};

const ON_WHITE: Palette = {
  ink: "#1c2127",
  grid: "#d5d7d4",
  paper: "#ffffff",
  lines: ["#0072b2", "#d55e00", "#009e73", "#b8578e", "#b87f00", "#3d9bd1", "#333333"],
};

// Lines differ in dash and marker as well as colour. The lists differ in length, so no two of the first 56 look alike.
const DASHES = ["none", "7 3", "2 3", "9 3 2 3", "none", "7 3", "2 3", "12 3"];
const MARKERS = [
  "m-4 0a4 4 0 1 0 8 0a4 4 0 1 0-8 0",
  "m-3.5-3.5h7v7h-7z",
  "m0-5l5 8.5h-10z",
  "m0-5l5 5l-5 5l-5-5z",
  "m0 5l5-8.5h-10z",
  "m-1.5-5h3v3.5h3.5v3h-3.5v3.5h-3v-3.5h-3.5v-3h3.5z",
  "m-4.5-4.5h9l-9 9h9z",
];

const MARGIN = { top: 26, right: 16, bottom: 42, left: 56 };
const TICK_ROOM = { x: 70, y: 24 };
export const PANEL_HEIGHT = 300;
export const KEY = { width: 40, height: 14 };
const EXPORT = { width: 1080, columns: 3, titleHeight: 36, legendRow: 22, padding: 12, characterWidth: 8 };

export interface Canvas {
  width: number;
  palette: Palette;
  language: string;
}

export function plotScales({ x, y }: Figure, width: number) {
  return {
    x: scaleOf(x, MARGIN.left, width - MARGIN.right),
    y: scaleOf(y, PANEL_HEIGHT - MARGIN.bottom, MARGIN.top),
  };
}

/** The contents of an <svg> that is `width` by PANEL_HEIGHT. */
export function drawPanel(figure: Figure, panel: Panel, canvas: Canvas): string {
  const { palette, width } = canvas;
  const scale = plotScales(figure, width);
  const place = ([x, y]: Point): Point => [round(scale.x(x)), round(scale.y(y))];
  const curves = panel.curves.map((curve) => curve.map(place));
  return [
    `<g font-size="12" fill="${palette.ink}">`,
    text(panel.title, MARGIN.left, 16, 'font-size="14" font-weight="600"'),
    drawAxes(figure, canvas),
    "</g>",
    ...curves.map((curve, line) => (curve.length ? stroke(`M${curve.join("L")}`, line, palette) : "")),
    ...curves.map((curve, line) => (curve.length ? marker(curve[curve.length - 1], line, palette) : "")),
  ].join("");
}

/** A line's sample for a legend, the size of KEY. */
export function drawKey(line: number, palette: Palette): string {
  const middle = KEY.height / 2;
  return stroke(`M0 ${middle}H${KEY.width - 6}`, line, palette) + marker([KEY.width - 6, middle], line, palette);
}

/** A whole figure as a file: its title, its panels and its legend, on white. */
export function figureToSvg(figure: Figure, language: string): string {
  const { width, titleHeight, legendRow, padding } = EXPORT;
  const columns = Math.min(EXPORT.columns, figure.panels.length) || 1;
  const canvas = { width: Math.floor(width / columns), palette: ON_WHITE, language };
  const panels = figure.panels.map((panel, index) => {
    const [column, row] = [index % columns, Math.floor(index / columns)];
    return moved(drawPanel(figure, panel, canvas), column * canvas.width, titleHeight + row * PANEL_HEIGHT);
  });

  const legendTop = titleHeight + Math.ceil(panels.length / columns) * PANEL_HEIGHT + padding;
  const entryWidth = KEY.width + 24 + EXPORT.characterWidth * Math.max(...figure.lines.map(({ length }) => length));
  const perRow = Math.max(1, Math.floor((width - MARGIN.left) / entryWidth));
  const legend = figure.lines.map((name, line) => {
    const entry = drawKey(line, ON_WHITE) + text(name, KEY.width + 6, 11.5, 'font-size="13"');
    return moved(entry, MARGIN.left + (line % perRow) * entryWidth, legendTop + Math.floor(line / perRow) * legendRow);
  });

  const height = legendTop + Math.ceil(legend.length / perRow) * legendRow + padding;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}"` +
      ` font-family="system-ui, sans-serif" fill="${ON_WHITE.ink}" role="img">`,
    `<title>${escapeXml(figure.title)}</title>`,
    `<rect width="${width}" height="${height}" fill="${ON_WHITE.paper}"/>`,
    text(figure.title, padding, 24, 'font-size="16" font-weight="600"'),
    ...panels,
    ...legend,
    "</svg>\n",
  ].join("\n");
}

function drawAxes(figure: Figure, { width, palette, language }: Canvas): string {
  const scale = plotScales(figure, width);
  const [left, right, top, bottom] = [MARGIN.left, width - MARGIN.right, MARGIN.top, PANEL_HEIGHT - MARGIN.bottom];
  const xs = ticksOf(figure.x, (right - left) / TICK_ROOM.x);
  const ys = ticksOf(figure.y, (bottom - top) / TICK_ROOM.y);
  const grid = [
    ...xs.map((x) => `M${round(scale.x(x))} ${top}V${bottom}`),
    ...ys.map((y) => `M${left} ${round(scale.y(y))}H${right}`),
  ];
  const centred = 'text-anchor="middle"';
  const parts = [
    `<path d="${grid.join("")}" stroke="${palette.grid}" stroke-width="0.75"/>`,
    `<path d="M${left} ${top}V${bottom}H${right}" fill="none" stroke="${palette.ink}"/>`,
    ...xs.map((x) => text(tickText(x, language), scale.x(x), bottom + 18, centred)),
    ...ys.map((y) => text(tickText(y, language), left - 7, scale.y(y) + 4, 'text-anchor="end"')),
    text(figure.x.label, (left + right) / 2, bottom + 36, centred),
    text(figure.y.label, -(top + bottom) / 2, 14, `${centred} transform="rotate(-90)"`),
  ];
  if (figure.rule) {
    const y = round(scale.y(figure.rule.y));
    parts.push(`<path d="M${left} ${y}H${right}" stroke="${palette.ink}" stroke-dasharray="1 3"/>`);
    parts.push(text(figure.rule.label, right - 6, y + 16, 'text-anchor="end"'));
  }
  return parts.join("");
}

const tickFormats = new Map<string, Intl.NumberFormat>();

function tickText(value: number, language: string): string {
  // Making a format takes longer than drawing a panel.
  const format =
    tickFormats.get(language) ?? new Intl.NumberFormat(language, { notation: "compact", maximumSignificantDigits: 6 });
  tickFormats.set(language, format);
  return format.format(value);
}

function stroke(path: string, line: number, { lines }: Palette): string {
  const look = `stroke="${lines[line % lines.length]}" stroke-dasharray="${DASHES[line % DASHES.length]}"`;
  return `<path d="${path}" fill="none" stroke-width="2" stroke-linejoin="round" ${look}/>`;
}

function marker([x, y]: Point, line: number, { lines, paper }: Palette): string {
  const look = `fill="${lines[line % lines.length]}" stroke="${paper}" stroke-width="1.5" paint-order="stroke"`;
  return `<path d="M${x} ${y}${MARKERS[line % MARKERS.length]}" ${look}/>`;
}

function text(words: string, x: number, y: number, attributes = ""): string {
  return `<text x="${round(x)}" y="${round(y)}" ${attributes}>${escapeXml(words)}</text>`;
}

function moved(contents: string, x: number, y: number): string {
  return `<g transform="translate(${x} ${y})">${contents}</g>`;
}

function round(pixels: number): number {
  return Math.round(pixels * 10) / 10;
}
