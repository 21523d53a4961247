// A worker's side of a parallel job.
import { parentPort, workerData } from "node:worker_threads";
import {
  announce,
  type Assignment,
  type Board,
  claim,
  COLLECTED,
  END_OF_ROUND,
  IS_CLOSED,
  isClosed,
  type Kernel,
  NEWS_FOR_CALLER,
  NEWS_FOR_WORKERS,
  tellWorkers,
  TRAYS_PER_WORKER,
} from "./board.js";

/** A worker that has had nothing to do for so long ends, which frees the memory of its last job. */
const IDLE_MILLISECONDS = 5000;

/** Takes jobs for these kernels until none has come for a while. */
export function serve(kernels: readonly Kernel<never>[]): void {
  let retirement: NodeJS.Timeout | undefined;
  parentPort!.on("message", ({ kernel, input, board, seat }: Assignment) => {
    clearTimeout(retirement);
    retirement = setTimeout(retire, IDLE_MILLISECONDS);
    if (isClosed(board.counters)) return;
    try {
      work(kernels.find(({ name }) => name === kernel)!.start(input as never), board, seat);
    } catch {
      // The caller does the block again, and so meets the error itself.
    }
  });
}

function retire(): void {
  Atomics.store(workerData as Int32Array, 0, 1);
  parentPort!.close();
}

function work(doBlock: (block: number) => Float64Array, board: Board, seat: number): void {
  for (let turn = 0; ; turn++) {
    const tray = seat * TRAYS_PER_WORKER + (turn % TRAYS_PER_WORKER);
    const ticket = awaitTicket(board, tray);
    if (ticket === undefined) return;
    const result = doBlock(ticket % board.blockCount);
    board.trays[tray].set(result);
    board.lengths[tray] = result.length;
    Atomics.store(board.tickets, tray, ticket);
    announce(board.counters, NEWS_FOR_CALLER);
  }
}

/** Waits until the tray is free and a block is left. Gives undefined once the job is over. */
function awaitTicket(board: Board, tray: number): number | undefined {
  const { counters, tickets } = board;
  for (;;) {
    const news = Atomics.load(counters, NEWS_FOR_WORKERS);
    if (isClosed(counters)) return undefined;
    const collected = Atomics.load(counters, COLLECTED);
    const ticket = tickets[tray] < collected ? claim(board) : undefined;
    if (ticket !== undefined) return ticket;
    const isBetweenRounds = collected === Atomics.load(counters, END_OF_ROUND);
    const patience = isBetweenRounds ? IDLE_MILLISECONDS : Infinity;
    if (Atomics.wait(counters, NEWS_FOR_WORKERS, news, patience) === "timed-out") {
      tellWorkers(counters, IS_CLOSED, 1);
    }
  }
}
