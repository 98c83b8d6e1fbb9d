import { execFile } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export type Output = { status: number; stdout: Buffer; text: string; stderr: string };

/** Real gpg in a throwaway home. Calls are async, so that servers in this process can answer. */
export class Gpg {
  readonly home = mkdtempSync(join(tmpdir(), 'gpg-'));
  readonly env = { ...process.env, GNUPGHOME: this.home, LC_ALL: 'C.UTF-8', LANGUAGE: 'en' };

  constructor() {
    writeFileSync(join(this.home, 'gpg.conf'), 'no-tty\npinentry-mode loopback\npassphrase ""\n');
    writeFileSync(join(this.home, 'dirmngr.conf'), 'standard-resolver\nno-use-tor\n');
  }

  /** Runs any program with this home, whatever its exit status. */
  spawn(program: string, args: string[], input?: string | Uint8Array): Promise<Output> {
    const options = {
      env: this.env,
      cwd: this.home,
      encoding: 'buffer',
      maxBuffer: 2 ** 28,
    } as const;
    return new Promise((resolve) => {
      const child = execFile(program, args, options, (error, stdout, stderr) => {
        const status = error ? Number(error.code) || 1 : 0;
        resolve({ status, stdout, text: stdout.toString(), stderr: stderr.toString() });
      });
      child.stdin!.on('error', () => undefined).end(input);
    });
  }

  async run(args: string[], input?: string | Uint8Array): Promise<Output> {
    return succeeded(await this.spawn('gpg', ['--batch', '--yes', ...args], input));
  }

  /** Runs a command line as a person would, and gives what it prints. */
  async shell(command: string): Promise<string> {
    return succeeded(await this.spawn('sh', ['-c', command])).text;
  }

  /** Makes a key and gives its fingerprint. `options` go before the command. */
  async newKey(
    userId = 'Test Key <test@example.org>',
    {
      algorithm = 'future-default',
      usage = 'default',
      expiry = '2y',
      options = [] as string[],
    } = {},
  ): Promise<string> {
    const command = ['--quick-gen-key', userId, algorithm, usage, expiry];
    const { text } = await this.run([...options, '--status-fd', '1', ...command]);
    return /KEY_CREATED \w (\w{40})/.exec(text)![1]!;
  }

  async export(fingerprint: string): Promise<Buffer> {
    return (await this.run(['--export', fingerprint])).stdout;
  }

  async clearsign(fingerprint: string, text: string): Promise<string> {
    return (await this.run(['--clearsign', '-u', fingerprint], `${text}\n`)).text;
  }

  /** Applies the revocation certificate that gpg made with the key. */
  async revoke(fingerprint: string): Promise<void> {
    await this.shell(`sed 's/^:-----/-----/' openpgp-revocs.d/${fingerprint}.rev | gpg --import`);
  }

  async dispose(): Promise<void> {
    await this.spawn('gpgconf', ['--kill', 'all']);
    rmSync(this.home, { recursive: true, force: true });
  }
}

function succeeded(output: Output): Output {
  if (output.status !== 0) throw new Error(`Exit status ${output.status}: ${output.stderr}`);
  return output;
}
