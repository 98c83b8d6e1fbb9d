import type { DecodeErrorResultReturnType } from 'viem';
import { registryAbi } from '@/contracts-abi/registryAbi';
import type { Advice } from '@/lib/text/advice';
import { formatDate } from '@/lib/text/format';
import { findRevert } from './findRevert';

type Revert = DecodeErrorResultReturnType<typeof registryAbi>;

/** One of the registry's own errors in plain words, or undefined for any other failure. */
export function describeRevert(error: unknown): Advice | undefined {
  const revert = findRevert(registryAbi, error);
  return revert && adviceFor(revert);
}

const FINGERPRINT_AGAIN = 'Paste the whole output of gpg --fingerprint again.';
const EXPORT_AGAIN = 'Export your public key with gpg again, and paste all of it.';
const SIGN_AGAIN = 'Run the gpg signing command again, and paste all that it prints.';
const SMALLER_KEY = 'Remove user IDs, proofs or subkeys that you no longer use, or use a new key.';
const RELOAD = 'Reload the page to see your claims as they stand now.';
const NEW_LINK = 'Ask the owner of the claim for a new sponsor link.';

function tooLarge(what: string, [size, max]: readonly [bigint, bigint], cure: string): Advice {
  const [has, limit] = [size, max].map((bytes) => bytes.toLocaleString('en'));
  return { cause: `${what} ${has} bytes, and the registry takes at most ${limit}.`, cure };
}

function adviceFor({ errorName, args }: Revert): Advice | undefined {
  switch (errorName) {
    case 'InvalidFingerprintLength':
      return {
        cause: `A fingerprint has 40 or 64 characters, and this one has ${args[0] * 2n}.`,
        cure: FINGERPRINT_AGAIN,
      };
    case 'InvalidFingerprint':
      return {
        cause: 'The registry refuses a long fingerprint that ends in 24 zeros.',
        cure: FINGERPRINT_AGAIN,
      };
    case 'EmptyKey':
      return { cause: 'The claim holds no public key.', cure: EXPORT_AGAIN };
    case 'NotAKey':
      return { cause: 'What was sent as the key is not a PGP public key.', cure: EXPORT_AGAIN };
    case 'EmptySignature':
      return { cause: 'The claim holds no signed message.', cure: SIGN_AGAIN };
    case 'NotASignature':
      return { cause: 'What was sent as the signature is not a PGP signature.', cure: SIGN_AGAIN };
    case 'KeyTooLarge':
      return tooLarge('The key is', args, SMALLER_KEY);
    case 'SignatureTooLarge':
      return tooLarge('The signed message is', args, SIGN_AGAIN);
    case 'PayloadTooLarge':
      return tooLarge('The key and the signed message come to', args, SMALLER_KEY);
    case 'RecordTooLarge':
      return tooLarge('The record is', args, 'Shorten it, or store a link to the full text.');
    case 'DuplicateActiveFingerprint':
      return {
        cause: 'This address already has an active claim on this key.',
        cure: 'There is no need to claim it twice. To store a newer copy, update the claim on the Manage page.',
      };
    case 'KeyCompromised':
      return {
        cause: 'This address marked this key as compromised, so it can never claim it again.',
        cure: 'Make a new key, and claim that one.',
      };
    case 'KeyStillActive':
      return {
        cause: 'This address has a newer claim on the same key, and it is still active.',
        cure: 'Revoke the active claim as compromised instead.',
      };
    case 'SupersededIsSetByReattest':
      return {
        cause: 'A claim is marked "superseded" only by being replaced.',
        cure: 'Replace the claim with a new key, or choose another reason.',
      };
    case 'UnknownRevokeReason':
      return {
        cause: 'The registry does not know that reason for revoking a claim.',
        cure: 'Choose compromised, retired or other, or give no reason.',
      };
    case 'IndexOutOfBounds':
      return {
        cause: `This address has no claim number ${args[0]}.`,
        cure: `Check that your wallet is on the right account. ${RELOAD}`,
      };
    case 'AlreadyRevoked':
      return { cause: 'That claim has already been revoked or replaced.', cure: RELOAD };
    case 'ClaimActive':
      return {
        cause: 'That claim is still active, and only one that has ended can be marked afterwards.',
        cure: 'Revoke it as compromised instead.',
      };
    case 'TooManyClaims':
      return {
        cause: 'This address has made 65,535 claims, the most that the registry allows.',
        cure: 'Claim the key from another address.',
      };
    case 'InvalidKindName':
      return {
        cause: 'The registry does not take that record name.',
        cure: 'Use lower-case letters, digits, hyphens and dots: at most 31, or 24 if the name has no dot.',
      };
    case 'PermissionExpired':
      return {
        cause: `The permission to pay for this ran out on ${formatDate(new Date(Number(args[0]) * 1000))}.`,
        cure: NEW_LINK,
      };
    case 'InvalidPermission':
      return {
        cause:
          'The permission to pay for this was used, cancelled or altered, or is for another network.',
        cure: NEW_LINK,
      };
    case 'DeploymentFailed':
      return {
        cause: 'The registry could not store the key, most likely for lack of gas.',
        cure: 'Try again, and do not lower the gas limit that your wallet suggests.',
      };
    default:
      // viem also decodes Solidity's own Error and Panic.
      return undefined;
  }
}
