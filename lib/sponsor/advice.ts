import { listFingerprints } from '@/lib/commands/gpgCommands';
import { type Network, NETWORKS } from '@/lib/settings/networks';
import type { Advice } from '@/lib/text/advice';
import { adviceForRefusal } from '@/lib/write/advice/adviceForRefusal';
import type { HandoffFault } from './checkHandoff';
import type { Authorization, Handoff } from './handoff';

export const UNREAD = {
  damaged: {
    cause: 'This is not a whole sponsor link or permission file.',
    cure: 'Copy it again, whole, or ask whoever made it for the file instead.',
  },
  newer: {
    cause: 'This was made by a newer Signet, or a newer tool of Thurin’s.',
    cure: 'Open it on the site that made it.',
  },
  retired: {
    cause: 'This was made for an older registry, which nothing reads any more.',
    cure: 'Update the tool that made it, and make a new link.',
  },
  secret: {
    cause: 'This would publish a private key, so it was not opened.',
    cure: 'Whoever holds the link holds that key. Its owner should revoke the key, and make a new one.',
  },
};

export const NOT_OWN = {
  missing: {
    cause: 'The key in this link is not among those that you gave.',
    cure: 'Do not publish it. Whoever holds that key could then sign as this address.',
  },
  public: {
    cause: 'This lists the key, but does not show that its secret half is yours.',
    cure: 'Run this command, and paste all that it prints. If the key is not there, do not publish it.',
    commands: [listFingerprints()],
  },
};

export const NOT_TAKEN: Advice = {
  cause: 'Your wallet gave no signature that the registry takes as a permission.',
  cure: 'A smart wallet must be deployed, and able to sign off chain. Otherwise publish from the wallet itself.',
};

export const NOTHING_TO_PERMIT: Advice = {
  cause: 'The registry shows no such claim for this address.',
  cure: 'Reload the page to see your claims as they stand now.',
};

export const STATEMENT_TOO_OLD: Advice = {
  cause:
    'Your signed message is from before you ended your last claim on this key, so a sponsor could not tell this link from an old one.',
  cure: 'Sign the message again with gpg, and then sign the permission. If you just did, check your computer’s clock.',
};

/** What each hand-off does: in a heading for its sponsor, in one for its owner, and on a button. */
export const WORDS_FOR_OP: Record<Handoff['op'], { theirs: string; own: string; pay: string }> = {
  attest: { theirs: 'Pay for someone’s claim', own: 'Publish a claim', pay: 'Pay and publish' },
  reattest: {
    theirs: 'Pay to replace someone’s claim',
    own: 'Replace a claim',
    pay: 'Pay and publish',
  },
  'update-key': {
    theirs: 'Pay to update someone’s stored key',
    own: 'Update a stored key',
    pay: 'Pay and publish',
  },
  'set-record': {
    theirs: 'Pay to change someone’s record',
    own: 'Change a record',
    pay: 'Pay and publish',
  },
  revoke: { theirs: 'Pay to revoke someone’s claim', own: 'Revoke a claim', pay: 'Pay and revoke' },
  'mark-compromised': {
    theirs: 'Pay to mark someone’s key as compromised',
    own: 'Mark a key as compromised',
    pay: 'Pay and mark it',
  },
};

const LAST_SECOND = Date.UTC(9999, 11, 31, 23, 59) / 1000;

/** To the minute, since another tool's permission may last for only a few. */
export function describeDeadline({ deadline }: Pick<Authorization, 'deadline'>): string {
  const time = new Date(Math.min(deadline, LAST_SECOND) * 1000).toISOString();
  return `${time.slice(0, 10)} at ${time.slice(11, 16)} UTC`;
}

/** Why a hand-off cannot be sent on this site's network. */
export function adviceForHandoff(fault: HandoffFault, handoff: Handoff, here: Network): Advice {
  const { authorization } = handoff;
  const newLink = authorization ? 'Ask its owner for a new link.' : 'Make a new link.';
  switch (fault.state) {
    case 'other-chain':
      return {
        cause: `This link is for ${NETWORKS[handoff.network].label}, and this site works on ${here.label}.`,
        cure: 'Open it on the site that made it.',
      };
    case 'altered':
      return {
        cause: 'This is not what its owner signed: it was altered or cut short.',
        cure: newLink,
      };
    case 'early':
      return {
        cause: 'Its owner signed this permission to follow another, which has not been used yet.',
        cure: 'Pay for the earlier link first, or ask its owner for a new one.',
      };
    case 'used':
      return {
        cause: `This link has been used, or is no longer needed: ${handoff.op === 'attest' ? 'the claim is already published' : 'the registry already shows this change'}.`,
        cure: 'There is nothing left to pay.',
      };
    case 'cancelled':
      return {
        cause: 'This permission was cancelled by its owner, or has been used up.',
        cure: newLink,
      };
    case 'expired':
      return {
        cause: `This permission expired${authorization ? ` on ${describeDeadline(authorization)}` : ''}.`,
        cure: newLink,
      };
    case 'no-such-claim':
      return {
        cause: 'This link names a claim that its address does not have.',
        cure: `It may have been altered. ${newLink}`,
      };
    case 'claim-ended':
      return {
        cause: 'The claim that this link would change has been revoked or replaced.',
        cure: 'There is nothing left to pay.',
      };
    case 'claim-active':
      return {
        cause: 'This link marks a claim that has ended, and that claim is still active.',
        cure: `An active claim is revoked as compromised instead. ${newLink}`,
      };
    case 'unreachable':
      return adviceForRefusal(fault.refusal);
    case 'refused': {
      const advice = adviceForRefusal(fault.refusal);
      if (fault.refusal.reason === 'outlived') return advice;
      // The refusal's own cure is for someone in the wizard, who can change what they gave.
      return {
        cause: `This claim would not verify. ${advice.cause}`,
        cure: `Do not pay for it. ${newLink}`,
      };
    }
  }
}
