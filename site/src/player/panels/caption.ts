import { html, nothing, type TemplateResult } from "lit/html.js";
import { explain } from "../../i18n/explain.js";
import type { Film, Frame } from "../film.js";
import { stepSentence, verdict } from "../sentence.js";
import { wordsIn } from "../words.js";

export interface CaptionView {
  playing: boolean;
  /** Whether the viewer saw the frame's step happen. */
  stepped: boolean;
}

/** The words under the picture: the step's sentence, and at the end the verdict and any warnings. */
export function caption(
  film: Film | undefined,
  frame: Frame | undefined,
  view: CaptionView,
  language: string,
): TemplateResult {
  return html`
    <div part="caption" aria-live=${view.playing ? "off" : "polite"} aria-atomic="true">
      ${film && frame ? lines(film, frame, view, language) : nothing}
    </div>`;
}

function lines(film: Film, frame: Frame, { stepped }: CaptionView, language: string): TemplateResult {
  const finished = frame.shown === film.length;
  const sentence = !finished || stepped ? stepSentence(film, frame, language, finished) : "";
  return html`<span part="sentence">${sentence}</span> ${finished ? ending(film, language) : nothing}`;
}

function ending(film: Film, language: string): TemplateResult {
  const { headline, reason } = verdict(film, wordsIn(language));
  return html`
    <span part="verdict" class=${film.trace.result.optimal ? "proved" : ""}><b>${headline}</b> ${reason}</span>
    ${film.notices.map((notice) => html`<p part="warning">${explain(notice, language)}</p>`)}`;
}
