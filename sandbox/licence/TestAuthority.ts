import { KeyObject, randomBytes } from 'node:crypto';
import {
  type Certificate,
  derOf,
  LICENCE_SIGNER_USAGE,
  x509,
} from '@/lib/licence/server/certificates';

const ECDSA = { name: 'ECDSA', namedCurve: 'P-256', hash: 'SHA-256' };

export const daysFromNow = (days: number): Date => new Date(Date.now() + days * 86_400_000);

/** A certificate and its private key. */
export type Certified = { certificate: Certificate; der: Uint8Array; key: KeyObject };

export type Profile = {
  subject: string;
  /** Extended key usages. Without this, it is a certificate for signing licences. */
  usages?: string[];
  notBefore?: Date;
  notAfter?: Date;
  /** Where its authority lists revoked certificates. */
  revocationList?: string;
};

const newKeys = (): Promise<CryptoKeyPair> =>
  crypto.subtle.generateKey(ECDSA, true, ['sign', 'verify']);

const pointTo = (list?: string): x509.Extension[] =>
  list ? [new x509.CRLDistributionPointsExtension([list])] : [];

/** A certificate authority that lives as long as the process. Its key is never written down. */
export class TestAuthority {
  readonly #revoked: string[] = [];

  private constructor(
    readonly root: Certificate,
    private readonly signingKey: CryptoKey,
  ) {}

  static async create(name: string, revocationList?: string): Promise<TestAuthority> {
    const keys = await newKeys();
    const { keyCertSign, cRLSign } = x509.KeyUsageFlags;
    const root = await x509.X509CertificateGenerator.createSelfSigned({
      name,
      keys,
      signingAlgorithm: ECDSA,
      notBefore: daysFromNow(-1000),
      notAfter: daysFromNow(1000),
      extensions: [
        new x509.BasicConstraintsExtension(true, 0, true),
        new x509.KeyUsagesExtension(keyCertSign | cRLSign, true),
        ...pointTo(revocationList),
      ],
    });
    return new TestAuthority(root, keys.privateKey);
  }

  async certify(profile: Profile): Promise<Certified> {
    const { subject, usages = [LICENCE_SIGNER_USAGE], revocationList } = profile;
    const { publicKey, privateKey } = await newKeys();
    const certificate = await x509.X509CertificateGenerator.create({
      serialNumber: `01${randomBytes(12).toString('hex')}`,
      subject,
      issuer: this.root.subjectName,
      publicKey,
      signingKey: this.signingKey,
      signingAlgorithm: ECDSA,
      notBefore: profile.notBefore ?? daysFromNow(-100),
      notAfter: profile.notAfter ?? daysFromNow(300),
      extensions: [
        new x509.KeyUsagesExtension(x509.KeyUsageFlags.digitalSignature, true),
        ...(usages.length > 0 ? [new x509.ExtendedKeyUsageExtension(usages, true)] : []),
        ...pointTo(revocationList),
      ],
    });
    const key = KeyObject.from(privateKey);
    return { certificate, der: derOf(certificate), key };
  }

  revoke({ certificate }: Certified): void {
    this.#revoked.push(certificate.serialNumber);
  }

  async revocationList(nextUpdate = daysFromNow(1)): Promise<ArrayBuffer> {
    const list = await x509.X509CrlGenerator.create({
      issuer: this.root.subjectName,
      thisUpdate: daysFromNow(-2),
      nextUpdate,
      entries: this.#revoked.map((serialNumber) => ({ serialNumber })),
      signingKey: this.signingKey,
      signingAlgorithm: ECDSA,
    });
    return list.rawData;
  }
}
