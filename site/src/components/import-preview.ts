import { html, nothing } from "lit";
import type { Layout } from "../bridge/read/core.js";
import { countPieces } from "../bridge/read/json.js";
import type { Reading } from "../bridge/read/source.js";
import type { Instance, Item, Notice } from "../bridge/types.js";
import { explain } from "../i18n/explain.js";
import type { Translate } from "../i18n/translate.js";
import { columnName, ROLES } from "./import-choices.js";

const SHOWN_ROWS = 5;
const SHOWN_COLUMNS = 30;
const SHOWN_NOTICES = 3;

/** The pieces' count and total, by which a person can check the reading against their own list. */
export function renderSummary({ instances, totals }: Reading, chosen: number, t: Translate<"reader">): string {
  const total = totals?.[chosen];
  if (!instances[chosen]) return "";
  const count = countPieces(instances[chosen]);
  if (!total) return t("pieces", { count });
  return t("summary", { count, total: Number(total.value.toPrecision(12)), unit: total.unit && ` ${total.unit}` });
}

/** The first items as they were understood; after an error, the table's first rows as they stand. */
export function renderRows({ instances, layout }: Reading, chosen: number, t: Translate<"reader">) {
  if (instances[chosen]) return renderItems(instances[chosen], t);
  return layout?.rows.length ? renderCells(layout, t) : nothing;
}

function renderItems({ items }: Instance, t: Translate<"reader">) {
  const shown = items.slice(0, SHOWN_ROWS).map((item): Item => (typeof item === "object" ? item : { size: item }));
  const more = items.length - shown.length;
  const rest = more > 0 ? t("moreRows", { count: more }) : "";
  const roles = ROLES.filter((role) => shown.some((item) => item[role] !== undefined));
  if (roles.length < 2) return html`<p class="hint">${shown.map(({ size }) => size).join(" · ")} ${rest}</p>`;
  const rows = shown.map((item) => roles.map((role) => String(item[role] ?? (role === "count" ? 1 : ""))));
  const headers = roles.map((role) => t(`role.${role}`));
  return html`${renderTable(t("itemsRead"), headers, rows)}${rest ? html`<p class="hint">${rest}</p>` : nothing}`;
}

function renderCells(layout: Layout, t: Translate<"reader">) {
  const headers = layout.headers.slice(0, SHOWN_COLUMNS).map((_, i) => columnName(layout, i, t));
  const rows = layout.rows.map((row) => row.slice(0, SHOWN_COLUMNS));
  return renderTable(t("firstRows"), headers, rows);
}

function renderTable(name: string, headers: string[], rows: string[][]) {
  return html`
    <div class="scrolls" role="group" aria-label=${name} tabindex="0">
      <table>
        <thead>
          <tr>${headers.map((header) => html`<th scope="col">${header}</th>`)}</tr>
        </thead>
        <tbody>
          ${rows.map((row) => html`<tr>${row.map((cell) => html`<td>${cell}</td>`)}</tr>`)}
        </tbody>
      </table>
    </div>
  `;
}

export function renderNotices(notices: Notice[], language: string, t: Translate<"reader">) {
  const list = (some: Notice[]) => some.map((notice) => html`<p class="warning">${explain(notice, language)}</p>`);
  const rest = notices.slice(SHOWN_NOTICES);
  return html`
    ${list(notices.slice(0, SHOWN_NOTICES))}
    ${rest.length ? html`<details><summary>${t("moreNotices", { count: rest.length })}</summary>${list(rest)}</details>` : nothing}
  `;
}
