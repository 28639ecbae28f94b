import { z } from 'zod';
import { at, InputError } from '../../quantities/errors.ts';
import { validate } from '../../quantities/validate.ts';
import { addressSchema, nameSchema, type Platform, SCORE_SCOPE, toolAddresses } from './platform.ts';
import { ask } from './request.ts';

const TOOL = 'https://purl.imsglobal.org/spec/lti-tool-configuration';

const configurationSchema = z.object({
  issuer: nameSchema,
  authorization_endpoint: addressSchema,
  token_endpoint: addressSchema,
  jwks_uri: addressSchema,
  registration_endpoint: addressSchema,
});

/** Canvas gives its ids as numbers in some releases. */
const id = z.union([z.string(), z.number().transform(String)]).pipe(nameSchema);
const answerSchema = z.object({ client_id: id, [TOOL]: z.object({ deployment_id: id.nullish() }).optional() });

function toolDescription(origin: string): object {
  const { login, launch, keys } = toolAddresses(origin);
  return {
    application_type: 'web',
    response_types: ['id_token'],
    grant_types: ['implicit', 'client_credentials'],
    token_endpoint_auth_method: 'private_key_jwt',
    client_name: 'atalet',
    initiate_login_uri: login,
    redirect_uris: [launch],
    jwks_uri: keys,
    // Canvas makes the grade book's column itself, and Moodle once it may take scores.
    scope: SCORE_SCOPE,
    [TOOL]: {
      domain: new URL(origin).host,
      target_link_uri: launch,
      claims: ['iss', 'sub', 'name', 'given_name', 'family_name', 'email'],
      messages: [
        {
          type: 'LtiDeepLinkingRequest',
          target_link_uri: launch,
          label: 'atalet',
          placements: ['assignment_selection', 'link_selection'],
        },
      ],
      'https://canvas.instructure.com/lti/privacy_level': 'public',
    },
  };
}

/** Registers atalet with the platform whose configuration is at `address`. */
export async function register(
  address: string,
  token: string,
  origin: string,
): Promise<{ platform: Platform; deployment?: string }> {
  if (!/^[!-~]*$/.test(token)) throw new InputError('registration_token: this is not a token.');
  // Canvas wants the token for its configuration too.
  const headers = { Accept: 'application/json', ...(token && { Authorization: `Bearer ${token}` }) };
  const fetched = await ask(
    at(['openid_configuration'], () => validate(addressSchema, address)),
    { headers },
  );
  if (!fetched.ok) throw new InputError(`the platform did not give its configuration: ${fetched.summary}`);
  const configuration = at(['configuration'], () => validate(configurationSchema, fetched.json));

  const body = JSON.stringify(toolDescription(origin));
  const posted = await ask(configuration.registration_endpoint, {
    method: 'POST',
    body,
    headers: { ...headers, 'Content-Type': 'application/json' },
  });
  if (!posted.ok) throw new InputError(`the platform refused the registration: ${posted.summary}`);
  const answer = at(['registration'], () => validate(answerSchema, posted.json));
  const { issuer, authorization_endpoint: auth_url, token_endpoint: token_url, jwks_uri: keys_url } = configuration;
  return {
    platform: { name: new URL(address).host, issuer, client_id: answer.client_id, auth_url, token_url, keys_url },
    deployment: answer[TOOL]?.deployment_id ?? undefined,
  };
}
