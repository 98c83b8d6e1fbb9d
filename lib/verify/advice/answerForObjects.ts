import { type CheckStatus, worstOf } from '../decide';
import { type Answer, messageOf } from './answer';

export type ObjectAnswer = { id: string; kind: 'commit' | 'tag'; subject: string; answer: Answer };

const MAX_SHOWN = { good: 5, other: 50 };
const SHORT_ID_LENGTH = 12;
const COUNTED_AS: Record<CheckStatus, string> = {
  good: 'good',
  bad: 'bad',
  doubtful: 'doubtful',
  unknown: 'not checked',
};

/** One answer for many commits and tags, which is good only if each of theirs is. */
export function answerForObjects(objects: readonly ObjectAnswer[]): Answer {
  const groups = new Map<string, ObjectAnswer[]>();
  for (const object of objects) {
    const key = linesOf(object.answer).join('\n');
    const group = groups.get(key);
    if (group) group.push(object);
    else groups.set(key, [object]);
  }
  // What is wrong comes last, where a terminal or a log leaves the eye.
  const isGood = ([first]: ObjectAnswer[]): number => Number(first?.answer.status === 'good');
  return {
    status: worstOf(objects.map(({ answer }) => answer.status)),
    details: [...groups.values()].sort((a, b) => isGood(b) - isGood(a)).map(linesOfGroup),
    summary: [summaryOf(objects)],
    signatures: objects.map(({ id, kind, answer }) => ({
      status: answer.status,
      fingerprint:
        (answer.signatures.find(({ status }) => status === answer.status) ?? answer.signatures[0])
          ?.fingerprint ?? null,
      message: messageOf([`${kind} ${id}`, ...linesOf(answer)]),
    })),
  };
}

const linesOf = ({ status, summary, details }: Answer): string[] => [
  ...(status === 'good' ? [] : summary),
  ...details.flat(),
];

function linesOfGroup(group: ObjectAnswer[]): string[] {
  const [first] = group;
  if (!first) return [];
  const shown = group.slice(0, first.answer.status === 'good' ? MAX_SHOWN.good : MAX_SHOWN.other);
  return [
    ...shown.map(({ id, kind, subject }) => `${kind} ${id.slice(0, SHORT_ID_LENGTH)} ${subject}`),
    ...(shown.length < group.length
      ? [`and ${(group.length - shown.length).toLocaleString('en')} more`]
      : []),
    ...linesOf(first.answer).map((line) => `  ${line}`),
  ];
}

function summaryOf(objects: readonly ObjectAnswer[]): string {
  if (objects.length === 0) return 'These revisions name no commit or tag, so nothing was checked.';
  const kinds = (['commit', 'tag'] as const).flatMap((kind) => {
    const count = objects.filter((each) => each.kind === kind).length;
    return count > 0 ? `${count.toLocaleString('en')} ${kind}${count === 1 ? '' : 's'}` : [];
  });
  const statuses = Object.entries(COUNTED_AS).flatMap(([status, word]) => {
    const count = objects.filter(({ answer }) => answer.status === status).length;
    return count > 0 ? `${count.toLocaleString('en')} ${word}` : [];
  });
  return `${kinds.join(' and ')}: ${statuses.join(', ')}.`;
}
