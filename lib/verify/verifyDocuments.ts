import { statusOfKey } from '@/lib/identity/status';
import type { AboutKey } from './context';
import type { SignedData } from './coverOf';
import type { Progress } from './fileChunks';
import type { Found, KeyFinder } from './KeyFinder';
import {
  isMismatch,
  type SignatureResult,
  type SignatureStatus,
  statusOfSignature,
} from './signatureResult';
import type { Detached, ReadProblem, SignedContent } from './signedPaste';

export type SignedDocument = (SignedContent | Detached) & { data: SignedData };

/** A signature's result and status, and beside them what the services say of its key. */
export type SignatureReport = SignatureResult &
  SignatureStatus &
  AboutKey &
  Pick<Found, 'isExpected' | 'cutShort'> & {
    /** The fingerprints of the keys that were tried for it. */
    tried: string[];
  };

export type SignedReport = {
  kind: SignedDocument['kind'];
  /** In the order that they stand in. */
  signatures: SignatureReport[];
  /** How many more could not be read. */
  skipped: number;
};

/** Judges every signature. Only fingerprints go to the keyserver and the chain, never what was signed. */
export async function verifyDocuments(
  documents: readonly SignedDocument[],
  finder: KeyFinder,
  onProgress?: Progress,
): Promise<SignedReport[]> {
  const { tools, now } = finder.context;
  const lists = await tools.listSigners(documents.map(({ signatures }) => signatures));
  const foundFor = await finder.find(lists.flatMap(({ signers }) => signers));
  const found = lists.map(({ signers }) => signers.map(foundFor));
  const known = [...new Set(found.flat().flatMap(({ keys }) => keys))];
  const results = await tools.judgeSignatures(
    {
      documents: documents.map(({ signatures, data }, at) => ({
        signatures,
        data,
        holders: found[at]?.map(fingerprintsIn) ?? [],
      })),
      keys: [...new Set(known.flatMap(({ copies }) => copies))],
      doubted: known.flatMap((key) => (statusOfKey(key).doubts.length > 0 ? key.fingerprint : [])),
      now,
    },
    onProgress,
  );
  const reports = documents.map(async ({ kind, ifNoMatch }, at): Promise<SignedReport> => {
    const signatures = (results[at] ?? []).flatMap((result, nth) => {
      const search = found[at]?.[nth];
      return search ? [reportOn(unlessSpoilt(result, ifNoMatch), search, finder)] : [];
    });
    return { kind, signatures: await Promise.all(signatures), skipped: lists[at]?.skipped ?? 0 };
  });
  return Promise.all(reports);
}

const fingerprintsIn = ({ keys }: Found): string[] => keys.map(({ fingerprint }) => fingerprint);

/** A copy that is seen to be spoilt shows no forgery. */
function unlessSpoilt(result: SignatureResult, problem?: ReadProblem): SignatureResult {
  return problem && isMismatch(result)
    ? { ...result, finding: { verdict: 'spoilt', problem } }
    : result;
}

async function reportOn(
  result: SignatureResult,
  found: Found,
  finder: KeyFinder,
): Promise<SignatureReport> {
  const { keys, isExpected, cutShort } = found;
  const holder = keys.find(({ fingerprint }) => fingerprint === result.match?.key.fingerprint);
  // A signature that does not match must not borrow the identity that it names.
  const about = holder ? await finder.about(holder) : found.about;
  const tried = fingerprintsIn(found);
  return { ...result, ...statusOfSignature(result, holder), ...about, isExpected, cutShort, tried };
}
