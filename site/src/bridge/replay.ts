import { defineError } from "./error.js";
import { FIGURE, HEAD, KINDS, type StepBatch } from "./step-log.js";
import type { Look, Measures, Move, Result, Step, Trace, TracedBin } from "./types.js";

const LEAST_MOVES_PER_KEY_FRAME = 1024;
const UNPACKED = -1;

const outOfRange = defineError("invalid-input", "step-out-of-range", "There is no step {step}; the last is {last}.");

/**
 * Makes a trace of a run's log.
 *
 * A state is, for each piece, the index of its latest move, which gives both its bin and its place in that bin.
 * A key frame is kept each time as many moves have passed as there are pieces. So key frames take no more memory
 * than the log, and a seek costs no more than listing the pieces.
 */
export function replay(log: StepBatch, result: Result, measures: Measures, itemOfPiece: Int32Array): Trace {
  const { heads, figures, moves, opened, looks } = log;
  const length = heads.length / HEAD.width;
  const head = (index: number, field: number): number => (index < 0 ? 0 : heads[index * HEAD.width + field]);
  const interval = Math.max(itemOfPiece.length, LEAST_MOVES_PER_KEY_FRAME);
  const { keyFrames, origins } = indexMoves(moves, itemOfPiece.length, interval);
  const repacks: number[] = [];
  for (let index = 0; index < length; index++) if (KINDS[head(index, HEAD.kind)] === "repack") repacks.push(index);

  function checked(value: number, last: number): number {
    if (Number.isInteger(value) && value >= 0 && value <= last) return value;
    throw outOfRange({ step: value, last });
  }

  function step(index: number): Step {
    const kind = KINDS[head(checked(index, length - 1), HEAD.kind)];
    const [a, b, bins] = [head(index, HEAD.a), head(index, HEAD.b), head(index, HEAD.bins)];
    const figure = (field: number): number => figures[index * FIGURE.width + field];
    const moved: Move[] = [];
    for (let move = head(index - 1, HEAD.moves); move < head(index, HEAD.moves); move++) {
      const piece = moves[2 * move];
      moved.push({ piece, item: itemOfPiece[piece], from: origins[move], to: moves[2 * move + 1] });
    }
    const binsBefore = head(index - 1, HEAD.bins);
    return {
      kind,
      moves: moved,
      between: { place: [a], exchange: [a, b], repack: [] }[kind],
      ...(kind === "place" && bins > binsBefore && { opened: a }),
      ...(kind === "exchange" && bins < binsBefore && { emptied: moved[0].from }),
      bins,
      objective: figure(FIGURE.objective),
      evaluations: figure(FIGURE.evaluations),
      lowerBound: figure(FIGURE.lowerBound),
      ...(result.cost !== undefined && { cost: figure(FIGURE.cost) }),
    };
  }

  function binsAt(steps: number): TracedBin[] {
    const done = head(checked(steps, length) - 1, HEAD.moves);
    const frame = Math.floor(done / interval);
    const latest = keyFrames[frame].slice();
    for (let move = frame * interval; move < done; move++) latest[moves[2 * move]] = move;
    const firstBin = head((repacks.findLast((index) => index < steps) ?? 0) - 1, HEAD.opened);
    const types = opened.subarray(firstBin, head(steps - 1, HEAD.opened));
    const bins = Array.from(types, (type, id): TracedBin => ({ id, type, pieces: [] }));
    for (const move of latest.sort()) if (move !== UNPACKED) bins[moves[2 * move + 1]].pieces.push(moves[2 * move]);
    return bins.filter((bin) => bin.pieces.length > 0);
  }

  function looksBefore(index: number): Look[] {
    const end = checked(index, length) === length ? looks.length / 3 : head(index, HEAD.looks);
    const found: Look[] = [];
    for (let look = head(index - 1, HEAD.looks); look < end; look++) {
      found.push({ between: [looks[3 * look], looks[3 * look + 1]], evaluations: looks[3 * look + 2] });
    }
    return found;
  }

  const stateAt = (steps: number): number[][] => binsAt(steps).map((bin) => bin.pieces.map((p) => itemOfPiece[p]));
  return { result, length, measures, itemOfPiece, step, stateAt, binsAt, looksBefore };
}

/** Plays all moves once, for the key frames and for the bin that each move leaves. */
function indexMoves(moves: Int32Array, pieces: number, interval: number) {
  const latest = new Int32Array(pieces).fill(UNPACKED);
  const keyFrames = [latest.slice()];
  const origins = new Int32Array(moves.length / 2);
  for (let move = 0; move < origins.length; move++) {
    const piece = moves[2 * move];
    origins[move] = latest[piece] === UNPACKED ? UNPACKED : moves[2 * latest[piece] + 1];
    latest[piece] = move;
    if ((move + 1) % interval === 0) keyFrames.push(latest.slice());
  }
  return { keyFrames, origins };
}
