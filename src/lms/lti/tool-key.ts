import { createHash, createPrivateKey, createPublicKey, generateKeyPair, type KeyObject } from 'node:crypto';
import { promisify } from 'node:util';
import { type JWTPayload, SignJWT } from 'jose';

/** The key that atalet signs with, as a tool. */
export interface ToolKey {
  id: string;
  privateKey: KeyObject;
  publicKey: KeyObject;
}

export async function newKeyPem(): Promise<string> {
  const { privateKey } = await promisify(generateKeyPair)('rsa', { modulusLength: 2048 });
  return String(privateKey.export({ type: 'pkcs8', format: 'pem' }));
}

export function readKey(pem: string): ToolKey {
  const publicKey = createPublicKey(pem);
  const id = createHash('sha256')
    .update(publicKey.export({ type: 'spki', format: 'der' }))
    .digest('hex')
    .slice(0, 20);
  return { id, publicKey, privateKey: createPrivateKey(pem) };
}

export function keySet({ id, publicKey }: ToolKey): object {
  return { keys: [{ ...publicKey.export({ format: 'jwk' }), kid: id, alg: 'RS256', use: 'sig' }] };
}

/** It is dated a little back, since a platform whose clock is behind refuses a token from its future. */
export function sign({ id, privateKey }: ToolKey, claims: JWTPayload, now: Date): Promise<string> {
  const seconds = Math.floor(now.getTime() / 1000);
  return new SignJWT({ ...claims, iat: seconds - 10, exp: seconds + 290 })
    .setProtectedHeader({ alg: 'RS256', typ: 'JWT', kid: id })
    .sign(privateKey);
}
