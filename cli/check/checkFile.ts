import { openAsBlob } from 'node:fs';
import { dirname } from 'node:path';
import {
  type Answer,
  answerForDocument,
  answerForUnread,
  withFiles,
} from '@/lib/verify/advice/answer';
import { describeRecordedRelease } from '@/lib/verify/advice/describeFiles';
import { checkDocument, readDocument } from '@/lib/verify/checkDocument';
import type { Progress } from '@/lib/verify/fileChunks';
import { findRecordedRelease } from '@/lib/verify/findRecordedRelease';
import { readSignedPaste } from '@/lib/verify/readSignedPaste';
import { sumsOf } from '@/lib/verify/signatureResult';
import type { ShowProgress } from '../progress';
import { readInput } from '../readInput';
import { CommandError } from '../subcommand';
import { ADD_SUMS, hintsFor, WRONG_CALL } from './advice';
import { filesListed, streamOf } from './files';
import type { Call } from './readCall';
import { readPins } from './readPins';

const SIGNATURE_FILE = /\.(?:sig|sign|asc|gpg)$/i;

/** Checks SIGNED, with FILE if it is a detached signature, and then with --sums what it lists. */
export async function checkFile(call: Call, show: ShowProgress): Promise<Answer> {
  const [path = '-', filePath] = call.operands;
  const file = filePath === undefined ? undefined : await streamOf(filePath);
  const looksSwapped =
    path !== '-' && !SIGNATURE_FILE.test(path) && SIGNATURE_FILE.test(filePath ?? '');
  const refuseIfSwapped = (): void => {
    if (looksSwapped) throw new CommandError(WRONG_CALL.swapped);
  };
  const input = await readInput(path, WRONG_CALL.tooLarge).catch((error: unknown) => {
    refuseIfSwapped();
    throw error;
  });
  const given = await readSignedPaste(input);
  if (given.kind !== 'detached') refuseIfSwapped();
  const blob = filePath && file?.size ? await openAsBlob(filePath) : undefined;
  const document = await readDocument(given, file, blob);
  if (typeof document === 'string') throw new CommandError(WRONG_CALL[document]);
  if (document.kind === 'unread') return answerForUnread(document.problem);

  const showShare =
    (what: string): Progress =>
    (share) =>
      show(`${what}: ${Math.floor(share * 100)}%`);
  show('Looking for the signer’s key');
  const { pins, finder } = await readPins(call);
  const decision = await checkDocument(document, { pins, finder }, showShare('Reading the file'));
  const match = decision.deciding?.signature.match;
  const sums = match ? sumsOf(match) : [];

  let answer = answerForDocument(decision, pins, { reach: call.reach, showsText: !call.sums });
  if (call.sums && match) {
    const listed = await filesListed(sums, dirname(filePath ?? path));
    answer = withFiles(
      answer,
      await finder.context.tools.checkSums(listed, showShare('Reading the listed files')),
    );
  }
  const { deciding } = decision;
  const recorded =
    call.sums && deciding?.status === 'good'
      ? await findRecordedRelease(finder.reading.client, deciding, input)
      : undefined;
  const hints = [
    ...(recorded ? [describeRecordedRelease(recorded)] : []),
    ...(!call.sums && sums.length > 0 ? [ADD_SUMS] : []),
    ...hintsFor([decision], pins, call),
  ];
  return { ...answer, summary: [...answer.summary, ...hints] };
}
