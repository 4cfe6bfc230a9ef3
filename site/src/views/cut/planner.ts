import type { ReactiveController, ReactiveControllerHost } from "lit";
import { solve } from "../../bridge/index.js";
import { measure } from "../../bridge/solver.js";
import type { Progress } from "../../bridge/types.js";
import { type Draft, toInstance } from "./draft.js";
import { pieceNotation } from "./piece-notation.js";
import { makePlan, type Plan } from "./plan.js";

/** What came of a run, and the draft that it was for. */
export interface Outcome {
  draft: Draft;
  plan?: Plan;
  error?: unknown;
}

/** Runs the solver for a view, one draft at a time. */
export class Planner implements ReactiveController {
  outcome?: Outcome;
  progress?: Progress;
  private run?: { draft: Draft; stopper: AbortController };
  /** A draft to plan once the view is in the document. */
  private waiting?: Draft;
  private connected = false;

  constructor(private readonly host: ReactiveControllerHost) {
    host.addController(this);
  }

  get running(): boolean {
    return this.run !== undefined;
  }

  /** Resolves with the outcome, or with nothing if a later call took over. */
  async start(draft: Draft, timeLimit?: number): Promise<Outcome | undefined> {
    this.cancel();
    if (!this.connected) {
      this.waiting = draft;
      return undefined;
    }
    const run = { draft, stopper: new AbortController() };
    this.run = run;
    const onProgress = (progress: Progress) => {
      if (this.run !== run) return;
      this.progress = progress;
      this.host.requestUpdate();
    };
    const outcome: Outcome = { draft };
    try {
      const instance = toInstance(draft);
      const measures = await measure(instance);
      const notation = await pieceNotation(instance, measures);
      const result = await solve(instance, { timeLimit, onProgress, signal: run.stopper.signal });
      outcome.plan = makePlan(instance, result, measures, notation);
    } catch (error) {
      outcome.error = error;
    }
    if (this.run !== run) return undefined;
    this.cancel();
    // A second search of the same list may be stopped before it is as good as the first.
    const isSetback = this.outcome?.draft === draft && costOf(this.outcome) < costOf(outcome);
    if (!isSetback) this.outcome = outcome;
    return this.outcome;
  }

  /** Ends the run early. Its best plan so far becomes the outcome. */
  stop(): void {
    this.run?.stopper.abort();
  }

  /** Ends the run and forgets the outcome. */
  clear(): void {
    this.cancel();
    this.outcome = undefined;
  }

  hostConnected(): void {
    this.connected = true;
    if (this.waiting) this.start(this.waiting);
  }

  hostDisconnected(): void {
    const unfinished = this.run?.draft;
    this.cancel();
    this.connected = false;
    this.waiting = unfinished;
  }

  private cancel(): void {
    this.stop();
    this.run = this.progress = this.waiting = undefined;
    this.host.requestUpdate();
  }
}

function costOf({ plan }: Outcome): number {
  return plan ? (plan.result.cost ?? plan.totals.bars) : Number.POSITIVE_INFINITY;
}
