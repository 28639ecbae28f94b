const TIMEOUT_MS = 15_000;
const MAX_BYTES = 1 << 20;

export interface Reply {
  /** 0 where nothing answered. */
  status: number;
  ok: boolean;
  json: unknown;
  /** For a person: the status, and the start of what was said. */
  summary: string;
}

async function textOf(response: Response): Promise<string> {
  const reader = response.body?.pipeThrough(new TextDecoderStream()).getReader();
  let text = '';
  for (let chunk = await reader?.read(); chunk && !chunk.done; chunk = await reader?.read()) {
    text += chunk.value;
    if (text.length > MAX_BYTES) await reader?.cancel();
  }
  return text;
}

function jsonIn(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** Asks a platform, and never throws. It follows no redirect, which could carry a token elsewhere. */
export async function ask(url: string, init: RequestInit = {}, stopping?: AbortSignal): Promise<Reply> {
  const abort = new AbortController();
  const stop = (): void => abort.abort();
  const timer = setTimeout(stop, TIMEOUT_MS);
  stopping?.addEventListener('abort', stop);
  try {
    const response = await fetch(url, {
      ...init,
      headers: { ...init.headers, 'User-Agent': 'atalet' },
      redirect: 'manual',
      signal: abort.signal,
    });
    const text = await textOf(response);
    // Moodle may answer an error with a whole page.
    const start = text.slice(0, 20_000).replace(/<(head|script|style)\b[\s\S]*?(<\/\1>|$)|<[^<>]*>/gi, ' ');
    const words = start
      .replace(/[\s\p{Cc}\uFEFF]+/gu, ' ')
      .trim()
      .slice(0, 200)
      .replace(/\p{Cs}/gu, '');
    return {
      status: response.status,
      ok: response.ok,
      json: jsonIn(text.replace(/^\uFEFF+/, '')),
      summary: `${response.status} ${words}`.trim(),
    };
  } catch (error) {
    const cause = error instanceof Error && error.cause instanceof Error ? error.cause.message : 'no answer in time';
    return { status: 0, ok: false, json: undefined, summary: `${new URL(url).host}: ${cause}` };
  } finally {
    clearTimeout(timer);
    stopping?.removeEventListener('abort', stop);
  }
}
