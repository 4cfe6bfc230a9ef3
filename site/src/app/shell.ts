import messages from "messages:page";
import { html } from "lit";
import { customElement, state } from "lit/decorators.js";
import { pickLanguage, translator } from "../i18n/translate.js";
import { VIEW_NAMES, type ViewName } from "./document.js";
import { PageElement } from "./view.js";

@customElement("binsight-app")
export class Shell extends PageElement {
  @state() private name: ViewName = "solve";
  private view!: PageElement;

  override connectedCallback(): void {
    super.connectedCallback();
    this.language = pickLanguage(messages, navigator.languages);
    addEventListener("hashchange", () => this.route());
    this.route();
  }

  private route(): void {
    this.name = VIEW_NAMES.find((name) => location.hash === `#/${name}`) ?? "solve";
    this.view = document.createElement(`binsight-${this.name}-view`) as PageElement;
  }

  protected override render() {
    const t = translator<"page">(messages, this.language);
    document.documentElement.lang = this.view.language = this.language;
    return html`<header class="masthead">
        <nav class="tabs">
          ${VIEW_NAMES.map((name) => html`<a href="#/${name}" aria-current=${name === this.name ? "page" : "false"}>${t(`view.${name}`)}</a>`)}
        </nav>
      </header>
      <main>${this.view}</main>`;
  }
}
