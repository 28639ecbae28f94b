import { vi } from 'vitest';

/** Waits until `check` passes. The limit is only just inside the test's own, so that a failure shows what was seen. */
export const eventually = (check, interval = 50) => vi.waitFor(check, { timeout: 170_000, interval });
