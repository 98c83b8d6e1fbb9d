import { formatGwei } from 'viem';
import { formatDollars } from '@/lib/text/format';
import type { Quote } from '../quoteWrite';
import { effectOf, type KeyWrite, type OwnWrite, type RevokeReason, type Write } from '../write';

export const REASON_WORDS: Record<RevokeReason, string> = {
  retired: 'Retired: I no longer use this key',
  compromised: 'Compromised: someone else may hold this key',
  other: 'Another reason',
  '': 'No reason given',
};

const RESULTS: Record<OwnWrite['kind'], string> = {
  attest: 'The claim is stored.',
  reattest: 'The claim is replaced.',
  updateKey: 'The stored key is updated.',
  revoke: 'The claim is revoked.',
  setRecords: 'The records are saved.',
  cancelAuthorization: 'Your sponsor links are cancelled.',
  token: 'The change to your token is made.',
};

/** What a write did, whoever paid. It says nothing of whether a claim verifies. */
export function describeLanded(write: Write): string {
  if (write.kind === 'markCompromisedFor') return 'The key is marked as compromised.';
  return write.kind === 'setRecordFor' ? 'The record is saved.' : RESULTS[effectOf(write).kind];
}

export const FOR_EVER = {
  revoke:
    'This ends the claim, and cannot be undone. Anyone can still see it, marked as revoked, with the reason that you give. It also cancels any sponsor link of yours that is still unused.',
  compromised:
    'This address can never claim the key again, and every other claim on it loses its green check, yours included. If it is your wallet that was stolen, and not the key, choose another reason.',
};

export function describeEffect(write: Exclude<KeyWrite, { kind: 'attest' }>): string {
  if (write.kind === 'updateKey') {
    return 'This only updates the stored copy of your key. The old copy stays in Ethereum’s history.';
  }
  const records = write.keepRecords === false ? 'do not move' : 'move';
  return `This replaces your earlier claim, which stays in the history. Your records ${records} to the new one, and any sponsor link of yours that is still unused is cancelled.`;
}

export function describeGas({ gas, gasPrice, fee }: Quote, ethPrice?: number): string {
  const gwei = Number(formatGwei(gasPrice)).toLocaleString('en', { maximumSignificantDigits: 3 });
  const dollars = ethPrice ? `${formatDollars(fee, ethPrice)} · ` : '';
  return `${dollars}${gas.toLocaleString('en')} gas at ${gwei} gwei`;
}
