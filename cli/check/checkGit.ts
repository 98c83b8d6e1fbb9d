import { type Answer, answerForDocument, answerForUnread } from '@/lib/verify/advice/answer';
import { answerForObjects, type ObjectAnswer } from '@/lib/verify/advice/answerForObjects';
import { type Decision, decide } from '@/lib/verify/decide';
import { readStoredGitObject } from '@/lib/verify/readGitObject';
import { verifyDocuments } from '@/lib/verify/verifyDocuments';
import type { ShowProgress } from '../progress';
import { hintsFor, SHALLOW } from './advice';
import { type GitObject, isShallow, listObjects, readObjects } from './gitObjects';
import type { Call } from './readCall';
import { readPins } from './readPins';

/** So many are in memory at once. */
const OBJECTS_PER_BATCH = 1000;
const MAX_SUBJECT_LENGTH = 60;

/** Checks each commit or tag that the revisions name, in the current repository. */
export async function checkGit(call: Call, show: ShowProgress): Promise<Answer> {
  const ids = await listObjects(call.operands);
  show('Looking for the signer’s key');
  const [{ pins, finder }, shallow] = await Promise.all([readPins(call), isShallow()]);
  const objects: ObjectAnswer[] = [];
  // A signer's commits have the same answer, so one of each is kept, however long the history.
  const distinct = new Map<string, { answer: Answer; decision: Decision }>();

  for (let start = 0; start < ids.length; start += OBJECTS_PER_BATCH) {
    const batch = await readObjects(ids.slice(start, start + OBJECTS_PER_BATCH));
    const read = batch.map((object) => ({ object, signed: readStoredGitObject(object.bytes) }));
    const documents = read.flatMap(({ signed }) =>
      signed.kind === 'unread' ? [] : { ...signed, data: signed.contents },
    );
    const reports = await verifyDocuments(documents, finder);
    for (const { object, signed } of read) {
      const label = labelOf(object);
      if (signed.kind === 'unread') {
        objects.push({ ...label, answer: answerForUnread(signed.problem) });
        continue;
      }
      const report = reports.shift();
      if (!report) throw new Error(`${object.id} was not judged.`);
      const decision = decide(report, pins);
      const answer = answerForDocument(decision, pins, { reach: call.reach, isStored: true });
      const key = JSON.stringify(answer);
      const kept = distinct.get(key) ?? { answer, decision };
      distinct.set(key, kept);
      objects.push({ ...label, answer: kept.answer });
    }
    show(`Checked ${objects.length} of ${ids.length}`);
  }

  const answer = answerForObjects(objects);
  const decisions = Array.from(distinct.values(), ({ decision }) => decision);
  const hints = [...(shallow ? [SHALLOW] : []), ...hintsFor(decisions, pins, call)];
  return { ...answer, summary: [...answer.summary, ...hints] };
}

/** A commit goes by its subject, and a tag by the name that was signed, whatever its ref is called. */
function labelOf({ id, bytes }: GitObject): Omit<ObjectAnswer, 'answer'> {
  const text = new TextDecoder().decode(bytes);
  const kind = text.startsWith('object ') ? 'tag' : 'commit';
  const subject = (kind === 'tag' ? /\ntag (.*)/ : /\n\n(.*)/).exec(text)?.[1] ?? '';
  return {
    id,
    kind,
    subject: [...subject.slice(0, 2 * MAX_SUBJECT_LENGTH)].slice(0, MAX_SUBJECT_LENGTH).join(''),
  };
}
