import { recoverTypedDataAddress } from 'viem';
import { expect, test } from 'vitest';
import { parseAttestation } from '@/lib/attestation/attestationFile';
import { checkWalletOffline } from '@/lib/attestation/checkWalletOffline';
import { judgeAttestation } from '@/lib/attestation/judgeAttestation';
import { openPgp } from '@/lib/identity/openPgp';
import { type Permission, writeOf } from '@/lib/sponsor/handoff';
import { parseHandoff } from '@/lib/sponsor/parseHandoff';
import { typedDataOf } from '@/lib/sponsor/permission';
import { draftKey, readDraft } from '@/lib/wizard/savedDraft';
import { encodeWrite } from '@/lib/write/encodeWrite';
import { parsePending, pendingKey } from '@/lib/write/pendingWrite';
import { releasedText } from './surface';

type Saved = { key: string; value: string; calldata?: string };

const saved = (file: string): [string, Saved][] => Object.entries(JSON.parse(releasedText(file)));

test.each([
  ['attestation.json', 'verified'],
  ['attestation-of-a-safe.json', 'could-not-check'],
])('%s opens whole, and is %s', async (file, verdict) => {
  const attestation = JSON.parse(releasedText(file));
  expect(parseAttestation(releasedText(file))).toEqual({ ok: true, attestation });
  const options = {
    pgp: openPgp,
    now: new Date(attestation.createdAt),
    checkWallet: checkWalletOffline,
  };
  expect(await judgeAttestation(attestation, options)).toMatchObject({ verdict });
});

test.each(saved('drafts.json'))('the draft %s opens whole', (_, { key, value }) => {
  const draft = JSON.parse(value);
  expect(draftKey(draft)).toBe(key);
  expect(readDraft(draft, value)).toEqual({ draft, damaged: false });
});

test.each(saved('pending.json'))(
  'the pending write %s opens whole, and still makes its call',
  (_, { key, value, calldata }) => {
    const pending = parsePending(value)!;
    expect(pending).toEqual(JSON.parse(value));
    expect(pendingKey(pending.payer)).toBe(key);
    expect(encodeWrite(pending.write)).toContain(calldata!.slice(2));
  },
);

test.each(['sponsor-link.txt', 'sponsor-file.json'])(
  '%s opens as its owner signed it',
  async (file) => {
    const parsed = parseHandoff(releasedText(file));
    if ('advice' in parsed) throw new Error(parsed.advice.cause);
    const permission = parsed.handoff as Permission;
    const { authorization } = permission;
    const signed = {
      ...typedDataOf(permission, authorization),
      signature: authorization.signature,
    };
    expect(await recoverTypedDataAddress(signed)).toBe(
      JSON.parse(releasedText('sponsor-file.json')).owner,
    );
    expect(encodeWrite(writeOf(permission))).toBe(
      new Map(saved('pending.json')).get('attestFor')!.calldata,
    );
  },
);
