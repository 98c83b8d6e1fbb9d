import { parseQuery } from '@/lib/identity/parseQuery';
import { adviceForPaste } from '@/lib/paste/advice';
import type { Input } from '@/lib/paste/input';
import { findPasteProblem } from '@/lib/paste/pasteProblem';
import {
  answerForDocument,
  answerForUnread,
  answerJson,
  NOT_ASKED,
} from '@/lib/verify/advice/answer';
import { checkDocument, type Mismatch, readDocument } from '@/lib/verify/checkDocument';
import { hasPins } from '@/lib/verify/decide';
import { findPins } from '@/lib/verify/findPins';
import type { GivenKeys } from '@/lib/verify/KeyFinder';
import { readSignedPaste } from '@/lib/verify/readSignedPaste';
import { tools } from '@/lib/verify/tools';
import { SignetError } from './call';
import { NETWORK_OPTIONS, readNetwork } from './readNetwork';
import { blob, flag, input, listOf, readOptions, text, unlessSecret } from './readOptions';
import * as z from 'zod/mini';

const OPTIONS = {
  signed: input,
  file: z.optional(blob),
  signers: listOf(text),
  keys: listOf(input),
  storedOnly: flag,
  offline: flag,
  ...NETWORK_OPTIONS,
};

const MISMATCHES: Record<Mismatch, string> = {
  attestation: 'This is an attestation file. Give its address, signature and key to verifyClaim.',
  fileMissing: 'This is a signature without what it signs. Give that as file.',
  fileNotCovered:
    'This is not a detached signature: it holds its own text, and says nothing of file.',
};
const ANYONE =
  'Anyone can make a key, and no signer was named. To accept only some, give signers or keys.';

export async function checkSignature(given: unknown): Promise<ReturnType<typeof answerJson>> {
  const {
    signed,
    file,
    signers = [],
    keys = [],
    storedOnly,
    offline,
    ...options
  } = readOptions(OPTIONS, given);
  if (offline && (signers.length > 0 || keys.length === 0)) {
    throw new SignetError('bad-input', 'offline asks nobody, so give keys, and no signers.');
  }
  const queries = signers.map((typed) => parseQuery(unlessSecret(typed)));
  const document = await readDocument(await readSignedPaste(signed), file, file);
  if (typeof document === 'string') throw new SignetError('bad-input', MISMATCHES[document]);
  if (document.kind === 'unread') return answerJson(answerForUnread(document.problem));

  const now = new Date();
  const givenKeys = await Promise.all(keys.map((key, at) => readGivenKeys(key, at, now)));
  const reach = offline ? 'offline' : storedOnly ? 'stored-only' : 'everywhere';
  const settings = await readNetwork(offline ? {} : options);
  const context = { settings, tools, now, reach, signal: options.signal } as const;
  const pinned = await findPins(context, givenKeys, queries);
  const decision = await checkDocument(document, pinned);
  const answer = answerForDocument(decision, pinned.pins, { reach, showsText: true });
  const isAnyones = decision.status === 'good' && !hasPins(pinned.pins);
  const summary = [...answer.summary, ...NOT_ASKED[reach], ...(isAnyones ? [ANYONE] : [])];
  return answerJson({ ...answer, summary });
}

async function readGivenKeys(key: Input, at: number, now: Date): Promise<GivenKeys> {
  const keys = await tools.describeKeys(key, now);
  if (keys.length > 0) return { input: key, keys };
  const { cause } = adviceForPaste('key', findPasteProblem(key, 'public-key'));
  throw new SignetError('bad-input', `keys.${at} holds no public key that can be read. ${cause}`);
}
