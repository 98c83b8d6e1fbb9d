// Verifies a 100 MiB and a 1 GiB file at /verify, and compares the browser's peak memory. Linux only.
import { chromium } from '@playwright/test';
import { readFileSync, truncateSync, writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { join } from 'node:path';
import { VerifyPage } from '@/e2e/pages/VerifyPage';
import { LOOPBACK_ONLY } from '@/e2e/support/loopbackOnly';
import { startSandbox } from '@/sandbox/startSandbox';
import { findChromium } from '@/scripts/findChromium.mjs';
import { Gpg } from '@/test/gpg';
import { SIGNET } from '@/test/signet';
import { startSignet } from '@/test/startSignet';

/** Peaks differ by this much from run to run, with when the garbage collector happens to work. */
const NOISE = 1.1;

const gpg = new Gpg();
const sandbox = await startSandbox();
const app = await startSignet(SIGNET, ['serve', '--port', '0'], sandbox.env);

function peakOf(pid: number): number {
  return Number(/VmHWM:\s+(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))![1]) / 1024;
}

async function measure(fingerprint: string, mebibytes: number): Promise<number> {
  const file = join(gpg.home, `${mebibytes}.bin`);
  writeFileSync(file, '');
  truncateSync(file, mebibytes * 2 ** 20);
  await gpg.run(['--detach-sign', '--digest-algo', 'SHA256', '-u', fingerprint, file]);
  const browser = await chromium.launch({ executablePath: findChromium(), args: LOOPBACK_ONLY });
  try {
    const verify = new VerifyPage(await browser.newPage(), gpg);
    await verify.page.goto(`${app.urls[0]}/verify`, { waitUntil: 'networkidle' });
    await verify.checkFile(file, `${file}.sig`);
    const startedAt = performance.now();
    await verify.text('Good signature').waitFor({ timeout: 600_000 });
    const seconds = (performance.now() - startedAt) / 1000;
    const { processInfo } = await (
      await browser.newBrowserCDPSession()
    ).send('SystemInfo.getProcessInfo');
    const peaks = (wanted: string) =>
      processInfo.filter(({ type }) => type === wanted).map(({ id }) => peakOf(id));
    const [tab, main] = [Math.max(...peaks('renderer')), Math.max(...peaks('browser'))];
    console.log(
      `${mebibytes} MiB: ${seconds.toFixed(1)} s, tab ${Math.round(tab)} MiB, main process ${Math.round(main)} MiB`,
    );
    return tab + main;
  } finally {
    await browser.close();
  }
}

try {
  const fingerprint = await gpg.newKey();
  await sandbox.services.keyserver.publish(await gpg.export(fingerprint));
  console.log(`${cpus().length} × ${cpus()[0]?.model}`);
  const small = await measure(fingerprint, 100);
  const ratio = (await measure(fingerprint, 1024)) / small;
  console.log(`1 GiB needs ${ratio.toFixed(2)} times the memory of 100 MiB (at most ${NOISE})`);
  process.exitCode = ratio <= NOISE ? 0 : 1;
} finally {
  await Promise.all([app.stop(), sandbox.stop(), gpg.dispose()]);
}
