import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "@playwright/test";
import { readLocales } from "../../scripts/locales.js";
import { pickLanguage } from "../../src/i18n/translate.js";

const CALL = /(?<!function )\b(?:fault\.Define|defineError)\(/g;
const ARGUMENTS = /^\s*[^,]+,\s*"([\w-]+)",\s*(["'`])((?:\\.|(?!\2).)*)\2,?\s*\)/;
const PLURAL = /\.(zero|one|two|few|many|other)$/;

/** The English of every error and warning, by reason. */
function errorsInSource() {
  const files = ["core", "wasm", "site/src"]
    .flatMap((folder) => readdirSync(folder, { recursive: true }).map((file) => `${folder}/${file}`))
    .filter((file) => /(?<!_test)\.(go|ts)$/.test(file));
  const errors = {};
  for (const file of files) {
    const source = readFileSync(file, "utf8");
    for (const call of source.matchAll(CALL)) {
      const [, reason, , text] = ARGUMENTS.exec(source.slice(call.index + call[0].length)) ?? [];
      if (!reason) throw new Error(`${file} defines an error with arguments that are not literal.`);
      if ((errors[reason] ?? text) !== text) throw new Error(`${file} gives "${reason}" a second text.`);
      errors[reason] = text;
    }
  }
  return errors;
}

function flatten(locale) {
  const entries = Object.entries(locale).flatMap(([section, messages]) =>
    Object.entries(messages).map(([key, text]) => [`${section}/${key}`, text]),
  );
  return new Map(entries);
}

const stem = (key) => key.replace(PLURAL, "");
const general = (messages, key) => messages.get(stem(key)) ?? messages.get(`${stem(key)}.other`);

const placeholders = (text) => text.match(/\{\w+\}/g) ?? [];

/** A form such as "one bin" may spell its count out, and leave out what the English of that form does. */
function placeholdersAgree(key, text, english) {
  const [used, allowed] = [placeholders(text), placeholders(general(english, key))];
  const mayOmitCount = PLURAL.test(key) && !key.endsWith(".other");
  const required = placeholders(english.get(key) ?? general(english, key)).filter(
    (name) => !mayOmitCount || name !== "{count}",
  );
  return used.every((name) => allowed.includes(name)) && required.every((name) => used.includes(name));
}

function faults(messages, english) {
  const found = [];
  for (const [key, text] of english) if (general(messages, key) === undefined) found.push(`missing ${key}: ${text}`);
  for (const [key, text] of messages) {
    const original = general(english, key);
    if (original === undefined) found.push(`stale ${key}`);
    else if (!placeholdersAgree(key, text, english)) found.push(`placeholders of ${key}: ${original}`);
  }
  return found;
}

const locales = readLocales();

for (const [tag, locale] of Object.entries(locales)) {
  test(`${tag}.json has every message and no other, with the same placeholders`, () => {
    const english = { ...locales.en, errors: tag === "en" ? {} : errorsInSource() };
    expect(faults(flatten(locale), flatten(english))).toEqual([]);
  });
}

test("a language is found in any letter case, with or without its region", () => {
  const catalogue = { en: {}, ja: {}, "pt-BR": {} };
  const picked = [["pt-br"], ["fr", "JA-jp"], ["constructor"]].map((wanted) => pickLanguage(catalogue, wanted));
  expect(picked).toEqual(["pt-BR", "ja", "en"]);
});
