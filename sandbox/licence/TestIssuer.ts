import type { KeyObject } from 'node:crypto';
import {
  DateOnly,
  DeviceKey,
  Issuer,
  type IssuerSigned,
  RegisteredCwtHeaderClaimKey as Header,
} from '@owf/mdoc';
import { StatusList, StatusListCwt } from '@owf/token-status-list';
import { DOC_TYPE, NAMESPACE } from '@/lib/licence/server/asked';
import {
  ES256,
  mdocContext,
  newKey,
  publicJwkOf,
  signingKeyOf,
} from '@/lib/licence/server/mdocContext';
import { formatDate } from '@/lib/text/format';
import type { Handler } from '@/sandbox/services/handler';
import { type Certified, daysFromNow, type Profile, TestAuthority } from './TestAuthority';

/** A licence as a wallet app holds it. */
export type TestLicence = { issuerSigned: IssuerSigned; deviceKey: KeyObject };

export type LicenceOptions = {
  /** Laid over the usual elements. */
  elements?: Record<string, unknown>;
  docType?: string;
  signer?: Certified;
  /** Of the wallet's copy, which is not the licence's expiry date. */
  validUntil?: Date;
  revoked?: boolean;
  /** The address of its status list, or null for none. */
  statusList?: string | null;
};

export const dayFromNow = (days: number): DateOnly => new DateOnly(formatDate(daysFromNow(days)));

/** A state's licensing authority, which serves its two lists of revocations at `host`. */
export class TestIssuer {
  /** One entry for each licence issued: 1 if it is revoked. */
  readonly #statuses: number[] = [];
  #signer?: Promise<Certified>;

  private constructor(
    readonly jurisdiction: string,
    readonly host: string,
    readonly authority: TestAuthority,
  ) {}

  static async create(jurisdiction: string, host: string): Promise<TestIssuer> {
    const authority = await TestAuthority.create(
      `C=US, ST=${jurisdiction}, CN=Signet test root`,
      `http://${host}/crl`,
    );
    return new TestIssuer(jurisdiction, host, authority);
  }

  newSigner(profile?: Partial<Profile>): Promise<Certified> {
    return this.authority.certify({
      subject: `C=US, ST=${this.jurisdiction}, CN=Signet test signer`,
      revocationList: `http://${this.host}/crl`,
      ...profile,
    });
  }

  async issue(number: unknown, options: LicenceOptions = {}): Promise<TestLicence> {
    const { docType = DOC_TYPE, statusList: uri = `https://${this.host}/status` } = options;
    const signer = options.signer ?? (await this.#usualSigner());
    const deviceKey = newKey();
    const idx = this.#statuses.push(options.revoked ? 1 : 0) - 1;
    const signed = daysFromNow(-10);
    const issuerSigned = await new Issuer(docType, mdocContext)
      .addIssuerNamespace(NAMESPACE, {
        family_name: 'Sample',
        given_name: 'Sam',
        birth_date: new DateOnly('1990-01-01'),
        issuing_authority: 'Signet test issuer',
        issuing_country: 'US',
        document_number: number,
        expiry_date: dayFromNow(1000),
        ...options.elements,
      })
      .sign({
        signingKey: signingKeyOf(signer.key),
        certificates: [signer.der],
        algorithm: ES256,
        digestAlgorithm: 'SHA-256',
        deviceKeyInfo: { deviceKey: DeviceKey.fromJwk({ ...publicJwkOf(deviceKey) }) },
        validityInfo: {
          signed,
          validFrom: signed,
          validUntil: options.validUntil ?? daysFromNow(90),
        },
        status: uri === null ? undefined : { statusList: { uri, idx } },
      });
    return { issuerSigned, deviceKey };
  }

  readonly handle: Handler = async ({ url }) => {
    const reply = (type: string, body: BodyInit): Response =>
      new Response(body, { headers: { 'content-type': type } });
    switch (new URL(url).pathname) {
      case '/crl':
        return reply('application/pkix-crl', await this.authority.revocationList());
      case '/status':
        return reply('application/statuslist+cwt', new Uint8Array(await this.#statusList()));
      default:
        return new Response(null, { status: 404 });
    }
  };

  #usualSigner(): Promise<Certified> {
    return (this.#signer ??= this.newSigner());
  }

  async #statusList(): Promise<Uint8Array> {
    const { key, der } = await this.#usualSigner();
    const token = new StatusListCwt({
      protectedHeaders: new Map<number, unknown>([
        [Header.Algorithm, ES256],
        [Header.X5Chain, der],
      ]),
      payload: {
        subject: `https://${this.host}/status`,
        statusList: new StatusList([...this.#statuses], 1),
        issuedAt: daysFromNow(-1),
        expirationTime: daysFromNow(1),
      },
    });
    return token.signAndEncode({ signingKey: signingKeyOf(key) }, mdocContext.cose.sign1);
  }
}
