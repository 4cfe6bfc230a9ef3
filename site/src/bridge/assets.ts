/** The solver's two files, for a page that carries them inside itself. */
export interface Assets {
  /** The bytes of binsight.wasm. */
  wasm(): Promise<ArrayBuffer>;
  /** The text of binsight-worker.js. */
  worker: string;
}

let inlined: Assets | undefined;

/** Makes workers start from these instead of from files. Call it before the first use of the solver. */
export function useAssets(assets: Assets): void {
  inlined = assets;
}

export function inlinedAssets(): Assets | undefined {
  return inlined;
}
