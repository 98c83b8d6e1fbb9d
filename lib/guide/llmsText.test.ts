import { expect, onTestFinished, test } from 'vitest';
import { judgeClaim } from '@/lib/claim/judgeClaim';
import { fetchKey } from '@/lib/keyserver/fetchKey';
import { describeKeys } from '@/lib/pgp/describeKeys';
import { OFFERED_PROVIDERS } from '@/lib/proofs/providers';
import { parseSettings } from '@/lib/settings/parseSettings';
import { startServices } from '@/sandbox/services/startServices';
import { answerGpg } from '@/test/answerGpg';
import { OWNER } from '@/test/cases';
import { Gpg } from '@/test/gpg';
import { EXAMPLE_ADDRESS, EXAMPLE_FINGERPRINT, EXAMPLE_PROOF, guideSteps } from './guideSteps';
import { llmsText } from './llmsText';
import { pitfalls } from './pitfalls';

const commandsIn = (text: string) =>
  [...text.matchAll(/```sh\n(.+)\n```/g)].map(([, line]) => line!);

test('holds every command of the guide and every provider, for the settings given', () => {
  const settings = parseSettings({
    SIGNET_NETWORK: 'sepolia',
    SIGNET_KEYSERVER_URL: 'https://keys.example',
  });
  const text = llmsText(settings);
  const steps = guideSteps(EXAMPLE_FINGERPRINT, settings);
  const shown = [
    ...steps,
    ...steps.flatMap(({ topics = [] }) => topics),
    ...pitfalls(EXAMPLE_FINGERPRINT, settings),
  ]
    .flatMap(({ passages }) => passages)
    .flatMap(({ commands = [] }) => commands.map(({ sh }) => sh));
  expect(commandsIn(text)).toEqual(expect.arrayContaining(shown));
  for (const { setup } of OFFERED_PROVIDERS) expect(text).toContain(setup.form);
  expect(text).toContain('Sepolia (chain ID 11155111)');
  expect(text).toContain('hkps://keys.example');
  expect(text).not.toMatch(/mainnet|keys\.openpgp\.org/);
});

test('each gpg command does its job, run in the order of the page', async () => {
  const gpg = new Gpg();
  const services = await startServices({ port: 0 });
  onTestFinished(async () => void (await Promise.all([gpg.dispose(), services.stop()])));
  const text = llmsText(parseSettings({ SIGNET_KEYSERVER_URL: services.url }));

  let fingerprint = '';
  const printed: string[] = [];
  const servedProofs: string[][] = [];
  for (const shown of commandsIn(text).filter((line) => !line.includes('signet '))) {
    const line = shown
      .replaceAll(EXAMPLE_FINGERPRINT, fingerprint)
      .replace(EXAMPLE_ADDRESS.toLowerCase(), OWNER.toLowerCase());
    const output = await (line.includes('notation -')
      ? answerGpg(gpg, line, ['y'])
      : gpg.shell(line));
    printed.push(output);
    fingerprint ||= /[0-9A-F]{40}/.exec(output)?.[0] ?? '';
    const link = line.includes('curl') && /http\S+/.exec(output)?.[0];
    if (link) await fetch(link);
    if (!line.includes('--send-keys')) continue;
    const reply = await fetchKey(services.url, fingerprint);
    const [key] = await describeKeys(reply.status === 'found' ? reply.key : '', new Date());
    servedProofs.push(key!.userIds[0]!.proofs);
  }

  const output = (part: string) => printed.find((each) => each.includes(part))!;
  const claim = {
    address: OWNER,
    signature: output('SIGNED MESSAGE'),
    key: output('PUBLIC KEY BLOCK'),
  };
  expect(await judgeClaim({ ...claim, now: new Date() })).toMatchObject({
    verdict: 'verified',
    key: { algorithm: 'Ed25519' },
  });
  expect(output('Signature notation')).toContain(EXAMPLE_PROOF);
  expect(servedProofs).toEqual([[EXAMPLE_PROOF], [], [], []]);
}, 60_000);
