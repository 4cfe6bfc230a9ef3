import { askEncoding, badHint, mixedEncoding, wrongEncoding } from "./errors.js";

export interface Decoded {
  text: string;
  encoding: string;
}

/** Turns bytes into text: by the hint, a byte-order mark, or the one encoding in which they make sense. */
export function decode(bytes: Uint8Array, hinted?: string): Decoded {
  const encoding = hinted ?? markedEncoding(bytes);
  if (encoding) {
    const text = decodeAs(encoding, bytes);
    if (text === undefined) throw wrongEncoding({ encoding, hint: "encoding" });
    return { text, encoding };
  }
  const text = decodeAs("utf-8", bytes);
  return text === undefined ? decodeLegacy(bytes) : { text, encoding: "utf-8" };
}

function decodeAs(encoding: string, bytes: Uint8Array): string | undefined {
  let decoder: TextDecoder;
  try {
    decoder = new TextDecoder(encoding, { fatal: true });
  } catch {
    throw badHint({ name: "encoding", value: `“${encoding}”`, expected: '"utf-8" | "windows-1252" | "shift_jis" | …' });
  }
  try {
    // Unless it streams, Node 20 reads Windows-1252 as Latin-1.
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    return undefined;
  }
}

function markedEncoding(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  // Without a mark, UTF-16 shows in its digits and line ends: every other byte is zero.
  const top = bytes.subarray(0, 4096);
  const zeros = [0, 0];
  for (const [i, byte] of top.entries()) if (byte === 0) zeros[i % 2]++;
  const [even, odd] = zeros;
  if (bytes.length % 2 || Math.max(even, odd) < Math.max(top.length / 16, 4 * Math.min(even, odd), 1)) return undefined;
  return odd > even ? "utf-16le" : "utf-16be";
}

/** Where the punctuation of Windows-1252 stands in real text. Shift_JIS uses the same bytes to start characters. */
const WESTERN_PUNCTUATION = /(?<=[\wÀ-ÿ¼-¾])[’”…™]|(?<![\wÀ-ÿ])[‘„“](?=[\wÀ-ÿ])|[–—•](?![^\s\d])|€|[œŒ](?=[uid])/g;
const NOT_WESTERN = /[^\0-\x7f\xa0-\xff]|[\xa1-\xff]{4}/;
const JAPANESE_WORD = /[\u3001-\u30ff\uff01-\uff5e]|[\u4e00-\u9fff]{2}/;
const WESTERN_WORD = /[a-z][À-ÿ]|[À-ÿ][a-z]{2}/i;

function decodeLegacy(bytes: Uint8Array): Decoded {
  const western = decodeAs("windows-1252", bytes) ?? "";
  const japanese = decodeAs("shift_jis", bytes);
  const looksWestern = !NOT_WESTERN.test(western.replace(WESTERN_PUNCTUATION, " "));
  const looksJapanese =
    japanese !== undefined &&
    (looksWestern ? JAPANESE_WORD.test(japanese) && !WESTERN_WORD.test(western) : hasJapaneseLeads(western, japanese));
  // A file with zero bytes is no text at all, which the core reports.
  if (bytes.includes(0)) return { text: western, encoding: "windows-1252" };
  if (looksWestern && !looksJapanese) {
    refuseSpoiltUtf8(bytes);
    return { text: western, encoding: "windows-1252" };
  }
  if (looksJapanese && !looksWestern) return { text: japanese, encoding: "shift_jis" };
  throw askEncoding({ hint: "encoding" });
}

/** One stray byte must not turn every é of a UTF-8 file into Ã©. */
function refuseSpoiltUtf8(bytes: Uint8Array): void {
  const text = new TextDecoder().decode(bytes);
  if (!/[¡-ſ]/.test(text)) return;
  const line = text.slice(0, text.indexOf("\uFFFD")).split("\n").length;
  throw mixedEncoding({ line, hint: "encoding" }, { line });
}

/** Kana and the common kanji start with a byte under 0xA0; Cyrillic or Greek text that happens to decode has none. */
function hasJapaneseLeads(western: string, japanese: string): boolean {
  return /[^\0-\x7f\xa0-\xff]/.test(western) || !/[\u4e00-\u9fff\ue000-\uf8ff｡-ｦ]/.test(japanese);
}
