import { randomUUID } from 'node:crypto';
import type { JWTPayload } from 'jose';
import type { Launch } from './launch.ts';
import type { Platform } from './platform.ts';

const LTI = 'https://purl.imsglobal.org/spec/lti/claim/';

/** The claims of the answer to a deep-linking request, with one link that has a column in the grade book. */
export function chosenLink(
  platform: Platform,
  launch: Launch,
  item: { url: string; assignment: string; title: string; points: number },
): JWTPayload {
  const { url, assignment, title, points } = item;
  const link = {
    type: 'ltiResourceLink',
    url,
    title,
    custom: { assignment },
    lineItem: { label: title, scoreMaximum: points, resourceId: assignment },
  };
  return {
    iss: platform.client_id,
    aud: platform.issuer,
    nonce: randomUUID(),
    [`${LTI}message_type`]: 'LtiDeepLinkingResponse',
    [`${LTI}version`]: '1.3.0',
    [`${LTI}deployment_id`]: launch.deployment,
    'https://purl.imsglobal.org/spec/lti-dl/claim/content_items': [link],
    'https://purl.imsglobal.org/spec/lti-dl/claim/data': launch.choosing?.data,
  };
}
