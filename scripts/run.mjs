import { execFile, spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { constants, setPriority } from 'node:os';

/** Runs a program in the foreground and says whether it succeeded. */
export function tryRun(program, args, env = {}, stdout = 'inherit') {
  const options = { stdio: ['ignore', stdout, 'inherit'], env: { ...process.env, ...env } };
  const { status, signal } = spawnSync(program, args, options);
  if (signal === 'SIGINT' || signal === 'SIGTERM') process.exit(1);
  return status === 0;
}

/** Runs a script in the background at the lowest priority, and keeps what it prints. */
export function runQuietly(args) {
  return new Promise((resolve) => {
    const { pid } = execFile(
      process.execPath,
      args,
      { maxBuffer: Infinity },
      (error, stdout, stderr) => resolve({ passed: !error, output: stdout + stderr }),
    );
    if (pid) setPriority(pid, constants.priority.PRIORITY_LOW);
  });
}

/** Runs a build step, and exits if it fails. Standard output stays free for `npm pack --json`. */
export function runNode(args, env) {
  if (!tryRun(process.execPath, args, env, process.stderr)) process.exit(1);
}

/** The script behind an installed package's command. It needs no shell, on Windows either. */
export function binOf(packageName, command = packageName) {
  const { bin } = JSON.parse(readFileSync(`node_modules/${packageName}/package.json`, 'utf8'));
  return `node_modules/${packageName}/${typeof bin === 'string' ? bin : bin[command]}`;
}

/** npm hands SIGTERM to the shell between it and this process, and some shells do not pass it on. */
export function endWithParent() {
  const parent = process.ppid;
  setInterval(() => process.ppid !== parent && process.kill(process.pid), 250).unref();
}
