import { z } from 'zod';

const LOOPBACK = /^(localhost|127\.\d+\.\d+\.\d+|\[::1\])$/;

function isSafeAddress(text: string): boolean {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  return url !== undefined && (url.protocol === 'https:' || (url.protocol === 'http:' && LOOPBACK.test(url.hostname)));
}

/** Tokens and grades travel to these, so plain HTTP will do only within one machine. */
export const addressSchema = z
  .string()
  .trim()
  .max(2000)
  .regex(/^\P{Cc}*$/u)
  .refine(isSafeAddress, 'give an address that begins with https://.');

export const nameSchema = z
  .string()
  .trim()
  .min(1)
  .max(255)
  .regex(/^[^\p{Cc}\p{Cs}]*$/u, 'give one line of text.');

/** One registration of atalet in an LMS. All hosted Canvas sites share an issuer, so it takes the client id to tell them apart. */
export const platformSchema = z.object({
  name: nameSchema,
  issuer: nameSchema,
  client_id: nameSchema,
  auth_url: addressSchema,
  token_url: addressSchema,
  keys_url: addressSchema,
});

export type Platform = z.infer<typeof platformSchema>;

/** Our own addresses, which a platform is told. */
export function toolAddresses(origin: string): Record<'login' | 'launch' | 'keys', string> {
  return { login: `${origin}/lti/login`, launch: `${origin}/lti/launch`, keys: `${origin}/lti/keys` };
}

export const SCORE_SCOPE = 'https://purl.imsglobal.org/spec/lti-ags/scope/score';
