import { orderOf } from "../../components/stock-order.js";
import { formatLength } from "../../shared/notation.js";
import { DRAWING_HEIGHT, drawBar } from "./bar.js";
import type { Plan } from "./plan.js";
import { FONT_FAMILY, shape, wrapped } from "./svg.js";
import {
  bareLength,
  cutMarks,
  facts,
  headline,
  howToCut,
  materialLines,
  stockName,
  verdict,
  type Words,
} from "./wording.js";

const WIDTH = 960;
const MARGIN = 24;
const FONT_SIZE = 13;
const LINE_HEIGHT = 18;

/** The whole plan as a black and white picture that needs no style sheet. */
export function planToSvg(plan: Plan, t: Words): string {
  const sheet = shape("g", { transform: `translate(${MARGIN} ${MARGIN})`, "font-size": FONT_SIZE });
  let y = 0;
  const write = (text: string, attributes = {}) => {
    y += LINE_HEIGHT;
    sheet.append(shape("text", { y: y - 4, ...attributes }, text));
  };
  const paragraph = (parts: string[]) => {
    for (const line of wrapped(parts, WIDTH, FONT_SIZE)) write(line);
  };
  const length = (steps: number | bigint) => formatLength(steps, plan.notation);

  const title = `${plan.instance.name || t("title")}: ${headline(plan, t)}`;
  write(title, { "font-size": 18, "font-weight": "bold" });
  y += 6;
  write(verdict(plan, t));
  write(facts(plan, t));
  const { lines } = orderOf(plan.instance, plan.result, plan.measures);
  const bought = lines.map(({ count, size, label }) => `${count} × ${size} ${label}`.trim());
  paragraph([`${t("stock.list")}:`, ...withCommas(bought)]);
  const material = materialLines(plan, t).map(([name, steps]) => `${name} ${length(steps)}`);
  paragraph(material.map((part, index) => (index === 0 ? part : `${index < material.length - 1 ? "+" : "="} ${part}`)));
  paragraph(howToCut(plan, t).split(/(?<=\.) |(?<=。)/));

  for (const pattern of plan.patterns) {
    y += LINE_HEIGHT;
    const heading = [t("cutLike", { count: pattern.bars }), stockName(pattern, plan, t)];
    write([...heading, t("offcut", { length: length(pattern.offcut) })].join(" · "), { "font-weight": "bold" });
    sheet.append(shape("g", { transform: `translate(0 ${y + 4})` }, drawBar(pattern, plan, WIDTH)));
    y += DRAWING_HEIGHT + 6;
    for (const run of pattern.runs) {
      const marks = withCommas(cutMarks(run, pattern, plan, t));
      paragraph([`${run.count} × ${bareLength(run.length, plan)}`, run.label, `· ${t("cutAt")}:`, ...marks]);
    }
  }

  const [width, height] = [WIDTH + 2 * MARGIN, y + 2 * MARGIN];
  const picture = shape(
    "svg",
    { width, height, viewBox: `0 0 ${width} ${height}`, "font-family": FONT_FAMILY },
    shape("title", {}, title),
    shape("rect", { width, height, fill: "#fff" }),
    sheet,
  );
  return `<?xml version="1.0" encoding="UTF-8"?>\n${new XMLSerializer().serializeToString(picture)}\n`;
}

function withCommas(parts: string[]): string[] {
  return parts.map((part, index) => (index < parts.length - 1 ? `${part},` : part));
}
