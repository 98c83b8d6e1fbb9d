import { createPrivateKey, type KeyObject, randomBytes } from 'node:crypto';
import { EncryptJWT, errors, jwtDecrypt } from 'jose';
import { bytesToHex, getAddress, type Hex } from 'viem';
import * as z from 'zod/mini';
import { hashSchema } from '@/lib/wallet/hexSchemas';
import { type Binding, bindingSchema, type Protocol, PROTOCOLS, TICKET_MINUTES } from '../exchange';
import type { Attester } from './attester';
import { isLoopbackOrigin } from './loadAttester';
import { newKey } from './mdocContext';
import { Refused } from './Refused';
import { keyFor } from './secrets';

const ticketSchema = z.object({
  ...bindingSchema.shape,
  /** In seconds since 1970. */
  iat: z.int(),
  /** The wallet signs it. It is also the voucher's serial, so one presentation is spent once. */
  nonce: hashSchema,
  keys: z.record(z.enum(PROTOCOLS), z.record(z.string(), z.string())),
});

/** All that the server must remember of a request. The browser carries it, and cannot read it. */
export type Ticket = z.infer<typeof ticketSchema>;

/** One protocol's part of a ticket. The wallet encrypts its answer to `key`. */
export type Session = { origin: string; nonce: Hex; key: KeyObject };

export function sessionOf({ origin, nonce, keys }: Ticket, protocol: Protocol): Session {
  return { origin, nonce, key: createPrivateKey({ key: keys[protocol], format: 'jwk' }) };
}

export async function issueTicket(
  attester: Attester,
  { address, chainId, origin }: Binding,
  now: Date,
): Promise<{ ticket: Ticket; sealed: string }> {
  assertOurs(attester, { chainId, origin });
  const keys = PROTOCOLS.map((protocol) => [protocol, newKey().export({ format: 'jwk' })] as const);
  const ticket = ticketSchema.parse({
    address: getAddress(address),
    chainId,
    origin,
    iat: Math.floor(now.getTime() / 1000),
    nonce: bytesToHex(randomBytes(32)),
    keys: Object.fromEntries(keys),
  });
  const sealed = await new EncryptJWT(ticket)
    .setProtectedHeader({ alg: 'dir', enc: 'A256GCM' })
    .setExpirationTime(ticket.iat + TICKET_MINUTES * 60)
    .encrypt(keyFor(attester.secret, 'ticket'));
  return { ticket, sealed };
}

export async function openTicket(
  attester: Attester,
  sealed: string,
  binding: Binding,
  now: Date,
): Promise<Ticket> {
  const { payload } = await jwtDecrypt(sealed, keyFor(attester.secret, 'ticket'), {
    currentDate: now,
    keyManagementAlgorithms: ['dir'],
    contentEncryptionAlgorithms: ['A256GCM'],
  }).catch((error: unknown) => {
    throw new Refused(error instanceof errors.JWTExpired ? 'old-ticket' : 'bad-ticket');
  });
  const ticket = ticketSchema.parse(payload);
  // Another site or network may have been given the same secret.
  assertOurs(attester, ticket);
  if (ticket.origin !== binding.origin) throw new Refused('other-site');
  if (ticket.chainId !== binding.chainId) throw new Refused('other-chain');
  if (ticket.address !== getAddress(binding.address)) throw new Refused('other-address');
  return ticket;
}

/** A request signed for a stranger's origin would let that site ask for licences in this one's name. */
function assertOurs(attester: Attester, { origin, chainId }: Omit<Binding, 'address'>): void {
  const isOurs = attester.origin ? origin === attester.origin : isLoopbackOrigin(origin);
  if (!isOurs) throw new Refused('other-site');
  if (chainId !== attester.chainId) throw new Refused('other-chain');
}
