import { availableParallelism, cpus } from "node:os";

export type Row = (string | number)[];

export function printMachine(): void {
  console.log(`${cpus()[0]?.model.trim()}, ${availableParallelism()} cores, Node ${process.version}\n`);
}

export function progress(text: string): void {
  process.stderr.write(process.stderr.isTTY ? `\r\x1b[K${text}` : text && `${text}\n`);
}

export function printTable(head: string[], rows: Row[]): void {
  progress("");
  const cell = (value: string | number) => (typeof value === "number" ? value.toLocaleString("en-US") : value);
  const line = (row: Row) => `| ${row.map(cell).join(" | ")} |`;
  console.log([line(head), `|${"---|".repeat(head.length)}`, ...rows.map(line), ""].join("\n"));
}

/** `met` is undefined where the options chose a run that the target does not speak of. */
export function printTargets(targets: [target: string, measured: string | number, met: boolean | undefined][]): void {
  const verdict = (met?: boolean) => (met === undefined ? "not judged: not the full run" : met ? "met" : "missed");
  printTable(
    ["Target", "Measured", "Verdict"],
    targets.map(([target, measured, met]) => [target, measured, verdict(met)]),
  );
}

/** Tells of a wrong packing, bound or proof, and fails the run. Returns whether there was one. */
export function reportFaults(name: string, faults: string[]): boolean {
  if (faults.length === 0) return false;
  progress("");
  console.error(`WRONG: ${name}: ${faults.slice(0, 3).join("; ")}`);
  process.exitCode = 1;
  return true;
}

export const duration = (ms: number) => (Math.abs(ms) < 1000 ? `${ms.toFixed(1)} ms` : `${(ms / 1000).toFixed(2)} s`);
export const megabytes = (bytes: number) => `${Math.round(bytes / 1e6)} MB`;
export const percent = (share: number) => `${(100 * share).toFixed(3)}%`;
export const count = <T>(values: T[], test: (value: T) => boolean) => values.filter(test).length;
export const median = (values: number[]) => [...values].sort((a, b) => a - b)[values.length >> 1];

export function positive(text: string, option: string): number {
  if (!/^[1-9]\d*$/.test(text)) throw new Error(`--${option} takes whole numbers from 1, not "${text}".`);
  return Number(text);
}
