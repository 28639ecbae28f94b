import { randomUUID } from 'node:crypto';
import { z } from 'zod';
import { type Platform, SCORE_SCOPE } from './platform.ts';
import { ask, type Reply } from './request.ts';
import { sign, type ToolKey } from './tool-key.ts';

export interface Score {
  lineItem: string;
  sub: string;
  score: number;
  max: number;
  /** Whether every problem has been handed in. */
  isComplete: boolean;
}

/**
 * `early`: the platform wants a later timestamp. `down`: nothing would get through to it now. `failing`: this score may
 * later. `refused`: it never will, until somebody changes something.
 */
export interface Delivery {
  outcome: 'sent' | 'early' | 'down' | 'failing' | 'refused';
  fault: string;
}

export interface Sender {
  key: ToolKey;
  now(): Date;
  stopping?: AbortSignal;
}

const tokenSchema = z.object({ access_token: z.string().regex(/^[!-~]+$/), expires_in: z.coerce.number().catch(3600) });
const tokens = new Map<string, { token: string; until: number }>();
const tokenKey = ({ token_url, client_id }: Platform): string => `${token_url} ${client_id}`;

async function accessToken(platform: Platform, { key, now, stopping }: Sender): Promise<string | Reply> {
  const kept = tokens.get(tokenKey(platform));
  if (kept && kept.until > now().getTime()) return kept.token;
  const { client_id: client, token_url: aud } = platform;
  const body = new URLSearchParams({
    grant_type: 'client_credentials',
    client_assertion_type: 'urn:ietf:params:oauth:client-assertion-type:jwt-bearer',
    client_assertion: await sign(key, { iss: client, sub: client, aud, jti: randomUUID() }, now()),
    scope: SCORE_SCOPE,
  });
  const reply = await ask(aud, { method: 'POST', body }, stopping);
  const { data } = tokenSchema.safeParse(reply.json);
  if (!reply.ok || !data) return reply;
  tokens.set(tokenKey(platform), { token: data.access_token, until: now().getTime() + 1000 * (data.expires_in - 60) });
  return data.access_token;
}

/** Moodle's line items have a query, which stays at the end. */
function scoresAddress(lineItem: string): string {
  const url = new URL(lineItem);
  url.pathname = `${url.pathname.replace(/\/$/, '')}/scores`;
  return url.href;
}

function outcomeOf({ ok, status, summary }: Reply): Delivery['outcome'] {
  if (ok) return 'sent';
  if (status === 409 || (status === 400 && /timestamp/i.test(summary))) return 'early';
  // Canvas throttles with a 403.
  if ([0, 429, 502, 503, 504].includes(status) || (status === 403 && /rate limit/i.test(summary))) return 'down';
  return status >= 500 || [401, 408].includes(status) ? 'failing' : 'refused';
}

export async function sendScore(
  platform: Platform,
  { lineItem, sub, score, max, isComplete }: Score,
  sender: Sender,
): Promise<Delivery> {
  const token = await accessToken(platform, sender);
  if (typeof token !== 'string') return { outcome: 'down', fault: `No access token: ${token.summary}` };
  const body = JSON.stringify({
    userId: sub,
    scoreGiven: score,
    scoreMaximum: max,
    timestamp: sender.now().toISOString(),
    activityProgress: isComplete ? 'Completed' : 'InProgress',
    // Anything else would erase the grade, even while an answer waits for the instructor.
    gradingProgress: 'FullyGraded',
    // Canvas would otherwise count each score as an attempt.
    'https://canvas.instructure.com/lti/submission': { new_submission: false },
  });
  const headers = { Authorization: `Bearer ${token}`, 'Content-Type': 'application/vnd.ims.lis.v1.score+json' };
  const reply = await ask(scoresAddress(lineItem), { method: 'POST', headers, body }, sender.stopping);
  if (reply.status === 401) tokens.delete(tokenKey(platform));
  return { outcome: outcomeOf(reply), fault: reply.ok ? '' : reply.summary };
}
