import type { Gpg } from './gpg';

/** What a person types at `gpg --gen-revoke`: yes, "compromised", no description, yes. */
export const REVOKE_ANSWERS = ['y', '1', '', 'y'];

/** Runs a command line in which gpg asks questions, and types the answers. */
export async function answerGpg(gpg: Gpg, command: string, answers: string[]): Promise<string> {
  const script = `gpg() { command gpg --command-fd 0 "$@"; }\n${command}`;
  const typed = answers.map((answer) => `${answer}\n`).join('');
  const { status, text, stderr } = await gpg.spawn('sh', ['-c', script], typed);
  if (status !== 0) throw new Error(`Exit status ${status}: ${stderr}`);
  return text;
}
