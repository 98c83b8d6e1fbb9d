import { parseSettings } from '@/lib/settings/parseSettings';
import { describeSignature } from '@/lib/verify/advice/describeSignature';
import { tools } from '@/lib/verify/tools';
import { verifyPaste, type SignedReport, type ToVerify } from '@/lib/verify/verifyPaste';
import type { Sandbox } from '@/sandbox/startSandbox';

export type Shown = {
  title: string;
  /** The title and all that stands under it. */
  words: string;
  status?: string;
  kind?: string;
  signer?: string;
  signedText?: string;
  finding?: SignedReport['signatures'][number]['finding'];
};

/** What /verify shows for the first signature that matches, or else for the first of all. */
export async function verifyAsPage(sandbox: Sandbox, input: ToVerify, now = new Date()) {
  const report = await verifyPaste(input, { settings: parseSettings(sandbox.env), tools, now });
  if (report.kind === 'unusable') {
    const { cause, cure } = report.advice;
    return { title: cause, words: `${cause} ${cure}` } as Shown;
  }
  const { signatures, kind } = report as SignedReport;
  const signature = signatures.find(({ match }) => match) ?? signatures[0]!;
  const { status, match, finding } = signature;
  const { title, text } = describeSignature(signature, kind);
  const about = { status, kind, finding, signer: match?.key.fingerprint, signedText: match?.text };
  return { title, words: `${title}. ${text}`, ...about } as Shown;
}
