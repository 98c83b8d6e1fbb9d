import { absenceOf, describeLapse, ensKeyNote } from '@/lib/identity/advice';
import type { Identity } from '@/lib/identity/identity';
import type { Lack, PartUsage } from '@/lib/pgp/findParts';
import type { Advice } from '@/lib/text/advice';
import { formatDate } from '@/lib/text/format';
import { type KeyInUse, type KeyRefusal, type KeysInUse, RECENT_DAYS, type Use } from './keysFor';

// Said to someone who wants to use the key, and is not its holder.

export const ON_PAGE = {
  staysHere: 'It is encrypted in your browser, and nothing is uploaded or saved.',
  nothingGiven: {
    cause: 'There is nothing to encrypt yet.',
    cure: 'Write a message, or choose a file.',
  },
  failed: {
    cause: 'That could not be encrypted.',
    cure: 'Check your connection. If a file was moved or changed, choose it again. For a very large one, use "signet encrypt".',
  },
  done: {
    cause: 'Encrypted, and not yet sent',
    cure: 'Send it in any way you like. Only the key’s holder can read it, with gpg or any other PGP program. It shows which key it is for, and not who wrote it.',
  },
};

const PART = { encrypt: 'encryption subkey', authenticate: 'authentication subkey' };
const KINDS = {
  encrypt: 'an elliptic curve, or RSA of at least 2048 bits',
  authenticate: 'Ed25519, a NIST curve, or RSA of at least 2048 bits',
};

export function adviceForRefusal(refusal: KeyRefusal, identity: Identity): Advice {
  switch (refusal.reason) {
    case 'keyserver-unreachable':
      return {
        cause: 'The keyserver could not be asked whether the key is revoked.',
        cure: 'Try again shortly.',
      };
    case 'shared-key-id':
      return {
        cause: `Several claimed keys have this key ID: ${refusal.fingerprints.join(', ')}.`,
        cure: 'One may be an imitation. Ask the holder for the whole fingerprint, and use that.',
      };
    case 'no-part':
      return adviceForLack(refusal.fingerprint, refusal.usage, refusal.lack);
    case 'no-good-claim': {
      const cure =
        'Ask the person which key to use. It can be used here once they have claimed it.';
      if (refusal.claim) return { cause: describeLapse(refusal.claim), cure };
      const cause = `There is no verified claim. ${absenceOf(identity)?.cure ?? ''}`.trim();
      return { cause, cure: 'Check what you asked for, or ask the person to claim their key.' };
    }
  }
}

function adviceForLack(fingerprint: string, usage: PartUsage, lack: Lack): Advice {
  const part = `The ${PART[usage]} of ${fingerprint}`;
  const publish = `update the key in their claim with that subkey included`;
  switch (lack.reason) {
    case 'none':
      return {
        cause: `The key ${fingerprint} has no ${PART[usage]} that is published.`,
        cure: `Ask its holder to add one if they have none, and to ${publish}.`,
      };
    case 'revoked':
      return {
        cause: `${part} is revoked.`,
        cure: `Ask its holder to add one, and to ${publish}.`,
      };
    case 'expired':
      return {
        cause: `${part} expired on ${formatDate(lack.at)}.`,
        cure: `Ask its holder to renew it, and to ${publish}.`,
      };
    case 'unsupported':
      return {
        cause: `${part} is ${lack.algorithm}, which is too weak or too unusual for this.`,
        cure: `Ask its holder to add one that uses ${KINDS[usage]}, and to ${publish}.`,
      };
  }
}

/** Names the key that was chosen, and whose claim it stands on. */
export function describeChoice({ claim, parts }: KeyInUse, use: Use): string {
  const { fingerprint, owner, ensName, createdAt } = claim;
  const by = ensName ? `${ensName} (${owner})` : owner;
  const key = `the key ${fingerprint}, which ${by} claimed on ${formatDate(createdAt)}`;
  return use === 'encrypt' && parts[0].fingerprint !== fingerprint
    ? `Using ${key}. Its encryption subkey is ${parts[0].fingerprint}.`
    : `Using ${key}.`;
}

export function warningsFor({ keys, others }: KeysInUse): Advice[] {
  const warnings = keys.flatMap(({ claim, isRecent }) => {
    const ensNote = ensKeyNote(claim);
    return [
      isRecent && {
        cause: `The claim${keys.length > 1 ? ` on ${claim.fingerprint}` : ''} is under ${RECENT_DAYS} days old.`,
        cure: 'Someone who stole the wallet could have made it. If much is at stake, confirm the fingerprint with its holder in another way.',
      },
      ensNote && { cause: 'ENS names another key.', cure: ensNote },
    ];
  });
  const more = others.length > 0 && {
    cause: `There is also a good claim on ${others.join(', and on ')}.`,
    cure: 'To use another key, ask for it by its fingerprint.',
  };
  return [...warnings, more].flatMap((each) => each || []);
}
