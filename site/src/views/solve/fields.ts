import { html, nothing } from "lit";
import { live } from "lit/directives/live.js";
import type { Size } from "../../bridge/types.js";

interface Field<Value> {
  label: string;
  meaning?: string;
  placeholder?: string;
  disabled?: boolean;
  onInput(value: Value): void;
}

/** A field whose text goes to the solver as it is. */
export function textField(field: Field<string> & { value: Size | undefined }) {
  return labelled(
    field,
    html`<input
      autocomplete="off"
      spellcheck="false"
      placeholder=${field.placeholder ?? nothing}
      ?disabled=${field.disabled}
      .value=${live(String(field.value ?? ""))}
      @input=${(event: Event) => field.onInput((event.target as HTMLInputElement).value)}
    />`,
  );
}

interface NumberField extends Field<number | undefined> {
  value: number | undefined;
  min: number;
  max: number;
  step?: number | "any";
  required?: boolean;
  /** Shown while the field holds anything else. */
  expected: string;
}

/** A field that reports only numbers within its range. Other text stays, with a message beside it. */
export function numberField(field: NumberField) {
  const onInput = (event: Event) => {
    const input = event.target as HTMLInputElement;
    input.ariaInvalid = input.validity.valid ? null : "true";
    if (input.validity.valid) field.onInput(input.value === "" ? undefined : input.valueAsNumber);
  };
  return labelled(
    field,
    html`<input
      type="number"
      min=${field.min}
      max=${field.max}
      step=${field.step ?? 1}
      placeholder=${field.placeholder ?? nothing}
      ?required=${field.required}
      .value=${String(field.value ?? "")}
      @input=${onInput}
    />`,
    field.expected,
  );
}

export function selectField<Value extends string>(field: Field<Value> & { value: Value; choices: [Value, string][] }) {
  return labelled(
    field,
    html`<select @change=${(event: Event) => field.onInput((event.target as HTMLSelectElement).value as Value)}>
      ${field.choices.map(([value, name]) => html`<option value=${value} .selected=${live(value === field.value)}>${name}</option>`)}
    </select>`,
  );
}

function labelled({ label, meaning }: Pick<Field<never>, "label" | "meaning">, control: unknown, expected?: string) {
  return html`<div class="setting">
    <label class="field"><span>${label}</span>${control}</label>
    ${expected ? html`<p class="error expected" role="alert">${expected}</p>` : nothing}
    ${meaning ? html`<p class="hint">${meaning}</p>` : nothing}
  </div>`;
}
