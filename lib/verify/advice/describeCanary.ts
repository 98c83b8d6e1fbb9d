import { TONE_OF } from '@/lib/identity/advice';
import type { Wording } from '@/lib/text/advice';
import type { CanaryCheck } from '../checkCanary';

const SIGNED = 'Signed by this claim’s key.';
const SIGN_AGAIN = 'Run the command below, and paste all that it prints, unchanged.';

/** For each cause, what anyone is told, and what its owner should do before paying to store it. */
const CAUSES: Record<NonNullable<CanaryCheck['cause']>, [text: string, cure: string]> = {
  unread: ['Its signature could not be checked.', SIGN_AGAIN],
  'other-key': ['It names another key as its signer, and not this claim’s.', SIGN_AGAIN],
  mismatch: ['Its signature is not a good one for this text.', SIGN_AGAIN],
  'unsigned-text': [
    'The key signed the text shown. The record holds more, which it did not sign.',
    SIGN_AGAIN,
  ],
  repaired: [
    'The key signed this text, but its layout was changed since, so other programs will refuse it.',
    SIGN_AGAIN,
  ],
  key: [
    'The key signed this text, but that key or signature no longer gets a green check.',
    'Mend that first, or store it unsigned.',
  ],
  'not-in-stored': [
    SIGNED,
    'The copy on chain lacks the subkey that signed, or has expired. Update the stored key first.',
  ],
};

export function describeCanary({ status, cause }: CanaryCheck): Omit<Wording, 'title'> {
  return { tone: TONE_OF[status], text: cause ? CAUSES[cause][0] : SIGNED };
}

export function faultInCanary({ cause }: CanaryCheck): string | undefined {
  return cause && CAUSES[cause].join(' ');
}
