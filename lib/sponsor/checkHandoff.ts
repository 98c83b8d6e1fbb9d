import { bytesToHex } from 'viem';
import { activeClaim, type Claim } from '@/lib/registry/claim';
import type { ChainClient } from '@/lib/registry/createChainClient';
import { readClaims } from '@/lib/registry/readClaims';
import { readOne } from '@/lib/registry/readTogether';
import { nonceOf, signatureBytesOf } from '@/lib/registry/views';
import { NETWORKS } from '@/lib/settings/networks';
import { hasLanded } from '@/lib/write/hasLanded';
import {
  isPassing,
  judgeWrite,
  type WriteRefusal,
  type WriteVerdict,
} from '@/lib/write/judgeWrite';
import type { Write, WriteSources } from '@/lib/write/write';
import { type Handoff, isPermission, type Permission, writeOf } from './handoff';
import { typedDataOf } from './permission';

/** `early` when its nonce is still to come. `used` when the registry already shows the change. */
type PermissionFault = 'altered' | 'early' | 'cancelled' | 'expired';
type ClaimFault = 'no-such-claim' | 'claim-ended' | 'claim-active';

export type HandoffFault =
  | { state: 'other-chain' | 'used' | PermissionFault | ClaimFault }
  | { state: 'refused' | 'unreachable'; refusal: WriteRefusal };

export type HandoffState = ({ state: 'good'; write: Write } & WriteVerdict) | HandoffFault;

/** Whether a hand-off can be sent now, and as which write, or else why not. It needs no wallet. */
export async function checkHandoff(
  sources: WriteSources,
  handoff: Handoff,
  now: Date,
): Promise<HandoffState> {
  const { client } = sources;
  if (NETWORKS[handoff.network].chainId !== client.chain.id) return { state: 'other-chain' };
  const found = await askRegistry(client, handoff, now).catch((): HandoffFault => ({
    state: 'unreachable',
    refusal: { reason: 'chain-unreachable' },
  }));
  if ('state' in found) return found;
  const verdict = await judgeWrite(sources, found.write, now);
  const { refusal } = verdict;
  if (!refusal) return { state: 'good', ...found, ...verdict };
  return { state: isPassing(refusal) ? 'unreachable' : 'refused', refusal };
}

/** The part of the check that only reads the registry, and is light enough to repeat. It throws in an outage. */
export async function askRegistry(
  client: ChainClient,
  handoff: Handoff,
  now: Date,
): Promise<{ write: Write } | HandoffFault> {
  // The nonce is read first, so that a payment between the reads does not look like a cancellation.
  const fault = isPermission(handoff) ? await faultInPermission(client, handoff, now) : undefined;
  if (fault === 'altered' || fault === 'early') return { state: fault };
  const claims = await readClaims(client, handoff.owner);
  const misfit = faultInClaim(handoff, claims);
  if (misfit === 'no-such-claim') return { state: misfit };

  const stored = handoff.op === 'update-key' && (await readOne(client, signatureBytesOf(handoff)));
  const write = writeOf(handoff, stored ? bytesToHex(stored) : undefined);
  const isDone =
    handoff.op === 'attest'
      ? activeClaim(claims, handoff.owner, handoff.fingerprint)
      : await hasLanded(client, write, { blockTag: 'latest' });
  const state = isDone ? 'used' : (fault ?? misfit);
  return state ? { state } : { write };
}

async function faultInPermission(
  client: ChainClient,
  permission: Permission,
  now: Date,
): Promise<PermissionFault | undefined> {
  const { owner, authorization } = permission;
  const [nonce, isSigned] = await Promise.all([
    readOne(client, nonceOf(owner)),
    client.verifyTypedData({
      ...typedDataOf(permission, authorization),
      address: owner,
      signature: authorization.signature,
    }),
  ]);
  if (!isSigned) return 'altered';
  if (nonce > authorization.nonce) return 'cancelled';
  if (now.getTime() > authorization.deadline * 1000) return 'expired';
  return nonce < authorization.nonce ? 'early' : undefined;
}

function faultInClaim(handoff: Handoff, claims: readonly Claim[]): ClaimFault | undefined {
  if (handoff.op === 'attest') return undefined;
  const claim = claims[handoff.index];
  // These calls go by the index alone, so the fingerprint beside it could name any key.
  const isNamed = handoff.op === 'reattest' || claim?.fingerprint === handoff.fingerprint;
  if (!claim || !isNamed) return 'no-such-claim';
  const isActive = claim.state === 'active';
  if (handoff.op === 'mark-compromised') return isActive ? 'claim-active' : undefined;
  const clears = handoff.op === 'set-record' && handoff.value === '';
  return isActive || clears ? undefined : 'claim-ended';
}
