import * as crypto from 'node:crypto';
import { Aes128Gcm, CipherSuite, DhkemP256HkdfSha256, HkdfSha256 } from '@hpke/core';
import { CoseKey, HpkeSuiteId, type MdocContext, SignatureAlgorithm } from '@owf/mdoc';
import { isInDate, isIssuedBy, parseCertificate } from './certificates';

const HPKE = new CipherSuite({
  kem: new DhkemP256HkdfSha256(),
  kdf: new HkdfSha256(),
  aead: new Aes128Gcm(),
});

/** ISO 18013-5 pairs each curve with one hash. EdDSA names none. */
const HASH_FOR_CURVE: Partial<Record<string, string>> = {
  'P-256': 'sha256',
  'P-384': 'sha384',
  'P-521': 'sha512',
};

export function coseKeyOf(jwk: crypto.JsonWebKey): CoseKey {
  return CoseKey.fromJwk({ ...jwk });
}

/** The P-256 key that signs as ES256. */
export function signingKeyOf(key: crypto.KeyObject): CoseKey {
  return coseKeyOf({ ...key.export({ format: 'jwk' }), alg: 'ES256' });
}

export const ES256 = SignatureAlgorithm.ES256;

export const newKey = (): crypto.KeyObject =>
  crypto.generateKeyPairSync('ec', { namedCurve: 'P-256' }).privateKey;

export const publicJwkOf = (key: crypto.KeyObject): crypto.JsonWebKey =>
  crypto.createPublicKey(key).export({ format: 'jwk' });

function jwkOf(key: CoseKey): crypto.JsonWebKey {
  const { kty, crv, x, y, d } = key.jwk as crypto.JsonWebKey;
  return { kty, crv, x, ...(y && { y }), ...(d && { d }) };
}

function unused(): never {
  throw new Error('A wallet on the web signs its answer, so Signet has no MACs.');
}

/** The mdoc library has no cryptography of its own. This one fetches nothing. */
export const mdocContext: MdocContext = {
  fetch: () => Promise.reject(new Error('Only the check for revocation may fetch.')),
  crypto: {
    random: (length) => new Uint8Array(crypto.randomBytes(length)),
    digest: async ({ digestAlgorithm, bytes }) =>
      new Uint8Array(await crypto.subtle.digest(digestAlgorithm, bytes)),
    hdkf: unused,
    hpke: {
      suites: [HpkeSuiteId.DhkemP256HkdfSha256HkdfSha256Aes128Gcm],
      async seal({ recipientPublicKey: key, info, plaintext }) {
        const recipientPublicKey = await HPKE.kem.importKey('jwk', jwkOf(key), true);
        const { enc, ct } = await HPKE.seal({ recipientPublicKey, info }, plaintext);
        return { enc: new Uint8Array(enc), ciphertext: new Uint8Array(ct) };
      },
      async open({ recipientKey: key, enc, info, ciphertext }) {
        const recipientKey = await HPKE.kem.importKey('jwk', jwkOf(key), false);
        return new Uint8Array(await HPKE.open({ recipientKey, enc, info }, ciphertext));
      },
    },
  },
  cose: {
    mac0: { authenticate: unused, verify: unused },
    sign1: {
      sign({ toBeSigned, key }) {
        const signer = { key: jwkOf(key), format: 'jwk', dsaEncoding: 'ieee-p1363' } as const;
        const hash = HASH_FOR_CURVE[signer.key.crv ?? ''];
        return Promise.resolve(new Uint8Array(crypto.sign(hash, toBeSigned, signer)));
      },
      verify({ toBeVerified, signature, key }) {
        const signer = { key: jwkOf(key), format: 'jwk', dsaEncoding: 'ieee-p1363' } as const;
        const hash = HASH_FOR_CURVE[signer.key.crv ?? ''];
        return Promise.resolve(crypto.verify(hash, toBeVerified, signer, signature));
      },
    },
  },
  x509: {
    getSubjectNameField: ({ certificate, field }) =>
      parseCertificate(certificate).subjectName.getField(field),
    getPublicKey: ({ certificate }) =>
      Promise.resolve(
        coseKeyOf(new crypto.X509Certificate(certificate).publicKey.export({ format: 'jwk' })),
      ),
    async verifyCertificateChain({ trustedCertificates, x5chain: [leaf], now = new Date() }) {
      for (const root of trustedCertificates) {
        if (!leaf) break;
        const [below, above] = [parseCertificate(leaf), parseCertificate(root)];
        const inDate = isInDate(below, now) && isInDate(above, now);
        if (inDate && (await isIssuedBy(below, above))) return { chain: [leaf, root] };
      }
      throw new Error('No trusted root issued this certificate.');
    },
    getCertificateData({ certificate }) {
      const parsed = parseCertificate(certificate);
      const { issuer, subject, serialNumber, notBefore, notAfter } = parsed;
      return {
        issuerName: issuer,
        subjectName: subject,
        serialNumber,
        thumbprint: crypto.createHash('sha1').update(certificate).digest('hex'),
        notBefore,
        notAfter,
        pem: parsed.toString(),
      };
    },
  },
};
