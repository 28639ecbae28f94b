/** Work that goes on beside the requests. */
export interface BackgroundJob {
  /** Runs it now, or again as soon as the present run ends. */
  wake(): void;
  /** Tells a run that is under way to stop, and waits for it. */
  stop(): Promise<void>;
}

/** Runs `work` at once and then after each pause. A failure is reported, and the next run tries again. */
export function startBackgroundJob(
  pauseMs: number,
  work: (stopping: AbortSignal) => Promise<void>,
  report: (error: unknown) => void,
): BackgroundJob {
  const stopping = new AbortController();
  let isWanted = false;
  let endPause = (): void => {};
  const loop = async (): Promise<void> => {
    while (!stopping.signal.aborted) {
      isWanted = false;
      await work(stopping.signal).catch(report);
      if (isWanted) continue;
      await new Promise<void>((resolve) => {
        const timer = setTimeout(resolve, pauseMs);
        endPause = () => {
          clearTimeout(timer);
          resolve();
        };
      });
    }
  };
  const running = loop();
  const wake = (): void => {
    isWanted = true;
    endPause();
  };
  return {
    wake,
    stop() {
      stopping.abort();
      wake();
      return running;
    },
  };
}
