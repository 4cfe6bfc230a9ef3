import messages from "messages:cut";
import { html } from "lit";
import { customElement } from "lit/decorators.js";
import { View } from "../../app/view.js";
import { translator } from "../../i18n/translate.js";

@customElement("binsight-cut-view")
export class CutView extends View<object> {
  snapshot(): object {
    return {};
  }

  restore(): void {}

  protected override render() {
    return html`<h1>${translator<"cut">(messages, this.language)("title")}</h1>`;
  }
}
