// The X.509 library needs this polyfill first, so everything takes the library from here.
import 'reflect-metadata';
import { CRLDistributionPointsExtension, X509Certificate } from '@peculiar/x509';
import { decodeText } from '@/lib/paste/decodeText';

export * as x509 from '@peculiar/x509';

export type Certificate = X509Certificate;

/** The extended key usage of a certificate that may sign licences (ISO 18013-5, annex B). */
export const LICENCE_SIGNER_USAGE = '1.0.18013.5.1.2';

export const parseCertificate = (der: Uint8Array): Certificate =>
  new X509Certificate(new Uint8Array(der));

export const derOf = (certificate: Certificate): Uint8Array => new Uint8Array(certificate.rawData);

/** A PEM file's text, however it was saved or indented. */
export const pemOf = (file: Buffer): string =>
  decodeText(file)
    .replace(/\s*[\r\n]\s*/g, '\n')
    .trim();

/** Every certificate in a PEM file, or the one in a DER file. It throws for anything else. */
export function certificatesIn(file: Buffer): Certificate[] {
  const blocks = pemOf(file).match(/-----BEGIN CERTIFICATE-----[^-]+-----END CERTIFICATE-----/g);
  return blocks?.map((pem) => new X509Certificate(pem)) ?? [parseCertificate(file)];
}

export const isInDate = ({ notBefore, notAfter }: Certificate, now: Date): boolean =>
  notBefore <= now && now <= notAfter;

/** ISO 18013-5 allows nothing between a root and what it certifies, so a chain is one step. */
export async function isIssuedBy(certificate: Certificate, root: Certificate): Promise<boolean> {
  if (certificate.issuer !== root.subject) return false;
  return certificate.verify({ publicKey: root.publicKey, signatureOnly: true });
}

export function placeOf({ subjectName }: Certificate): { country?: string; state?: string } {
  const [country, state] = ['C', 'ST'].map((field) =>
    subjectName.getField(field)[0]?.toUpperCase(),
  );
  return { country, state };
}

/** The addresses at which a certificate says that its authority lists revoked ones. */
export function revocationListsOf(certificate: Certificate): string[] {
  const points = certificate.getExtension(CRLDistributionPointsExtension)?.distributionPoints ?? [];
  return points
    .flatMap(({ distributionPoint }) => distributionPoint?.fullName ?? [])
    .flatMap(({ uniformResourceIdentifier }) => uniformResourceIdentifier ?? []);
}
