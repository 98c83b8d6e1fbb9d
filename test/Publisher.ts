import { existsSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { type Address, parseEther } from 'viem';
import { foundryPath } from '@/sandbox/chain/spawnAnvil';
import type { Sandbox } from '@/sandbox/startSandbox';
import { Gpg } from './gpg';
import { Running } from './Running';
import { SIGNET } from './signet';

export const PASSPHRASE = 'correct horse';
export const PASSWORD = 'kéy störe';
export const KEYSTORE = ['--keystore', 'wallet', '--password-file', 'password'];

const UNLOCKED = ['--pinentry-mode', 'loopback', '--passphrase', PASSPHRASE];

/** Someone at a terminal: gpg with a passphrase that its agent asks for each time, and Foundry's keystore. */
export class Publisher {
  readonly gpg = new Gpg();
  readonly home = this.gpg.home;
  address: Address = '0x';
  fingerprint = '';
  readonly env: NodeJS.ProcessEnv;

  private constructor(readonly sandbox: Sandbox) {
    const bin = join(this.home, 'bin');
    mkdirSync(bin);
    symlinkSync(foundryPath('cast'), join(bin, 'cast'));
    this.write('bin/signet', `#!/bin/sh\nexec '${process.execPath}' '${SIGNET}' "$@"\n`);
    const PATH = `${bin}:${process.env.PATH}`;
    this.env = { ...this.gpg.env, ...sandbox.env, PATH, HOME: this.home, GPG_TTY: undefined };
  }

  /** With `realPinentry`, the system's own prompt asks for the passphrase. */
  static async create(sandbox: Sandbox, { eth = '1', realPinentry = false } = {}) {
    const person = new Publisher(sandbox);
    person.write('gpg.conf', '');
    person.answerPinentry(`echo 'D ${PASSPHRASE}'; echo OK`);
    const pinentry = realPinentry ? '' : `pinentry-program ${person.home}/bin/pinentry\n`;
    person.write('gpg-agent.conf', `default-cache-ttl 0\ns2k-count 65536\n${pinentry}`);
    person.write('password', `${PASSWORD}\n`);
    person.fingerprint = await person.newKey('Alice <alice@example.org>');
    const made = await person.cast('wallet', 'new', '.', 'wallet', '--unsafe-password', PASSWORD);
    person.address = /0x\w{40}/.exec(made)![0] as Address;
    await sandbox.chain.client.setBalance({ address: person.address, value: parseEther(eth) });
    return person;
  }

  write(name: string, content: string | Uint8Array): void {
    writeFileSync(join(this.home, name), content, { mode: 0o700 });
  }

  /** `reply` is what the prompt does when it is asked for the passphrase. */
  answerPinentry(reply: string): void {
    const asked = `echo >> '${this.home}/prompts'; ${reply}`;
    const loop = `while read -r line; do case $line in GETPIN*) ${asked};; *) echo OK;; esac; done`;
    this.write('bin/pinentry', `#!/bin/sh\necho OK\n${loop}\n`);
  }

  /** How often gpg has asked for the passphrase. */
  get prompts(): number {
    const log = join(this.home, 'prompts');
    return existsSync(log) ? readFileSync(log).length : 0;
  }

  newKey(userId: string): Promise<string> {
    return this.gpg.newKey(userId, { options: UNLOCKED });
  }

  /** Runs gpg with the passphrase given, so that it counts as no prompt. */
  async edit(...args: string[]): Promise<string> {
    return (await this.gpg.run([...UNLOCKED, ...args])).text;
  }

  start(program: string, args: string[], env = {}): Running {
    return new Running(program, args, { cwd: this.home, env: { ...this.env, ...env } });
  }

  signet(args: string[], env = {}, input?: string | Uint8Array): Running {
    return this.start(process.execPath, [SIGNET, ...args], env).closeInput(input);
  }

  inTerminal(line: string): Running {
    return Running.inTerminal(line, { cwd: this.home, env: this.env });
  }

  async cast(...args: string[]): Promise<string> {
    const { status, stdout, stderr } = await this.start('cast', args).closeInput().ended;
    if (status !== 0) throw new Error(stderr);
    return stdout;
  }

  /** How many of the account's transactions are mined. */
  sent(): Promise<number> {
    return this.sandbox.chain.client.getTransactionCount({ address: this.address });
  }
}
