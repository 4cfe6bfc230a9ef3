import { html, nothing } from "lit";
import { BinsightError } from "../../bridge/error.js";
import type { Instance } from "../../bridge/types.js";
import { explain } from "../../i18n/explain.js";
import { download } from "../../shared/download.js";
import { asItem, toInstance } from "./draft.js";
import { planToCsv } from "./export-csv.js";
import { planToJson } from "./export-json.js";
import { planToSvg } from "./export-svg.js";
import type { Plan } from "./plan.js";
import type { Planner } from "./planner.js";
import "./sheet.js";
import { headline, verdict, type Words } from "./wording.js";

const MOST_LEFT_OVER_LISTED = 20;

const EXPORTS = [
  { name: "CSV", type: "text/csv", write: planToCsv },
  { name: "JSON", type: "application/json", write: planToJson },
  { name: "SVG", type: "image/svg+xml", write: planToSvg },
];

interface Context {
  planner: Planner;
  /** Whether the list has changed since the run. */
  stale: boolean;
  /** How many cells have a message beside them. */
  marked: number;
  language: string;
  t: Words;
  searchLonger(): void;
}

/** The side of the view that shows a run: its progress, its failure or its plan. */
export function renderOutcome(context: Context) {
  const { planner, stale, marked, language, t } = context;
  const { plan, error, draft } = planner.outcome ?? {};
  const failed = error !== undefined && draft && !planner.running && !stale && (marked === 0 || isShortage(error));
  return html`
    <div class="heading">
      <div role="status">
        ${plan ? renderVerdict(plan, t) : html`<h2>${t("plan")}</h2>`}
        ${plan && stale ? html`<p class=${planner.running ? "warning print-only" : "warning"}>${t("stale")}</p>` : nothing}
      </div>
      ${plan ? renderExports(plan, stale, t) : nothing}
    </div>
    ${planner.running ? renderProgress(context) : nothing}
    <div role="alert">
      ${failed ? renderFailure(error, toInstance(draft), context) : nothing}
      ${marked > 0 && !isShortage(error) ? html`<p class="error">${t("marked", { count: marked })}</p>` : nothing}
    </div>
    ${planner.running || plan || failed || marked > 0 ? nothing : html`<p class="hint">${t("empty")}</p>`}
    ${mayImprove(planner) && !stale ? renderSearchLonger(context) : nothing}
    <binsight-cut-sheet .language=${language} .plan=${plan}></binsight-cut-sheet>
  `;
}

function renderVerdict(plan: Plan, t: Words) {
  const { optimal, stop } = plan.result;
  return html`<h2>${headline(plan, t)}</h2>
    <p class=${optimal ? "verdict proved" : "verdict"}>
      ${stop === "aborted" && !optimal ? t("stopped") : nothing} ${verdict(plan, t)}
    </p>`;
}

function renderExports(plan: Plan, stale: boolean, t: Words) {
  const stem = plan.instance.name?.replace(/\.\w{2,4}$/, "") || "cut";
  const buttons = EXPORTS.map(({ name, type, write }) => {
    const save = () => download(`${stem}-plan.${name.toLowerCase()}`, new Blob([write(plan, t)], { type }));
    return html`<button type="button" ?disabled=${stale} @click=${save}>${t("export", { name })}</button>`;
  });
  return html`<div class="row exports">
    <button type="button" ?disabled=${stale} @click=${() => print()}>${t("print")}</button>
    ${buttons}
  </div>`;
}

function renderProgress({ planner, t }: Context) {
  const { bins, cost, lowerBound: bound } = planner.progress ?? {};
  let text = t("progress.start");
  if (bins && bound !== undefined) {
    text = cost === undefined ? t("progress.bars", { count: bins, bound }) : t("progress.cost", { cost, bound });
  }
  return html`<p class="progress"><progress aria-label=${t("progress.start")}></progress> <span>${text}</span></p>`;
}

function mayImprove({ running, outcome }: Planner): boolean {
  if (running || !outcome) return false;
  const { plan, error } = outcome;
  return plan
    ? plan.result.stop === "time-limit" || plan.result.stop === "aborted"
    : isShortage(error) && !error.proved;
}

function renderSearchLonger({ searchLonger, t }: Context) {
  return html`<p class="longer"><button type="button" @click=${searchLonger}>${t("searchLonger")}</button></p>`;
}

function isShortage(error: unknown): error is BinsightError {
  return error instanceof BinsightError && error.code === "not-enough-bins";
}

function renderFailure(error: unknown, { items }: Instance, { language, t }: Context) {
  if (!isShortage(error)) return html`<p class="error">${explain(error, language)}</p>`;
  const leftOver = error.items ?? [];
  const lines = leftOver.slice(0, MOST_LEFT_OVER_LISTED).map((item) => {
    const { size, label } = asItem(items[item]);
    return html`<li>${size} <bdi>${label}</bdi></li>`;
  });
  const unlisted = leftOver.length - lines.length;
  return html`<p class="error">${t(error.proved ? "shortage.proved" : "shortage.open")}</p>
    ${lines.length > 0 ? html`<p>${t("shortage.leftOver", { count: Number(error.details.count) })}</p>` : nothing}
    <ul>${lines} ${unlisted > 0 ? html`<li>${t("andMore", { count: unlisted })}</li>` : nothing}</ul>`;
}
