import type { ReactiveController, ReactiveControllerHost } from "lit";
import { createSolver } from "../../bridge/solver.js";
import type { Experiment } from "./experiment/experiment.js";
import { runExperiment } from "./experiment/run.js";

/** Every redraw takes a core from the workers, so results are shown in batches. */
const REDRAW_MS = 500;

/** Runs one experiment at a time on a pool of its own, which lasts only as long as the run. */
export class Runner implements ReactiveController {
  status: "idle" | "running" | "stopped" | "failed" | "done" = "idle";
  problem: unknown;
  private stopper?: AbortController;

  constructor(private readonly host: ReactiveControllerHost) {
    host.addController(this);
  }

  async run(experiment: Experiment, workers: number): Promise<void> {
    this.stop();
    this.stopper = new AbortController();
    const { signal } = this.stopper;
    const solver = createSolver(workers);
    const redraws = setInterval(() => this.host.requestUpdate(), REDRAW_MS);
    this.enter("running");
    try {
      await runExperiment(experiment, solver, { workers, signal });
      if (!signal.aborted) this.enter("done");
    } catch (problem) {
      if (!signal.aborted) this.enter("failed", problem);
    } finally {
      clearInterval(redraws);
      solver.close();
    }
  }

  stop(): void {
    this.stopper?.abort();
    if (this.status === "running") this.enter("stopped");
  }

  hostDisconnected(): void {
    this.stop();
  }

  private enter(status: Runner["status"], problem?: unknown): void {
    this.status = status;
    this.problem = problem;
    this.host.requestUpdate();
  }
}
