import type { Address, Hex } from 'viem';
import { findFingerprints } from '@/lib/paste/findFingerprints';
import { holdsPrivateKey } from '@/lib/paste/holdsPrivateKey';
import { splitOffKey } from '@/lib/paste/splitOffKey';
import { NETWORKS } from '@/lib/settings/networks';
import { emptyDraft, type Draft, STEPS, type Step } from './draft';

export type DraftField = 'listing' | 'signedMessage' | 'publicKey';

export type DraftAction =
  | { type: 'typed'; field: DraftField; text: string }
  | ({ type: 'sampled' } & Pick<Draft, DraftField>)
  | { type: 'keyChosen'; fingerprint: string }
  | { type: 'walletSigned'; address: Address; fingerprint: string; signature: Hex }
  | { type: 'userIdsChosen'; userIds: string[] }
  | { type: 'subkeysChosen'; subkeys: Draft['subkeys'] }
  | { type: 'replacing'; claim: Draft['replaces'] }
  | { type: 'sponsored'; link: string | undefined }
  | { type: 'moved'; step: Step }
  | { type: 'published'; fingerprint: string; hash?: Hex }
  | { type: 'restarted' };

export function reduceDraft(draft: Draft, action: DraftAction): Draft {
  const next = apply(draft, action);
  const furthest = furthestStep(next);
  return STEPS.indexOf(next.step) > STEPS.indexOf(furthest) ? { ...next, step: furthest } : next;
}

/** The wallet's signature over the fingerprint now chosen, if there is one. */
export function walletSignatureOf({ walletSignature, fingerprint }: Draft): Hex | undefined {
  return walletSignature?.fingerprint === fingerprint ? walletSignature?.signature : undefined;
}

function furthestStep(draft: Draft): Step {
  if (!walletSignatureOf(draft)) return 'fingerprint';
  if (!draft.signedMessage.trim()) return 'signature';
  return draft.published ? 'done' : 'review';
}

function apply(draft: Draft, action: DraftAction): Draft {
  switch (action.type) {
    case 'typed': {
      // The fields refuse a private key first; this makes sure that no path stores one.
      const text = holdsPrivateKey(action.text) ? '' : action.text;
      const typed = { ...draft, [action.field]: text, published: undefined };
      if (action.field === 'listing') return withKey(typed, draft.fingerprint);
      // Either field takes both, but what is given as the key never replaces a signature.
      const takesBoth = action.field === 'signedMessage' || !draft.signedMessage.trim();
      return takesBoth ? { ...typed, ...splitOffKey(text) } : typed;
    }
    case 'sampled': {
      // Nobody could ever update or revoke the key, so it must not reach a chain that lasts.
      if (draft.chainId !== NETWORKS.sandbox.chainId) return draft;
      const { listing, signedMessage, publicKey } = action;
      const listed = withKey({ ...draft, listing }, undefined);
      return { ...listed, signedMessage, publicKey, isSample: true };
    }
    case 'keyChosen':
      return withKey(draft, action.fingerprint);
    case 'walletSigned': {
      const { address, fingerprint, signature } = action;
      if (address.toLowerCase() !== draft.address.toLowerCase()) return draft;
      // A Safe may answer hours later, when another key has been chosen and signed for.
      if (fingerprint !== draft.fingerprint && walletSignatureOf(draft)) return draft;
      return { ...draft, walletSignature: { fingerprint, signature } };
    }
    case 'userIdsChosen':
      return { ...draft, userIds: action.userIds };
    case 'subkeysChosen':
      return { ...draft, subkeys: action.subkeys };
    case 'replacing':
      if (!action.claim) return { ...draft, replaces: undefined };
      return {
        ...(draft.published ? emptyDraft(draft) : draft),
        replaces: action.claim,
        step: 'fingerprint',
      };
    case 'sponsored':
      return { ...draft, sponsorLink: action.link };
    case 'moved':
      return { ...draft, step: action.step };
    case 'published':
      if (action.fingerprint !== draft.fingerprint) return draft;
      return {
        ...draft,
        step: 'done',
        published: { hash: action.hash },
        replaces: undefined,
        sponsorLink: undefined,
      };
    case 'restarted':
      return emptyDraft(draft);
  }
}

/** Settles on the listing's only key, or on the wanted one of several. */
function withKey(draft: Draft, wanted: string | undefined): Draft {
  const listed = findFingerprints(draft.listing).keys.map((key) => key.fingerprint);
  const fingerprint = listed.length === 1 ? listed[0] : listed.find((other) => other === wanted);
  if (fingerprint === draft.fingerprint) return draft;
  // A sample's pastes go with it, or they would be held against the person's own key.
  const cleared = draft.isSample && { signedMessage: '', publicKey: '', isSample: undefined };
  return {
    ...draft,
    ...cleared,
    fingerprint,
    userIds: undefined,
    subkeys: undefined,
    published: undefined,
  };
}
