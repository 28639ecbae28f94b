import { createRemoteJWKSet, errors, type JWTVerifyGetKey, jwtVerify } from 'jose';
import { z } from 'zod';
import { at, InputError } from '../../quantities/errors.ts';
import { validate } from '../../quantities/validate.ts';
import { addressSchema, nameSchema, type Platform, SCORE_SCOPE } from './platform.ts';

const CLOCK_TOLERANCE_S = 15;

/** Claims that only make things nicer are dropped if they are odd, and do not stop the launch. */
const extra = z.string().optional().catch(undefined);

/** By the last word of each claim's name. */
const claimsSchema = z.object({
  sub: nameSchema,
  version: z.literal('1.3.0'),
  message_type: z.enum(['LtiResourceLinkRequest', 'LtiDeepLinkingRequest']),
  deployment_id: nameSchema,
  roles: z.array(z.string()),
  context: z.object({ id: nameSchema }).optional(),
  resource_link: z.object({ id: nameSchema }).optional(),
  deep_linking_settings: z.object({ deep_link_return_url: addressSchema, data: z.unknown().optional() }).optional(),
  endpoint: z.object({ scope: z.array(z.string()).nullish(), lineitem: addressSchema.nullish() }).optional(),
  custom: z.object({ assignment: extra }).optional().catch(undefined),
  lis: z.object({ person_sourcedid: extra }).optional().catch(undefined),
  launch_presentation: z.object({ locale: extra }).optional().catch(undefined),
  locale: extra,
  name: extra,
  given_name: extra,
  family_name: extra,
  email: extra,
});

/** What a platform has vouched for. It is plain JSON. */
export interface Launch {
  user: { sub: string; name: string; email?: string; listId?: string };
  role: 'instructor' | 'learner' | 'other';
  locale?: string;
  deployment: string;
  /** The LMS's course, within the deployment. */
  context: string;
  /** For a link that is being opened: its id, the assignment that it names, and where its scores go. */
  link?: { id: string; assignment?: string; lineItem?: string };
  /** For an instructor who is choosing what a new link is to open. */
  choosing?: { returnUrl: string; data?: unknown };
}

/** Only a role in this course counts. Canvas also lists `Instructor` for anyone who teaches anywhere in the institution. */
function roleIn(roles: readonly string[]): Launch['role'] {
  const has = (names: string): boolean =>
    roles.some((role) =>
      new RegExp(`^(http://purl\\.imsglobal\\.org/vocab/lis/v2/membership#)?(${names})$`).test(role),
    );
  return has('Instructor|ContentDeveloper') ? 'instructor' : has('Learner') ? 'learner' : 'other';
}

function launchIn(payload: object): Launch {
  const short = Object.entries(payload).map(([name, value]) => [
    name.replace(/^https:\/\/purl\.imsglobal\.org\/spec\/lti(-ags|-dl)?\/claim\//, ''),
    value,
  ]);
  const claims = at(['token'], () =>
    validate(claimsSchema, Object.fromEntries(short.filter(([, value]) => value !== null))),
  );
  const {
    sub,
    email,
    deployment_id: deployment,
    endpoint,
    resource_link: link,
    deep_linking_settings: settings,
  } = claims;
  const name = claims.name ?? [claims.given_name, claims.family_name].filter(Boolean).join(' ');
  const common = {
    // A variable that the platform could not fill in comes as its own name.
    user: { sub, name, email, listId: claims.lis?.person_sourcedid?.replace(/^\$.*/, '') || undefined },
    role: roleIn(claims.roles),
    locale: claims.launch_presentation?.locale ?? claims.locale,
    deployment,
    context: JSON.stringify([deployment, claims.context?.id ?? '']),
  };
  const isChoosing = claims.message_type === 'LtiDeepLinkingRequest';
  if (isChoosing && settings)
    return { ...common, choosing: { returnUrl: settings.deep_link_return_url, data: settings.data } };
  if (isChoosing || !link)
    throw new InputError(`the token has no ${isChoosing ? 'deep_linking_settings' : 'resource_link'}.`);
  const lineItem = endpoint?.scope?.includes(SCORE_SCOPE) ? (endpoint.lineitem ?? undefined) : undefined;
  return { ...common, link: { id: link.id, assignment: claims.custom?.assignment, lineItem } };
}

const keySets = new Map<string, JWTVerifyGetKey>();

/** Platforms rotate their keys, so an unknown `kid` fetches them again at once. */
function keysAt(url: string): JWTVerifyGetKey {
  const keys = keySets.get(url) ?? createRemoteJWKSet(new URL(url), { cooldownDuration: 0, timeoutDuration: 10_000 });
  keySets.set(url, keys);
  return keys;
}

function faultOf(error: unknown): string {
  if (error instanceof errors.JWTExpired)
    return "the token has expired. If that goes on, compare the two servers' clocks.";
  if (error instanceof errors.JWTClaimValidationFailed)
    return `the token's "${error.claim}" is not the one that is registered.`;
  const forged = [
    errors.JWSSignatureVerificationFailed,
    errors.JWKSNoMatchingKey,
    errors.JOSEAlgNotAllowed,
    errors.JWSInvalid,
    errors.JWTInvalid,
  ];
  return forged.some((kind) => error instanceof kind)
    ? "the token's signature is not the platform's."
    : "the platform's keys could not be fetched.";
}

/** Checks a platform's `id_token` against the nonce of the login that asked for it. The deployment is the caller's to check. */
export async function verifyLaunch(token: string, platform: Platform, nonce: string, now: Date): Promise<Launch> {
  const { issuer, client_id: audience } = platform;
  const rules = {
    issuer,
    audience,
    algorithms: ['RS256'],
    requiredClaims: ['exp'],
    currentDate: now,
    clockTolerance: CLOCK_TOLERANCE_S,
  };
  const { payload } = await jwtVerify(token, keysAt(platform.keys_url), rules).catch((error: unknown) => {
    throw new InputError(faultOf(error));
  });
  const party = payload.azp ?? ([payload.aud].flat().length === 1 ? audience : undefined);
  if (party !== audience) throw new InputError('the token\'s "azp" is not the one that is registered.');
  if (payload.nonce !== nonce) throw new InputError("the token's nonce is not this login's.");
  return launchIn(payload);
}
