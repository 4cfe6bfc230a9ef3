import { nothing, type SVGTemplateResult, svg } from "lit";
import { loadOf } from "../items.js";
import type { Words } from "../words.js";
import { type Box, CAPTION, type Picture } from "./bins-layout.js";

const COLOURS = 6;
const LEAST_HEIGHT_FOR_TEXT = 11;
const LEAST_WIDTH_FOR_CAPACITY = 52;

/** An item, with its top left corner at the origin. */
export function itemShape(picture: Picture, item: number, { width, height }: Box): SVGTemplateResult {
  const colour = ((picture.colours?.[item] ?? item) % COLOURS) + 1;
  const label = height < LEAST_HEIGHT_FOR_TEXT ? "" : (picture.labels?.[item] ?? picture.sizes[item]);
  return svg`
    <rect class="piece colour-${colour}" y="0.5" width=${width} height=${Math.max(height - 1, 0.5)} rx="2"></rect>
    <text x=${width / 2} y=${height / 2}>${label}</text>
  `;
}

/** A bin's walls and what stands under them, with its top left corner at the origin. */
export function binShape(picture: Picture, bin: number, { width, height }: Box, t: Words): SVGTemplateResult {
  const load = loadOf(picture.bins[bin], picture.sizes);
  const caption = width >= LEAST_WIDTH_FOR_CAPACITY ? `${load} / ${picture.capacity}` : load || "";
  const before = picture.squares?.[bin] ?? 0;
  const square = (kind: string, side: number) => {
    const length = (side / picture.capacity) * width;
    return svg`<rect class=${kind} x=${(width - length) / 2} y=${height + CAPTION + width - length}
      width=${length} height=${length}></rect>`;
  };
  return svg`
    <rect class="inside" width=${width} height=${height}></rect>
    <path class="walls" d="M0 0V${height}H${width}V0${picture.closed?.includes(bin) ? "Z" : ""}"></path>
    <text class="caption" x=${width / 2} y="-10">${picture.small ? "" : `#${bin + 1}`}</text>
    <text class="caption" x=${width / 2} y=${height + CAPTION / 2}>${picture.captions?.[bin] ?? caption}</text>
    ${
      picture.squares
        ? svg`${square("square", load)}${square("square-before", before === load ? 0 : before)}
          <text class="caption" x=${width / 2} y=${height + 1.5 * CAPTION + width}>
            ${load ? t("number", { value: load ** 2 }) : ""}
          </text>`
        : nothing
    }
  `;
}

export function describeBin({ bins, sizes, capacity }: Picture, bin: number, t: Words): string {
  const contents = bins[bin].map((item) => sizes[item]).join(" + ");
  const free = capacity - loadOf(bins[bin], sizes);
  return contents ? t("figure.bin", { bin: bin + 1, contents, free }) : t("figure.emptyBin", { bin: bin + 1 });
}
