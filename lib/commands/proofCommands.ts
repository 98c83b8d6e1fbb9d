import { ripemd160 } from '@noble/hashes/legacy';
import { bytesToHex, utf8ToBytes } from '@noble/hashes/utils';
import type { Command } from '@/lib/text/advice';
import { commandOf } from './quote';

const PROOF_NOTATION = 'proof@thurin.id';

const NOT_ADDED =
  'No proof was added. Check that this gpg has your key with the published user ID.';

/** With no `userId`, gpg gives it to every user ID. */
export function addProof(fingerprint: string, userId: string | undefined, uri: string): Command {
  const edit = editNotation(fingerprint, userId, `${PROOF_NOTATION}=${uri}`);
  if (userId === undefined) return edit;
  // gpg would do the same after failing to find `userId`, and cannot be told to stop there.
  const list = commandOf('gpg', '--with-colons', '--list-keys', fingerprint);
  const hash = hashOf(userId);
  return {
    sh: `${list.sh} | grep -q ${hash} && ${edit.sh} || ! echo "${NOT_ADDED}"`,
    powershell: `if (${list.powershell} | Select-String ${hash}) { ${edit.powershell} } else { "${NOT_ADDED}" }`,
    cmd: `${list.cmd} | findstr ${hash} >nul && ${edit.cmd} || echo ${NOT_ADDED}`,
  };
}

/** gpg asks "Proceed?" once for each user ID that has the proof: all of them, if it lacks `userId`. */
export function removeProof(
  fingerprint: string,
  userId: string | undefined,
  uri: string,
  notationName: string = PROOF_NOTATION,
): Command {
  return editNotation(fingerprint, userId, `-${notationName}=${uri}`);
}

export function listNotations(fingerprint: string): Command {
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
  const steps = [
    ...(userId === undefined ? [] : [`uid ${hashOf(userId)}`]),
    `notation ${notation}`,
    'save',
  ];
  return commandOf('gpg', '--edit-key', fingerprint, ...steps);
}

/** `uid N` counts in an order that only the person's gpg knows, but `uid` also takes a name's hash. */
function hashOf(userId: string): string {
  return bytesToHex(ripemd160(utf8ToBytes(userId))).toUpperCase();
}
