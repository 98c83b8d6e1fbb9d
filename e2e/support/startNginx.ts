import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { connect } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect } from '@playwright/test';
import { freePort } from '@/cli/server/ports';
import { findOptionalTool } from '@/scripts/optionalTools.mjs';

export const NGINX = findOptionalTool('nginx');

const CERTIFICATE =
  'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -days 1 -keyout key.pem -out cert.pem -subj /CN=signet.example -addext subjectAltName=IP:127.0.0.1';
const TEMP_PATHS = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'];

/** Runs the recipe of docs/deployment.md on loopback. Only its ports and its certificate change. */
export async function startNginx(copyPorts: string[]) {
  const folder = mkdtempSync(join(tmpdir(), 'signet-nginx-'));
  // Under root, the workers run as nobody, and keep large replies here.
  chmodSync(folder, 0o755);
  execFileSync('openssl', CERTIFICATE.split(' '), { cwd: folder, stdio: 'ignore' });
  const plainPort = await freePort('127.0.0.1', 0, 'nginx');
  const port = await freePort('127.0.0.1', 0, 'nginx');

  const recipe = /```nginx\n([^`]+)```/
    .exec(readFileSync('docs/deployment.md', 'utf8'))![1]!
    .replace(/127\.0\.0\.1:300(\d)/g, (_, copy) => `127.0.0.1:${copyPorts[Number(copy)]}`)
    .replace(/listen \[::\].*/g, '')
    .replace('listen 80;', `listen 127.0.0.1:${plainPort};`)
    .replace('listen 443 ', `listen 127.0.0.1:${port} `)
    .replace(/\/etc\/ssl\/\S+\.pem/, 'cert.pem')
    .replace(/\/etc\/ssl\/\S+\.key/, 'key.pem');
  writeFileSync(
    join(folder, 'nginx.conf'),
    `daemon off; pid nginx.pid; error_log error.log; events {}
    http {
      access_log access.log; gzip on;
      ${TEMP_PATHS.map((name) => `${name}_temp_path ${name};`).join(' ')}
      ${recipe}
    }`,
  );

  const args = ['-p', folder, '-c', 'nginx.conf', '-e', 'error.log'];
  execFileSync(NGINX!, [...args, '-t', '-q']);
  const nginx = spawn(NGINX!, args, { stdio: 'inherit' });
  const ended = once(nginx, 'close');
  await expect(async () => {
    const socket = connect(port, '127.0.0.1');
    await once(socket, 'connect');
    socket.destroy();
  }).toPass();

  const read = (name: string) => readFileSync(join(folder, name), 'utf8');
  return {
    url: `https://127.0.0.1:${port}`,
    plainUrl: `http://127.0.0.1:${plainPort}`,
    logs: () => read('access.log') + read('error.log'),
    stop: async () => {
      nginx.kill();
      await ended;
      rmSync(folder, { recursive: true });
    },
  };
}
