import { effectOf, type OwnWrite, type RevokeReason, type Write } from '../write';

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
};

/** What a write did, whoever paid. It says nothing of whether a claim verifies. */
export function describeLanded(write: Write): string {
  if (write.kind === 'markCompromisedFor') return 'The key is marked as compromised.';
  return write.kind === 'setRecordFor' ? 'The record is saved.' : RESULTS[effectOf(write).kind];
}
