import { mkdtempSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { keyStatement } from '@/lib/text/statements';
import { Claimant } from '@/sandbox/samples/Claimant';
import type { Sandbox } from '@/sandbox/startSandbox';
import { Gpg } from './gpg';
import { signet } from './signet';

export type Signer = { fingerprint: string; keyFile: string; owner: Claimant };

/** People with real gpg keys, for the tests and the benchmark of `signet check`. */
export class Signers {
  readonly gpg = new Gpg();

  constructor(private readonly sandbox: Sandbox) {}

  /** By default the key is on the keyserver, and claimed by an address named `name`.eth. */
  async add(
    name: string,
    { served = true, claimed = true, algorithm = 'future-default' } = {},
  ): Promise<Signer> {
    const { gpg, sandbox } = this;
    const fingerprint = await gpg.newKey(`${name} <${name}@example.org>`, { algorithm });
    const key = await gpg.export(fingerprint);
    const keyFile = join(gpg.home, `${name}.gpg`);
    writeFileSync(keyFile, key);
    const owner = new Claimant(sandbox.chain.client);
    if (served) await sandbox.services.keyserver.publish(key);
    if (claimed) {
      const signature = Buffer.from(await gpg.clearsign(fingerprint, keyStatement(owner.address)));
      await owner.attest({ fingerprint, signature, key });
      await sandbox.ens.register(`${name}.eth`, owner.address);
    }
    return { fingerprint, keyFile, owner };
  }

  async detach(data: string | Uint8Array, by: Signer, ...options: string[]): Promise<Buffer> {
    return (await this.gpg.run(['--detach-sign', '-u', by.fingerprint, ...options], data)).stdout;
  }

  /** A new folder that holds these files. */
  folder(files: Record<string, string | Uint8Array> = {}): string {
    const folder = mkdtempSync(join(this.gpg.home, 'files-'));
    for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
    return folder;
  }

  /** Notes what the keyserver is asked from now on, and lets it answer. */
  watchKeyserver(): string[] {
    const { keyserver, setFault } = this.sandbox.services;
    const asked: string[] = [];
    setFault('keyserver', (request) => {
      asked.push(request.url.split('/').at(-1)!);
      return keyserver.handle(request);
    });
    return asked;
  }
}

export type Checked = {
  exit: number;
  status?: string;
  message: string;
  error?: string;
  signatures: { status: string; fingerprint: string | null; message: string }[];
};

/** Runs the built `signet check --json` in a folder. */
export async function check(
  cwd: string,
  args: string[],
  input?: string | Uint8Array,
): Promise<Checked> {
  const { status, text } = await signet(['check', '--json', ...args], input, cwd);
  return { exit: status, ...JSON.parse(text) };
}
