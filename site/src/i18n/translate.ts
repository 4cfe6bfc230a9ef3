import { fillIn } from "../bridge/error.js";
import type { Sections } from "./sections.js";

type Catalogue = Record<string, Record<string, string>>;
type WithoutPlural<Key> = Key extends `${infer Stem}.${Intl.LDMLPluralRule}` ? Stem : Key;

export type MessageKey<Section extends keyof Sections> = WithoutPlural<keyof Sections[Section] & string>;
export type Translate<Section extends keyof Sections> = (
  key: MessageKey<Section>,
  values?: Record<string, string | number>,
) => string;

/** The first of the wanted language tags that a catalogue has, else English. */
export function pickLanguage(catalogue: Catalogue, wanted: readonly string[]): string {
  const known = new Map(Object.keys(catalogue).map((tag) => [tag.toLowerCase(), tag]));
  const tags = wanted.flatMap((tag) => [tag.toLowerCase(), tag.toLowerCase().split("-")[0]]);
  return tags.map((tag) => known.get(tag)).find(Boolean) ?? "en";
}

/**
 * Looks messages up in one section. Numbers among the values get the language's digit grouping. A value named
 * `count` chooses between plural forms, whose keys end in ".one", ".other" and so on.
 */
export function translator<Section extends keyof Sections>(catalogue: Catalogue, tag: string): Translate<Section> {
  const language = pickLanguage(catalogue, [tag]);
  const messages = catalogue[language];
  const { numbers, plurals } = formatsFor(language);
  return (key, values = {}) => {
    const form = typeof values.count === "number" ? plurals.select(values.count) : "other";
    const text = messages[key] ?? messages[`${key}.${form}`] ?? messages[`${key}.other`] ?? key;
    const shown = Object.entries(values).map(([name, v]) => [name, typeof v === "number" ? numbers.format(v) : v]);
    return fillIn(text, Object.fromEntries(shown));
  };
}

const formats = new Map<string, { numbers: Intl.NumberFormat; plurals: Intl.PluralRules }>();

function formatsFor(language: string) {
  const found = formats.get(language) ?? {
    numbers: new Intl.NumberFormat(language, { maximumFractionDigits: 6 }),
    plurals: new Intl.PluralRules(language),
  };
  formats.set(language, found);
  return found;
}
