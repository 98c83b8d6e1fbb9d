import { randomBytes } from 'node:crypto';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { type Address, bytesToHex, encodeDeployData, getContractAddress } from 'viem';
import { generatePrivateKey, privateKeyToAccount, privateKeyToAddress } from 'viem/accounts';
import * as z from 'zod/mini';
import { licenceTokenAbi } from '@/contracts-abi/licenceTokenAbi';
import { invitationSchema, type WalletAnswer, type WalletRequest } from '@/lib/licence/exchange';
import { derOf } from '@/lib/licence/server/certificates';
import {
  TEST_LICENCE_NAMES,
  TEST_WALLET_HOST,
  type TestLicenceName,
} from '@/lib/licence/testWallet';
import { parseJson } from '@/lib/storage/parseJson';
import { typedVoucher } from '@/lib/token/voucher';
import { mintWrite } from '@/lib/write/tokenWrite';
import { contractArtifact } from '@/sandbox/chain/contractArtifact';
import type { DevClient } from '@/sandbox/chain/startChain';
import { addressFor, sendAs } from '@/sandbox/samples/sendAs';
import { ANY_ORIGIN, type Handler } from '@/sandbox/services/handler';
import { answerRequest, type Presenting } from './answerRequest';
import { daysFromNow, TestAuthority } from './TestAuthority';
import { dayFromNow, TestIssuer, type TestLicence } from './TestIssuer';

/** It owns the contract too. */
export const DEPLOYER = addressFor('The licence token’s owner');
/** The same on every run. */
export const CONTRACT = getContractAddress({ from: DEPLOYER, nonce: 0n });

const READER_USAGE = '1.0.18013.5.1.6';
const walletCallSchema = z.pick(invitationSchema, { requests: true });

/** A test issuer, a test wallet app, and an operator's files. All are made afresh, and none is kept. */
export class LicenceStandIns {
  /** The settings that turn licences on. */
  readonly env: Record<string, string> = { SIGNET_LICENCE_CONTRACT: CONTRACT };
  readonly #voucherKey = generatePrivateKey();
  readonly #folder = mkdtempSync(join(tmpdir(), 'signet-licence-'));

  private constructor(
    readonly issuer: TestIssuer,
    private readonly readers: TestAuthority,
    readonly licences: Record<TestLicenceName, TestLicence>,
  ) {}

  static async create(): Promise<LicenceStandIns> {
    // No state has these codes.
    const issuer = await TestIssuer.create('US-ZZ', 'dmv.example');
    const stranger = await TestIssuer.create('US-ZY', 'other-dmv.example');
    const standIns = new LicenceStandIns(
      issuer,
      await TestAuthority.create('CN=Signet test readers'),
      {
        first: await issuer.issue('T4718-2093-5566'),
        reissued: await issuer.issue('t4718 2093 5566'),
        second: await issuer.issue('T8305-7741-1902'),
        expired: await issuer.issue('T1177-6420-3358', {
          elements: { expiry_date: dayFromNow(-30) },
        }),
        revoked: await issuer.issue('T6652-0918-4473', { revoked: true }),
        stranger: await stranger.issue('T2936-5507-8814'),
      },
    );
    await standIns.#writeFiles();
    return standIns;
  }

  get hosts(): Record<string, Handler> {
    return { [this.issuer.host]: this.issuer.handle, [TEST_WALLET_HOST]: this.#wallet };
  }

  async deploy(client: DevClient): Promise<void> {
    const data = encodeDeployData({
      abi: licenceTokenAbi,
      bytecode: contractArtifact('LicenceToken').bytecode,
      args: [DEPLOYER, privateKeyToAddress(this.#voucherKey), 'the Signet sandbox'],
    });
    await sendAs(client, DEPLOYER, { data });
  }

  /** Gives a sample identity a token, as any attester could: with no licence behind it. */
  async invent(client: DevClient, holder: Address): Promise<void> {
    const [nullifier, serial] = [bytesToHex(randomBytes(32)), bytesToHex(randomBytes(32))];
    const terms = {
      holder,
      nullifier,
      serial,
      deadline: Math.floor(daysFromNow(1).getTime() / 1000),
    };
    const typed = typedVoucher({ chainId: client.chain.id, contract: CONTRACT }, terms);
    const signature = await privateKeyToAccount(this.#voucherKey).signTypedData(typed);
    const { data } = mintWrite(CONTRACT, { ...terms, signature }, null);
    await sendAs(client, holder, { to: CONTRACT, data });
  }

  answer(
    request: WalletRequest,
    presenting: Omit<Presenting, 'readerRoot'>,
  ): Promise<WalletAnswer> {
    return answerRequest(request, { ...presenting, readerRoot: derOf(this.readers.root) });
  }

  dispose(): void {
    rmSync(this.#folder, { recursive: true, force: true });
  }

  /** POST /NAME with `{ requests }`: it answers the first, for the origin that the browser names. */
  readonly #wallet: Handler = async (call) => {
    const reply = (status: number, body: object): Response =>
      Response.json(body, { status, headers: ANY_ORIGIN });
    const name = TEST_LICENCE_NAMES.find((each) => new URL(call.url).pathname === `/${each}`);
    if (!name) return reply(404, { error: `The licences are ${TEST_LICENCE_NAMES.join(', ')}.` });
    const request = parseJson(walletCallSchema, await call.text())?.requests[0];
    const origin = call.headers.get('origin');
    if (!request || !origin)
      return reply(400, { error: 'POST { requests }, with an Origin header.' });
    return this.answer(request, { origin, licences: [this.licences[name]] }).then(
      (answer) => reply(200, answer),
      () => reply(403, { error: 'No known reader signed this request for this origin.' }),
    );
  };

  async #writeFiles(): Promise<void> {
    const write = (name: string, text: string): string => {
      writeFileSync(join(this.#folder, name), text, { mode: 0o600 });
      return join(this.#folder, name);
    };
    const reader = async (name: string): Promise<string> => {
      const { key, certificate } = await this.readers.certify({
        subject: `CN=${name}`,
        usages: [READER_USAGE],
      });
      const pem = key.export({ type: 'pkcs8', format: 'pem' }).toString();
      return write(`${name}.pem`, pem + certificate.toString());
    };
    mkdirSync(join(this.#folder, 'roots'));
    write(`roots/${this.issuer.jurisdiction}.pem`, this.issuer.authority.root.toString());
    Object.assign(this.env, {
      SIGNET_LICENCE_SECRET_FILE: write('secret', randomBytes(32).toString('hex')),
      SIGNET_LICENCE_VOUCHER_KEY_FILE: write('voucher-key', this.#voucherKey),
      SIGNET_LICENCE_APPLE_READER_FILE: await reader('apple-reader'),
      SIGNET_LICENCE_GOOGLE_READER_FILE: await reader('google-reader'),
      SIGNET_LICENCE_GOOGLE_METADATA: 'oA',
      SIGNET_LICENCE_ROOTS_DIR: join(this.#folder, 'roots'),
      SIGNET_LICENCE_STATUS_HOSTS: this.issuer.host,
    });
  }
}
