import type { Input } from '@/lib/paste/input';
import { mergeCertificates, type Certificate } from './certificate';
import { readCertificates } from './readCertificates';

/** One key, merged from every input that holds it. Other keys and unreadable inputs are dropped. */
export async function readCopies(
  fingerprint: string,
  inputs: readonly (Input | undefined)[],
): Promise<Certificate | undefined> {
  const keyrings = await Promise.all(
    inputs.filter((input) => input !== undefined).map(readCertificates),
  );
  const all = keyrings.flatMap(({ certificates }) => certificates);
  const first = all.find(({ primary }) => primary.fingerprint === fingerprint.toUpperCase());
  return (
    first &&
    mergeCertificates(
      first,
      all.filter((each) => each !== first),
    )
  );
}
