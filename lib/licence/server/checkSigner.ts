import type { Root } from './attester';
import {
  type Certificate,
  isInDate,
  isIssuedBy,
  LICENCE_SIGNER_USAGE,
  placeOf,
  x509,
} from './certificates';
import { Refused } from './Refused';

/** The root under which this certificate may sign licences today. */
export async function checkSigner(signer: Certificate, roots: Root[], now: Date): Promise<Root> {
  const issued = await Promise.all(roots.map((root) => isIssuedBy(signer, root.certificate)));
  const issuers = roots.filter((_, at) => issued[at]);
  if (issuers.length === 0) throw new Refused('unknown-issuer');
  // An authority may have renewed its root with the same key.
  const root = issuers.find(({ certificate }) => isInDate(certificate, now));
  if (!root || !isInDate(signer, now)) throw new Refused('signer-out-of-date');
  if (!maySignLicences(signer)) throw new Refused('not-a-licence-signer');
  if (!isOf(root.jurisdiction, signer, roots)) throw new Refused('other-state');
  return root;
}

function maySignLicences(signer: Certificate): boolean {
  const purposes = signer.getExtension(x509.ExtendedKeyUsageExtension)?.usages ?? [];
  const usages = signer.getExtension(x509.KeyUsagesExtension)?.usages;
  const signs = usages === undefined || (usages & x509.KeyUsageFlags.digitalSignature) !== 0;
  return signs && purposes.includes(LICENCE_SIGNER_USAGE);
}

/** A state is spelled as one of its roots spells it, as US-AZ, or as AZ. A signer need not name one. */
function isOf(jurisdiction: string, signer: Certificate, roots: Root[]): boolean {
  const [country, code] = jurisdiction.split('-');
  const named = placeOf(signer);
  const own = roots.filter((root) => root.jurisdiction === jurisdiction);
  const spellings = [
    undefined,
    jurisdiction,
    code,
    ...own.map((root) => placeOf(root.certificate).state),
  ];
  return named.country === country && spellings.includes(named.state);
}
