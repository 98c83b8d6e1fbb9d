import { DateOnly, type IssuerSigned, VerificationError } from '@owf/mdoc';
import * as z from 'zod/mini';
import { formatDate } from '@/lib/text/format';
import { DOC_TYPE, NAMESPACE, type Opened } from './asked';
import type { Attester } from './attester';
import { derOf, parseCertificate } from './certificates';
import { checkRevocation } from './checkRevocation';
import { checkSigner } from './checkSigner';
import { mdocContext } from './mdocContext';
import { orRefuse, Refused } from './Refused';
import { type LicenceId, normaliseNumber } from './secrets';

/** A wallet's copy is often signed moments before it is shown, by another clock. */
const SKEW_SECONDS = 120;
/** A licence is good through its last day, which ends this much later in the westernmost zone. */
const LAST_MIDNIGHT_MS = 12 * 3_600_000;

const day = z.pipe(
  z.transform((value) =>
    value instanceof DateOnly || value instanceof Date ? value.toISOString().slice(0, 10) : value,
  ),
  z.iso.date(),
);

const elementsSchema = z.object({
  document_number: z.pipe(
    z.pipe(z.string(), z.transform(normaliseNumber)),
    z.string().check(z.minLength(1)),
  ),
  issuing_country: z.string(),
  expiry_date: day,
});

/** Which licence this is, if it is one, genuine, current, and shown by its own device for this request. */
export async function checkLicence(
  attester: Attester,
  { deviceResponse, sessionTranscript }: Opened,
  now: Date,
): Promise<LicenceId> {
  const [document, ...others] = deviceResponse.documents ?? [];
  if (document?.docType !== DOC_TYPE || others.length > 0) throw new Refused('not-one-licence');
  const { issuerAuth } = document.issuerSigned;
  const { signer, root } = await orRefuse('unknown-issuer', async () => {
    const signer = parseCertificate(issuerAuth.certificate);
    return { signer, root: await checkSigner(signer, attester.roots, now) };
  });

  await orRefuse('altered', async () => {
    const { validityInfo } = issuerAuth.mobileSecurityObject;
    const isCurrent =
      validityInfo.isValidFromBeforeNow(now, SKEW_SECONDS) &&
      validityInfo.isValidUntilAfterNow(now, SKEW_SECONDS);
    if (!isCurrent) throw new Refused('copy-out-of-date');
    const trustedCertificates = [{ issuance: [derOf(root.certificate)] }];
    // Never pass `onCheck`: with it, the library no longer throws for a failed check.
    const options = { sessionTranscript, trustedCertificates, now, skewSeconds: SKEW_SECONDS };
    await deviceResponse
      .verify({ ...options, disableStatusValidation: true }, mdocContext)
      .catch((error: unknown) => {
        const ofDevice =
          error instanceof VerificationError && error.assessment.category === 'DEVICE_AUTH';
        throw ofDevice ? new Refused('not-this-device') : error;
      });
  });

  const elements = await orRefuse('incomplete', () => elementsOf(document.issuerSigned));
  if (elements.expiry_date < formatDate(new Date(now.getTime() - LAST_MIDNIGHT_MS))) {
    throw new Refused('expired');
  }
  await checkRevocation(attester, { issuerAuth, signer, root }, now);
  return { jurisdiction: root.jurisdiction, number: elements.document_number };
}

/** Only what the issuer signed. A device can add elements of its own. */
function elementsOf(issuerSigned: IssuerSigned): z.infer<typeof elementsSchema> {
  return elementsSchema.parse(issuerSigned.getPrettyClaims(NAMESPACE));
}
