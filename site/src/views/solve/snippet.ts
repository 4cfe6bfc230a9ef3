import type { Instance } from "../../bridge/types.js";
import type { SolveState } from "./state.js";

const ESCAPES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;", "'": "&#39;" };

type Attributes = Record<string, unknown>;

/** The player's two lines for a state. With `src`, the instance is read from that file. */
export function playerSnippet({ instance, options, step }: SolveState, script: string, src?: string): string {
  const player = element("binsight-player", { ...(src ? { src } : instanceAttributes(instance)), ...options, step });
  return `${element("script", { type: "module", src: script })}\n${player}`;
}

export function iframeSnippet(src: string, title: string): string {
  return element("iframe", { src, title, width: "100%", height: 520, frameborder: 0, loading: "lazy" });
}

function instanceAttributes(instance: Instance): Attributes {
  const { capacity, items, kerf, trim, maxItems, classLimits, limits, conflicts, binTypes } = instance;
  const isList = items.every((item) => typeof item !== "object" && /^\d+$/.test(String(item)));
  return {
    capacity,
    items: isList ? items.join(" ") : items,
    kerf,
    trim,
    maxItems,
    classLimits,
    limits,
    conflicts,
    binTypes,
  };
}

function element(tag: string, attributes: Attributes): string {
  const written = Object.entries(attributes)
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => ` ${name.replace(/[A-Z]/g, "-$&").toLowerCase()}=${quoted(value)}`);
  return `<${tag}${written.join("")}></${tag}>`;
}

/** JSON goes in single quotes, where it stays readable. */
function quoted(value: unknown): string {
  const escaped = (text: string, special: RegExp) => text.replace(special, (character) => ESCAPES[character]);
  return typeof value === "object"
    ? `'${escaped(JSON.stringify(value), /[&<>']/g)}'`
    : `"${escaped(String(value), /[&<>"]/g)}"`;
}
