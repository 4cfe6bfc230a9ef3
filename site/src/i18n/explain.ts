import errors from "messages:errors";
import loadErrors from "messages:loadErrors";
import readErrors from "messages:readErrors";
import { fillIn } from "../bridge/error.js";
import type { Notice } from "../bridge/types.js";
import { pickLanguage } from "./translate.js";

/** An error or a warning in the given language. Their English stands in the code that raises them. */
export function explain(problem: unknown, tag: string): string {
  const { reason = "", details = {}, message = String(problem) } = (problem ?? {}) as Partial<Notice>;
  const language = pickLanguage(errors, [tag]);
  const text = errors[language][reason] ?? loadErrors[language][reason] ?? readErrors[language][reason];
  return text ? fillIn(text, details) : message;
}
