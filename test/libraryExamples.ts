import { execFile } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import type { Sandbox } from '@/sandbox/startSandbox';

const MODULES = join(import.meta.dirname, '../node_modules');

/** The fenced blocks in a language, from Markdown or from doc comments. */
export function examplesIn(text: string, language = 'ts'): string[] {
  const fence = new RegExp(`^\`\`\`${language}\n([^]+?)^\`\`\``, 'gm');
  return [...text.replace(/^ \* ?/gm, '').matchAll(fence)].map(([, code]) => code!);
}

/** Runs Node in a folder, and gives what it prints. A failure's message holds that too. */
export async function runNode(cwd: string, ...args: string[]): Promise<string> {
  const running = promisify(execFile)(process.execPath, args, { cwd });
  const { stdout } = await running.catch(({ stdout, stderr }) => {
    throw new Error(stdout + stderr);
  });
  return stdout;
}

/** Compiles programs as a strict user would, into NAME.mjs. Only Node's own types are the checkout's. */
export async function compile(project: string, programs: Record<string, string>): Promise<void> {
  const files = Object.keys(programs).map((name) => `${name}.mts`);
  Object.values(programs).forEach((code, at) => writeFileSync(join(project, files[at]!), code));
  const compilerOptions = {
    strict: true,
    exactOptionalPropertyTypes: true,
    module: 'nodenext',
    target: 'es2022',
    lib: ['es2022'],
    skipLibCheck: true,
    typeRoots: [join(MODULES, '@types')],
    types: ['node'],
  };
  writeFileSync(join(project, 'tsconfig.json'), JSON.stringify({ compilerOptions, files }));
  await runNode(project, join(MODULES, 'typescript/bin/tsc'));
}

/** For `node --import`: the sandbox answers for the real node and keyserver, and nothing else is asked. */
export function realHostsAnsweredBy({ rpcUrl, servicesUrl }: Sandbox): string {
  const standIns = { 'ethereum-rpc.publicnode.com': rpcUrl, 'keys.openpgp.org': servicesUrl };
  const code = `const send = fetch;
    globalThis.fetch = async (input, init) => {
      const { host, pathname } = new URL(input);
      const standIn = ${JSON.stringify(standIns)}[host];
      if (!standIn) throw new Error(host + ' has no stand-in.');
      return send(standIn + pathname, init);
    };`;
  return `data:text/javascript,${encodeURIComponent(code)}`;
}
