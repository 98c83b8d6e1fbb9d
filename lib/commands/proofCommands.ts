import { ripemd160 } from '@noble/hashes/legacy';
import { bytesToHex, utf8ToBytes } from '@noble/hashes/utils';
import type { Command } from './command';
import { commandOf } from './quote';

const PROOF_NOTATION = 'proof@thurin.id';

/** With no `userId`, or one that the person's keyring lacks, gpg gives it to every user ID. */
export function addProof(fingerprint: string, userId: string | undefined, uri: string): Command {
  return editNotation(fingerprint, userId, `${PROOF_NOTATION}=${uri}`);
}

/** gpg asks "Proceed?" once for each user ID that has the proof. */
export function removeProof(
  fingerprint: string,
  userId: string | undefined,
  uri: string,
  notationName: string = PROOF_NOTATION,
): Command {
  return editNotation(fingerprint, userId, `-${notationName}=${uri}`);
}

export function listProofs(fingerprint: string): Command {
  return commandOf('gpg', '--list-options', 'show-notations', '--list-sigs', fingerprint);
}

/** The first asks for a reason and writes a file. The key is revoked once the second imports it. */
export function revokeKey(fingerprint: string): Command[] {
  const file = `revoke-${fingerprint.slice(-16)}.asc`;
  return [
    commandOf('gpg', '--output', file, '--gen-revoke', fingerprint),
    commandOf('gpg', '--import', file),
  ];
}

function editNotation(fingerprint: string, userId: string | undefined, notation: string): Command {
  const steps = [...selectUserId(userId), `notation ${notation}`, 'save'];
  return commandOf('gpg', '--edit-key', fingerprint, ...steps);
}

/** `uid N` counts in an order that only the person's gpg knows, but `uid` also takes a name's hash. */
function selectUserId(userId: string | undefined): string[] {
  if (userId === undefined) return [];
  return [`uid ${bytesToHex(ripemd160(utf8ToBytes(userId))).toUpperCase()}`];
}
