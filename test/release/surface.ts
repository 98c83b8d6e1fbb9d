// What programs can ask of Signet. The same questions are put to a release, once, and to every build.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Sandbox } from '@/sandbox/startSandbox';
import { casePath, CASES_DATE, OWNER, STRANGER } from '../cases';
import { Gpg } from '../gpg';

/** `status` is an exit status, or HTTP's. */
export type Reply = { status: number; type?: string; json?: unknown };
export type Replies = Record<string, Reply>;

export const releasedPath = (file: string) => join(import.meta.dirname, '7fcf462', file);
export const releasedText = (file: string) => readFileSync(releasedPath(file), 'utf8');

export const SUBCOMMANDS = ['serve', 'demo', 'inspect', 'verify', 'trim', 'lookup', 'doctor'];

const DEAD = 'http://127.0.0.1:1';
const SAMPLES = [
  'every-proof',
  'broken-proofs',
  'rotated-key',
  'revoked-key',
  'stolen-key',
  'forger',
];
const AT = `--at ${CASES_DATE.toISOString()}`;
const claimOf = (name: string, address = OWNER) =>
  `verify --address ${address} --signature cases:signatures/${name}.txt --key cases:keys/${name}.txt ${AT}`;

const CALLS = [
  '--help',
  '--version',
  'no-such-command',
  'serve --host 127.0.0.1 --port 70000',
  'demo --port 70000',
  'inspect cases:listings/two-keys.txt',
  `inspect cases:keys/proof-added-after-signing.txt ${AT}`,
  `inspect cases:keys/signing-subkey.txt ${AT}`,
  `inspect cases:keys/revoked.txt ${AT}`,
  'inspect cases:signatures/ed25519.txt',
  'inspect cases:listings/no-key.txt',
  'inspect released:attestation.json',
  'inspect cases:no-such-file',
  ...['ed25519', 'expired', 'revoked', 'dsa2048'].map((name) => claimOf(name)),
  claimOf('ed25519', STRANGER),
  'verify released:attestation.json',
  'verify released:attestation-of-a-safe.json',
  'verify cases:keys/ed25519.txt',
  'verify',
  ...SAMPLES.map((name) => `lookup ${name}.eth`),
  'lookup every-proof.eth --ask-hosts',
  `lookup every-proof.eth --keyserver ${DEAD}`,
  `lookup every-proof.eth --rpc ${DEAD}`,
  `lookup ${STRANGER}`,
  'lookup nonsense',
  'doctor',
  `doctor 7A1C6E43A92ECCC8C6EB8FCB05D099AD16E2B7CB --rpc ${DEAD} --keyserver ${DEAD}`,
  'doctor nonsense',
]
  .map((call) => `${call} --json`)
  .concat(`trim cases:keys/ed25519.txt ${AT} --armor`, `trim cases:keys/revoked.txt ${AT}`, 'trim');

const ROUTES = [
  ...['/', '/scry', '/scry?q=every-proof.eth', '/proofs', '/manage', '/sponsor', '/verify'],
  ...['/guide', `/eth/${OWNER}`, '/ens/every-proof.eth', '/pgp/05D099AD16E2B7CB', '/no-such-page'],
  ...['/llms.txt', '/manifest.json', '/icon.svg', '/api/openapi.json'],
  ...[...SAMPLES.map((name) => `${name}.eth`), STRANGER, 'nonsense'].flatMap((query) => [
    `/api/identity/${query}`,
    `/badge/${query}`,
    `/pks/lookup?op=get&search=${query}`,
  ]),
  '/pks/lookup?op=index&search=every-proof.eth',
  '/pks/lookup?op=stats',
];

/** Runs each call with an empty gpg home. The sandbox must have its samples. */
export async function askCommands(signet: string, sandbox: Sandbox): Promise<Replies> {
  const gpg = new Gpg();
  Object.assign(gpg.env, sandbox.env);
  const argumentOf = (word: string) =>
    word
      .replace(/^cases:(.*)/, (_, file) => casePath(file))
      .replace(/^released:(.*)/, (_, file) => releasedPath(file));
  const ask = async (call: string): Promise<[string, Reply]> => {
    const args = call.split(' ').map(argumentOf);
    const { status, text } = await gpg.spawn(process.execPath, [signet, ...args]);
    return [call, { status, json: call.endsWith('--json') ? JSON.parse(text) : undefined }];
  };
  try {
    const replies = [];
    for (const call of CALLS) replies.push(await ask(call));
    return Object.fromEntries(replies);
  } finally {
    await gpg.dispose();
  }
}

export async function askRoutes(app: string): Promise<Replies> {
  const replies: Replies = {};
  for (const route of ROUTES) {
    const response = await fetch(app + route, { redirect: 'manual' });
    const type = response.headers.get('content-type')?.split(';')[0];
    const body = await response.text();
    const json = type === 'application/json' ? JSON.parse(body) : undefined;
    replies[route] = { status: response.status, type, json };
  }
  return replies;
}

/** What a program may rely on, as lines: each status, and each field with its type. */
export function promisesIn(replies: Replies): string[] {
  const fieldsOf = (value: unknown, path: string): string[] => {
    if (Array.isArray(value))
      return [`${path} array`, ...value.flatMap((each) => fieldsOf(each, `${path}[]`))];
    if (value === null || typeof value !== 'object')
      return [`${path} ${value === null ? 'null' : typeof value}`];
    return Object.entries(value).flatMap(([name, each]) => fieldsOf(each, `${path}.${name}`));
  };
  const lines = Object.entries(replies).flatMap(([asked, { status, type = '', json }]) => [
    `${asked}: ${status} ${type}`,
    ...(json === undefined ? [] : fieldsOf(json, `${asked}: `)),
  ]);
  return [...new Set(lines)];
}

/** Released answers that were wrong, and what they must be now. */
const CORRECTIONS: Replies = {
  // After a 400, gpg does not go on to its next keyserver.
  '/pks/lookup?op=get&search=nonsense': { status: 404, type: 'text/plain' },
};

/** The promises of a recorded release that these replies do not keep. */
export function brokenPromises(file: string, replies: Replies): string[] {
  const kept = new Set(promisesIn(replies));
  const released: Replies = JSON.parse(releasedText(file));
  for (const [call, corrected] of Object.entries(CORRECTIONS)) {
    if (call in released) released[call] = corrected;
  }
  return promisesIn(released).filter((line) => !kept.has(line));
}
