import { sendKey, uploadKey } from '@/lib/commands/gpgCommands';
import { describeGap } from '@/lib/keyserver/advice';
import { isOutage, type KeyserverCopy } from '@/lib/keyserver/keyserverCopy';
import type { KeyFacts } from '@/lib/pgp/keyFacts';
import { ok, todo, unknown, type StepResult } from './check';
import { addEmail } from './guideSteps';

type Facts = {
  fingerprint: string;
  keyserverUrl: string;
  served: KeyserverCopy;
  merged?: KeyFacts;
  local?: KeyFacts;
};

export function checkKeyserver({
  fingerprint,
  keyserverUrl,
  served,
  merged,
  local,
}: Facts): StepResult {
  const { host } = new URL(keyserverUrl);
  const upload = uploadKey(fingerprint, keyserverUrl);
  if (served.status !== 'found' && isOutage(served)) {
    return unknown(`${describeGap(served.status, keyserverUrl)} Try again later.`);
  }
  if (served.facts?.revoked)
    return todo(`The copy on ${host} is revoked. Upload your new key, once you have one.`);
  if (served.facts && merged?.revoked) {
    return todo(
      `${host} does not know that this key is revoked. Tell it.`,
      sendKey(fingerprint, keyserverUrl),
    );
  }
  if (!served.facts?.userIds.length) {
    const cause = describeGap(served.facts ? 'no-user-id' : 'missing', keyserverUrl);
    if (fingerprint.length === 64) {
      return todo(
        `${cause} keys.openpgp.org takes no version 6 keys. A claim works without it: paste the key into the wizard.`,
      );
    }
    if (local?.userIds.every(({ email, revoked }) => !email || revoked)) {
      const cure =
        'It serves only user IDs with an email, and this key has none. Add yours and upload the key, or skip this step and paste the key into the wizard.';
      return todo(`${cause} ${cure}`, addEmail(fingerprint), upload);
    }
    const cure = served.facts
      ? 'Open the link in its mail. For a new mail, upload the key again and open the link that is printed.'
      : 'Upload it, and open the link that is printed to confirm your email.';
    return todo(`${cause} ${cure}`, upload);
  }
  if (merged && isBehind(served.facts, merged)) {
    return todo(
      `The copy on ${host} lacks your latest changes. Upload the key again.`,
      sendKey(fingerprint, keyserverUrl),
    );
  }
  return ok(
    `${host} serves the key as ${served.facts.userIds.map(({ text }) => text).join(', ')}.`,
  );
}

/** User IDs that the keyserver withholds do not count, since no upload would bring them. */
function isBehind(served: KeyFacts, merged: KeyFacts): boolean {
  const summaryOf = ({ expiresAt, userIds, subkeys }: KeyFacts): string =>
    JSON.stringify([
      expiresAt,
      served.userIds.map(({ text }) => {
        const userId = userIds.find((each) => each.text === text);
        return [userId?.revoked, userId?.proofs.toSorted()];
      }),
      subkeys
        .filter(({ usage }) => usage.includes('sign'))
        .map(({ fingerprint, revoked, expiresAt }) => [fingerprint, revoked, expiresAt])
        .sort(),
    ]);
  return summaryOf(served) !== summaryOf(merged);
}
