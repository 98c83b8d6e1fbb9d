import * as openpgp from 'openpgp';
import { judgeClaim } from '@/lib/claim/judgeClaim';
import { keyStatement } from '@/lib/text/statements';
import { OWNER } from '@/test/cases';
import { Gpg } from '@/test/gpg';
import { median } from './median';

const ROUNDS = 400;

/** Median milliseconds for one verdict, and for bare OpenPGP.js on the same input, taken in turn. */
export async function timeVerdict(algorithm: string): Promise<{ signet: number; bare: number }> {
  const gpg = new Gpg();
  const fingerprint = await gpg.newKey(undefined, { algorithm });
  const key = (await gpg.run(['--armor', '--export'])).text;
  const signature = await gpg.clearsign(fingerprint, keyStatement(OWNER));
  await gpg.dispose();

  const work = {
    async signet() {
      const { verdict } = await judgeClaim({ address: OWNER, signature, key, now: new Date() });
      if (verdict !== 'verified') throw new Error(verdict);
    },
    async bare() {
      const verificationKeys = await openpgp.readKey({ armoredKey: key });
      const message = await openpgp.readCleartextMessage({ cleartextMessage: signature });
      await openpgp.verify({ message, verificationKeys, expectSigned: true });
    },
  };
  const times = { signet: [] as number[], bare: [] as number[] };
  for (let round = 0; round < ROUNDS; round++) {
    for (const name of ['signet', 'bare'] as const) {
      const start = performance.now();
      await work[name]();
      times[name].push(performance.now() - start);
    }
  }
  return { signet: median(times.signet), bare: median(times.bare) };
}
