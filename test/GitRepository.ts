import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Gpg } from './gpg';

/** A real repository inside a throwaway gpg home, which reads nobody's own git settings. */
export class GitRepository {
  private readonly name = `repo-${crypto.randomUUID()}`;

  private constructor(
    private readonly gpg: Gpg,
    private readonly fingerprint: string,
  ) {}

  static async create(gpg: Gpg, fingerprint: string, hash = 'sha1'): Promise<GitRepository> {
    const repository = new GitRepository(gpg, fingerprint);
    await gpg.shell(`mkdir ${repository.name}`);
    await repository.git('init', '--initial-branch=main', `--object-format=${hash}`);
    return repository;
  }

  get path(): string {
    return join(this.gpg.home, this.name);
  }

  async git(...args: string[]): Promise<Buffer> {
    const settings = [
      'user.name=Ann',
      'user.email=ann@example.org',
      `user.signingkey=${this.fingerprint}`,
    ];
    // A git hook that runs the tests hands down variables that point at its own repository.
    const env = [`PATH=${process.env.PATH}`, `GNUPGHOME=${this.gpg.home}`, 'GIT_CONFIG_NOSYSTEM=1'];
    const git = ['git', '-C', this.name, ...settings.flatMap((each) => ['-c', each]), ...args];
    const { status, stdout, stderr } = await this.gpg.spawn('env', ['-i', ...env, ...git]);
    if (status !== 0) throw new Error(stderr);
    return stdout;
  }

  /** Signs a commit, and gives what `git cat-file` prints for it. */
  async commit(message: string | Uint8Array, ...options: string[]): Promise<Buffer> {
    const file = join(this.gpg.home, 'message');
    writeFileSync(file, message);
    await this.git('commit', '-S', '--allow-empty', '-F', file, ...options);
    return this.show('HEAD');
  }

  show(name: string): Promise<Buffer> {
    return this.git('cat-file', '-p', name);
  }
}
