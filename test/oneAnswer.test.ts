import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { bytesToHex } from 'viem';
import { afterAll, afterEach, beforeAll, expect, test, vi } from 'vitest';
import { run as checkCommand } from '@/cli/commands/check';
import { run as encryptCommand } from '@/cli/commands/encrypt';
import { run as keyCommand } from '@/cli/commands/key';
import { run as lookupCommand } from '@/cli/commands/lookup';
import { CommandError } from '@/cli/subcommand';
import { runChecklist } from '@/lib/guide/runChecklist';
import { describeClaim } from '@/lib/identity/advice';
import { lookUp } from '@/lib/identity/lookUp';
import { LookupError } from '@/lib/identity/LookupError';
import { readKey } from '@/lib/identity/readKey';
import { startReading } from '@/lib/identity/sources';
import { type ClaimStatus, statusOfDraft } from '@/lib/identity/status';
import * as library from '@/lib/index';
import { healthOf } from '@/lib/manage/advice';
import { findParts } from '@/lib/pgp/findParts';
import { createChainClient } from '@/lib/registry/createChainClient';
import { createFind } from '@/lib/server/createFind';
import { badgeReply, hkpReply, identityReply } from '@/lib/server/replies';
import { SharedLookups } from '@/lib/server/SharedLookups';
import { parseServerSettings, parseSettings } from '@/lib/settings/parseSettings';
import { keysFor } from '@/lib/use/keysFor';
import { describeAttestation } from '@/lib/verify/advice/describeAttestation';
import { describeSignature } from '@/lib/verify/advice/describeSignature';
import type { AttestationReport } from '@/lib/verify/checkAttestation';
import { tools } from '@/lib/verify/tools';
import { type SignedReport, verifyPaste } from '@/lib/verify/verifyPaste';
import { judgeWrite } from '@/lib/write/judgeWrite';
import { type Sandbox, startSandbox } from '@/sandbox/startSandbox';
import { Scene, type Situation, SITUATIONS } from './situations';

const folder = mkdtempSync(join(tmpdir(), 'one-answer-'));
let sandbox: Sandbox;
beforeAll(async () => void (sandbox = await startSandbox()));
afterEach(() => void vi.restoreAllMocks());
afterAll(() => sandbox.stop());
afterAll(() => rmSync(folder, { recursive: true }));

const unlessOutage = (error: unknown) => {
  if (!(error instanceof LookupError)) throw error;
  return undefined;
};

/** What each surface says, through the functions that its page, route or command calls. */
async function askEverySurface(scene: Scene) {
  const { address, fingerprint } = scene;
  const env = {
    ...sandbox.env,
    ...(scene.down === 'chain' && { SIGNET_RPC_URLS: `${sandbox.servicesUrl}/none` }),
  };
  const settings = parseSettings(env);
  const sources = {
    client: createChainClient(settings),
    keyserverUrl: settings.keyserverUrl,
    pgp: tools,
  };
  const now = new Date();
  const context = { settings, tools, now };
  const lookups = new SharedLookups(createFind(parseServerSettings(env), () => undefined));

  async function scryAndManage() {
    const identity = await lookUp({ kind: 'address', value: address.toLowerCase() }, sources).catch(
      unlessOutage,
    );
    const claim = identity?.claims[0];
    const ailments = claim?.state === 'active' ? healthOf(claim, settings.keyserverUrl) : undefined;
    const recipient =
      identity && (await keysFor(identity, 'encrypt', { findParts, now, picked: claim }));
    return {
      scryEncrypts: !!recipient && 'keys' in recipient,
      scry: [claim?.status ?? 'unknown', !!claim && describeClaim(claim).tone === 'ok'],
      manageIsCalm: ailments?.every(({ tone }) => tone === 'info') ?? false,
    };
  }

  async function wizard() {
    const { copies, claims } = await readKey(startReading(sources, now), fingerprint);
    const pasted = { signature: scene.signedStatement, key: scene.armoredKey };
    const judgement = await tools.judgeClaim({ address, fingerprint, ...pasted, copies, now });
    const bytes = { signature: bytesToHex(scene.statement), key: bytesToHex(scene.clean) };
    const write = { kind: 'attest', owner: address, fingerprint, ...bytes } as const;
    const { refusal, doubts } = await judgeWrite(sources, write, now);
    const payment = refusal ? 'refused' : doubts.length > 0 ? 'after a tick' : 'allowed';
    return { wizard: [statusOfDraft(judgement, address, claims).status, payment] };
  }

  async function verify() {
    const given = { paste: await scene.signedMessage(), key: scene.armoredKey };
    const [signature] = ((await verifyPaste(given, context)) as SignedReport).signatures;
    const file = (await verifyPaste(
      { paste: await scene.attestationFile() },
      context,
    )) as AttestationReport;
    return {
      message: [signature!.status, describeSignature(signature!, 'message').tone === 'ok'],
      signerIsNamed: !!signature!.claims?.some(
        (each) => each.owner === address && each.status === 'good',
      ),
      attestation: [file.status, describeAttestation(file).tone === 'ok'],
    };
  }

  async function server() {
    const { claims: [claim] = [] } = await (await identityReply(lookups, address)).json();
    const badge = await (await badgeReply(lookups, address)).text();
    const hkp = await hkpReply(lookups, new URLSearchParams({ op: 'get', search: address }));
    return {
      api: [claim?.status ?? 'unknown', claim?.verified ?? false],
      badgeIsGreen: badge.includes('>verified<'),
      hkp: hkp.status,
    };
  }

  async function command() {
    const printed = vi.spyOn(console, 'log').mockImplementation(() => undefined);
    const flags = ['--rpc', env.SIGNET_RPC_URLS!, '--keyserver', settings.keyserverUrl, '--json'];
    const exit = await lookupCommand([address, ...flags]).catch(unlessOutage);
    const json = exit === undefined ? undefined : JSON.parse(printed.mock.lastCall![0]);
    const [message, key] = [join(folder, 'message'), join(folder, 'key')];
    writeFileSync(message, await scene.signedMessage());
    writeFileSync(key, scene.armoredKey);
    async function check(...pin: string[]) {
      const exit = await checkCommand([message, ...pin, ...flags]);
      return [JSON.parse(printed.mock.lastCall![0]).status, exit];
    }
    const exitOf = (error: unknown) =>
      error instanceof CommandError ? error.status : (unlessOutage(error) ?? 3);
    return {
      ssh: await keyCommand([address, '--ssh', ...flags]).catch(exitOf),
      encrypt: await encryptCommand([address, message, ...flags]).catch(exitOf),
      command: [json?.claims[0].status ?? 'unknown', exit === 0],
      check: await check('--key', key),
      checkSigner: await check('--signer', address),
    };
  }

  async function program() {
    const { rpcUrls, keyserverUrl } = settings;
    const where = { network: 'sandbox', rpcUrls, keyserverUrl } as const;
    const codeOf = ({ code }: library.SignetError) => code;
    const signed = await scene.signedMessage();
    const claim = { address, signature: scene.signedStatement, key: scene.armoredKey };
    const [found, encrypted, checked, prepared] = await Promise.all([
      library.lookUp({ query: address, ...where }).then(({ claims }) => claims[0]!.status, codeOf),
      library.encryptTo({ query: address, data: '', ...where }).then(() => 'done', codeOf),
      library.checkSignature({ signed, signers: [address], ...where }),
      library.prepareClaim({ ...claim, ...where }).then(() => 'done', codeOf),
    ]);
    const mayPay = ['done', 'nothing-to-do'].includes(prepared);
    return { library: [found, encrypted, checked.status, mayPay] };
  }

  async function guide() {
    const checks = await runChecklist({ fingerprint, settings, pgp: tools, now });
    const { status, message } = checks.find(({ id }) => id === 'claim')!;
    return { guideIsTicked: status === 'ok' && message.includes(address) };
  }

  const surfaces = [scryAndManage, wizard, verify, server, command, program, guide];
  return Object.assign({}, ...(await Promise.all(surfaces.map((ask) => ask()))));
}

/** `signet check` has no `ended`. Its status comes with its exit status. */
const CHECKED = {
  good: ['good', 0],
  doubtful: ['doubtful', 1],
  ended: ['doubtful', 1],
  bad: ['bad', 1],
  unknown: ['unknown', 3],
};

function agreed(
  { claim, statement = claim, message = claim, toldByKey }: Situation,
  { down }: Scene,
) {
  const shown = (status: ClaimStatus) => [status, status === 'good'];
  const isGood = claim === 'good';
  const payments: Partial<Record<ClaimStatus, string>> = {
    good: 'allowed',
    doubtful: 'after a tick',
  };
  return {
    scry: shown(claim),
    manageIsCalm: isGood,
    wizard: [statement, payments[statement] ?? 'refused'],
    message: shown(message),
    signerIsNamed: isGood,
    attestation: shown(statement),
    api: shown(claim),
    // These two have no room for the warning that the keyserver could not be asked.
    badgeIsGreen: isGood && !down,
    hkp: down ? 503 : isGood || toldByKey ? 200 : 404,
    command: shown(claim),
    check: CHECKED[message],
    checkSigner: CHECKED[down ? 'unknown' : claim],
    scryEncrypts: isGood && !down,
    ssh: down ? 3 : isGood ? 0 : 1,
    encrypt: down ? 3 : isGood ? 0 : 1,
    library: [
      claim === 'unknown' ? 'could-not-check' : claim,
      down ? 'could-not-check' : isGood ? 'done' : 'refused',
      CHECKED[down ? 'unknown' : claim][0],
      statement === 'good',
    ],
    guideIsTicked: isGood,
  };
}

test.each(SITUATIONS.map((each) => [each.name, each.claim, each] as const))(
  '%s: every surface says %s',
  async (_, __, situation) => {
    const scene = await Scene.create(sandbox);
    await situation.arrange(scene);
    expect(await askEverySurface(scene)).toEqual(agreed(situation, scene));
  },
);
