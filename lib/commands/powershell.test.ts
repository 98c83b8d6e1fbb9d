import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { judgeClaim } from '@/lib/claim/judgeClaim';
import { findFingerprints } from '@/lib/paste/findFingerprints';
import { splitOffKey } from '@/lib/paste/splitOffKey';
import { describeKeys } from '@/lib/pgp/describeKeys';
import type { Command } from '@/lib/text/advice';
import { startServices } from '@/sandbox/services/startServices';
import { REVOKE_ANSWERS } from '@/test/answerGpg';
import { OWNER as address } from '@/test/cases';
import { Gpg } from '@/test/gpg';
import { PowerShell, PWSH } from '@/test/PowerShell';
import * as commands from './gpgCommands';
import { addProof, listNotations, removeProof, revokeKey } from './proofCommands';

const HOSTILE = `Zoë 山田 O'Neil ’ "$(New-Item x)" \`n $HOME @a ; | & --% * {1},2 \\ z`;

describe.skipIf(!PWSH).each(['Standard', 'Legacy'] as const)(
  'PowerShell, passing arguments the %s way',
  (passing) => {
    let gpg: Gpg;
    let shell: PowerShell;
    let fingerprint: string;
    const run = (command: Command, answers?: string[]) => shell.run(command.powershell, answers);
    const inTurn = (...all: Command[]) =>
      shell.run(all.map(({ powershell }) => powershell).join('\n'));
    const facts = async () => (await describeKeys(await gpg.export(fingerprint), new Date()))[0]!;

    beforeAll(async () => {
      gpg = new Gpg();
      shell = new PowerShell(gpg, passing);
      const listing = await inTurn(commands.newKey(), commands.listFingerprints());
      fingerprint = findFingerprints(listing).keys[0]!.fingerprint;
    });
    afterAll(() => gpg.dispose());

    test('a claim verifies, also once the key has been mended', async () => {
      const key = await inTurn(
        commands.extendExpiry(fingerprint),
        commands.addSigningSubkey(fingerprint),
        commands.nameTerminal(),
        commands.exportKey(fingerprint),
      );
      const signature = await run(commands.signWithoutEmail(address, fingerprint));
      const judgement = await judgeClaim({ address, signature, key, now: new Date() });
      expect(judgement).toMatchObject({ verdict: 'verified', fingerprint });
    });

    test('one command prints the signature and the key, or neither', async () => {
      const both = splitOffKey(await run(commands.signAndExport(address, fingerprint)))!;
      const claim = { address, signature: both.signedMessage, key: both.publicKey };
      expect((await judgeClaim({ ...claim, now: new Date() })).verdict).toBe('verified');

      const unfit = await gpg.newKey('Cannot sign', { algorithm: 'ed25519', usage: 'cert' });
      // As at a prompt, where a program that fails does not stop the line.
      const goesOn = '$PSNativeCommandUseErrorActionPreference = $false';
      const { powershell } = commands.signAndExport(address, unfit);
      expect(await shell.run(`${goesOn}\n${powershell}\n'end'`)).toBe('end\n');
    });

    test('a hostile name and proof stay text, but for their double quotes', async () => {
      const name = HOSTILE.replaceAll('"', "'");
      const uri = `https://example.org/%k%20?a=b&c='$(New-Item y);\`n|*#é`;
      const proofs = async () => (await facts()).userIds.find(({ text }) => text === name)!.proofs;
      const listed = await inTurn(
        commands.addNameOnlyUserId(fingerprint, HOSTILE),
        addProof(fingerprint, name, uri),
        listNotations(fingerprint),
      );
      expect(listed).toContain('proof@thurin.id=https://example.org/');
      expect(await proofs()).toEqual([uri]);
      await run(removeProof(fingerprint, name, uri), ['y']);
      expect(await proofs()).toEqual([]);
    });

    test('a proof for a user ID that gpg lacks is added to none', async () => {
      const told = await run(addProof(fingerprint, 'Nobody', 'dns:example.org?type=TXT'));
      expect(told).toContain('No proof was added');
      expect((await facts()).userIds.flatMap(({ proofs }) => proofs)).toEqual([]);
    });

    test('the key is uploaded, and then its revocation', async () => {
      const { url, stop } = await startServices();
      try {
        expect(await run(commands.uploadKey(fingerprint, url))).toContain('/verify/');
        const [write, apply] = revokeKey(fingerprint);
        await run(write!, REVOKE_ANSWERS);
        await inTurn(apply!, commands.sendKey(fingerprint, url));
        const served = await (await fetch(`${url}/vks/v1/by-fingerprint/${fingerprint}`)).text();
        expect((await describeKeys(served, new Date()))[0]!.revoked).toBeTruthy();
      } finally {
        await stop();
      }
    });
  },
);
