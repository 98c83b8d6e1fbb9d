import type { Progress } from '../followWrite';
import type { PendingWrite } from '../pendingWrite';

export type ProgressWords = {
  tone: 'busy' | 'warn' | 'error';
  title: string;
  status: string;
  detail: string;
  /** The name of the button that drops the note, where that is safe or is the person's call. */
  exit?: string;
};

const SLOW_MS = 3 * 60_000;
// Some wallets send privately, so that no public node sees a transaction until it is mined.
const UNSEEN_MS = 90_000;

const COME_BACK = 'You can close this page: it picks up from here when you come back.';

/** What to tell a person about a write. With no `progress` yet, the note alone is told. */
export function describeProgress(
  pending: PendingWrite,
  progress: Progress | undefined,
  now: number,
): ProgressWords {
  const { sent, walletError } = pending;
  const target = pending.write.kind === 'token' ? 'contract' : 'registry';
  if (progress?.state === 'failed') {
    const {
      cause = 'It may have run out of gas.',
      cure = 'Try again with the gas limit that your wallet suggests.',
    } = progress.reason ?? {};
    const detail = `${cause} ${cure} The network kept its fee.`;
    return {
      tone: 'error',
      title: 'The transaction failed',
      status: `The ${target} is unchanged.`,
      detail,
      exit: 'Go back',
    };
  }
  if (progress?.state === 'cancelled') {
    const detail =
      'Another transaction from your wallet took its place. Everything you entered is still here.';
    return {
      tone: 'warn',
      title: 'The transaction was cancelled',
      status: `The ${target} is unchanged.`,
      detail,
      exit: 'Go back',
    };
  }
  if (!sent && walletError) {
    const detail = `It may have sent the transaction all the same, so Signet is watching the ${target}. Look at your wallet’s activity before you try again.`;
    return {
      tone: 'warn',
      title: 'Check your wallet',
      status: walletError,
      detail,
      exit: 'My wallet sent nothing: go back',
    };
  }
  if (!sent) {
    const detail =
      'If no window opened, open the wallet yourself. With a Safe, Signet carries on once the owners have executed it.';
    return {
      tone: 'busy',
      title: 'Confirm in your wallet',
      status: 'Waiting for your wallet.',
      detail,
      exit: 'My wallet shows no request: go back',
    };
  }
  if (progress?.state === 'overtaken') {
    return {
      tone: 'warn',
      title: 'The transaction was probably cancelled',
      status: `Your account has sent another since, and the ${target} is unchanged.`,
      detail: `Your wallet may have sent this one privately, so look there. If it still shows as pending, wait: Signet keeps watching the ${target}.`,
      exit: 'It is gone from my wallet: go back',
    };
  }
  if (progress?.state === 'dropped') {
    return {
      tone: 'warn',
      title: 'The transaction seems to be dropped',
      status: 'The network no longer holds it.',
      detail: `If you sped it up or cancelled it, wait a moment. Otherwise look in your wallet, which may send it again. Signet keeps watching the ${target}.`,
      exit: 'It is gone from my wallet: go back',
    };
  }
  const waited = now - sent.at;
  if (progress?.state === 'unseen' && waited > UNSEEN_MS) {
    return {
      tone: 'warn',
      title: 'Waiting for the transaction',
      status: 'The network has not seen it yet.',
      detail: `With a Safe that is normal until its owners confirm and execute it, which can take days. Some other wallets send privately: if yours shows it as pending, wait. ${COME_BACK}`,
      exit: 'It is gone from my wallet: go back',
    };
  }
  if (waited > SLOW_MS) {
    const detail = `Fees may have risen. Wait, or speed it up or cancel it in your wallet; do not send it again. ${COME_BACK}`;
    return {
      tone: 'warn',
      title: 'Transaction sent',
      status: 'It is taking longer than usual.',
      detail,
    };
  }
  return {
    tone: 'busy',
    title: 'Transaction sent',
    status: 'Waiting for it to enter a block.',
    detail: `That usually takes under a minute. ${COME_BACK}`,
  };
}
