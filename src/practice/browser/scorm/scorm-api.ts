/** SCORM 1.2's run-time, which the LMS puts in a window above ours. */
interface Api {
  LMSInitialize(nothing: ''): unknown;
  LMSGetValue(name: string): unknown;
  LMSSetValue(name: string, value: string): unknown;
  LMSCommit(nothing: ''): unknown;
  LMSFinish(nothing: ''): unknown;
}

export interface Lms {
  read(name: string): string;
  /** Returns whether the LMS says that it has stored them all. */
  store(values: Record<string, string>): boolean;
  finish(): void;
}

function apiAbove(start: Window | null): Api | undefined {
  for (let frame = start; frame; frame = frame.parent === frame ? null : frame.parent) {
    try {
      const api: Api | undefined = Reflect.get(frame, 'API');
      if (api) return api;
    } catch {
      // A window of another origin.
    }
  }
  return undefined;
}

/** HHHH:MM:SS. */
function timeSpan(ms: number): string {
  const seconds = Math.floor(ms / 1000);
  return [Math.min(9999, Math.floor(seconds / 3600)), Math.floor(seconds / 60) % 60, seconds % 60]
    .map((it) => String(it).padStart(2, '0'))
    .join(':');
}

/** Undefined where the page was opened outside an LMS. */
export function connect(): Lms | undefined {
  const api = apiAbove(window) ?? apiAbove(window.opener) ?? apiAbove(window.top?.opener);
  const isTrue = (answer: unknown): boolean => String(answer) === 'true';
  if (!api) return undefined;
  // After a reload of our frame alone the LMS may refuse a second start, and still answer.
  if (!isTrue(api.LMSInitialize('')) && !api.LMSGetValue('cmi.core.student_id')) return undefined;
  return {
    read: (name) => String(api.LMSGetValue(name) ?? ''),
    store(values) {
      // "suspend" asks the LMS to give the work back next time.
      const all = { ...values, 'cmi.core.exit': 'suspend', 'cmi.core.session_time': timeSpan(performance.now()) };
      const taken = Object.entries(all).map(([name, value]) => isTrue(api.LMSSetValue(name, value)));
      return isTrue(api.LMSCommit('')) && taken.every(Boolean);
    },
    finish: () => void api.LMSFinish(''),
  };
}
