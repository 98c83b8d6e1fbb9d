import { expect, test } from 'vitest';
import { NETWORKS } from '@/lib/settings/networks';
import { createStore } from '@/lib/storage/createStore';
import { caseText, CLAIMS, OWNER, STRANGER } from '@/test/cases';
import { draftKey, readDraft, updateDraft } from './savedDraft';

const account = { address: OWNER, chainId: 1 } as const;
const [FIRST, SECOND] = [
  '7A1C6E43A92ECCC8C6EB8FCB05D099AD16E2B7CB',
  'C2905AE912551FAB3731C3097345405CE9F55037',
];

// Written out, since a draft that a released Signet saved must open in every later one.
const VERSION_1 = `{"version":1,"address":"${OWNER}","chainId":1,"step":"review","listing":"${FIRST}","fingerprint":"${FIRST}","walletSignature":{"fingerprint":"${FIRST}","signature":"0x01"},"signedMessage":"signed","publicKey":"key","userIds":["Name"],"replaces":{"index":0,"fingerprint":"${SECOND}"},"sponsorLink":"version=1"}`;

function storeWithDraft() {
  const store = createStore([]);
  store.set('signet:draft:1:0x70997970c51812dc3a010c7d01b50e0d17dc79c8', VERSION_1);
  return store;
}

test('a version 1 draft opens whole', () => {
  const saved = storeWithDraft().get(draftKey(account));
  expect(readDraft(account, saved)).toEqual({ draft: JSON.parse(VERSION_1), damaged: false });
});

test.each([
  [{ address: STRANGER, chainId: 1 }, VERSION_1],
  [{ address: OWNER, chainId: 11_155_111 }, VERSION_1],
  [account, VERSION_1.replace('"version":1', '"version":2')],
  [account, 'null'],
] as const)('a draft of another account, chain or version is not used', (other, saved) => {
  expect(readDraft(other, saved)).toMatchObject({
    draft: { step: 'connect', listing: '' },
    damaged: true,
  });
});

test('the wallet’s signature counts only for its own key, and outlives a slip', () => {
  const store = storeWithDraft();
  const type = (text: string) =>
    updateDraft(store, account, { type: 'typed', field: 'listing', text });
  const advance = () => updateDraft(store, account, { type: 'moved', step: 'review' }).step;
  type(SECOND);
  expect(advance()).toBe('fingerprint');
  type(FIRST);
  expect(advance()).toBe('review');
});

test('a signature that arrives for another account, or a private key, is never saved', () => {
  const store = storeWithDraft();
  updateDraft(store, account, {
    type: 'walletSigned',
    address: STRANGER,
    fingerprint: FIRST,
    signature: '0x02',
  });
  const text = '-----BEGIN PGP PRIVATE KEY BLOCK-----';
  const draft = updateDraft(store, account, { type: 'typed', field: 'publicKey', text });
  expect(draft).toMatchObject({ walletSignature: { signature: '0x01' }, publicKey: '' });
});

test('a late signature for a key that was given up does not cost the chosen key its own', () => {
  const late = { address: OWNER, fingerprint: SECOND, signature: '0x02' } as const;
  const draft = updateDraft(storeWithDraft(), account, { type: 'walletSigned', ...late });
  expect(draft).toEqual(JSON.parse(VERSION_1));
});

test('a paste of both fills both fields, but never replaces a signature from the key’s field', () => {
  const [signedMessage, publicKey] = [caseText(CLAIMS[0]!.signature), caseText(CLAIMS[0]!.key)];
  const text = signedMessage + publicKey;
  const paste = (field: 'signedMessage' | 'publicKey') =>
    updateDraft(storeWithDraft(), account, { type: 'typed', field, text });
  expect(paste('signedMessage')).toMatchObject({ signedMessage, publicKey });
  expect(paste('publicKey')).toMatchObject({ signedMessage: 'signed', publicKey: text });
});

test.each(Object.values(NETWORKS))(
  'a sample key is taken only in the sandbox: $name',
  (network) => {
    const sample = { type: 'sampled', listing: FIRST, signedMessage: 'a', publicKey: 'b' } as const;
    const draft = updateDraft(createStore([]), { ...account, chainId: network.chainId }, sample);
    expect(draft.fingerprint).toBe(network.name === 'sandbox' ? FIRST : undefined);
  },
);
