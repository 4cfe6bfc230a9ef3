import messages from "messages:lab";
import { type Translate, translator } from "../../i18n/translate.js";

export type Words = Translate<"lab">;

export function labWords(language: string): Words {
  return translator<"lab">(messages, language);
}

const formats = new Map<string, Intl.NumberFormat>();

/** A number with a fixed count of decimals; nothing for NaN. */
export function fixed(value: number, digits: number, language: string): string {
  const key = `${language} ${digits}`;
  const format =
    formats.get(key) ??
    new Intl.NumberFormat(language, { minimumFractionDigits: digits, maximumFractionDigits: digits });
  formats.set(key, format);
  // toFixed decides ties here as it does for the differences.
  return Number.isNaN(value) ? "" : format.format(Number(value.toFixed(digits)));
}
