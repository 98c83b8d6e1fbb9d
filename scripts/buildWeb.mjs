import { cpSync, existsSync, rmSync } from 'node:fs';
import { binOf, runNode } from './run.mjs';

runNode([binOf('next'), 'build'], { NODE_ENV: 'production', NEXT_TELEMETRY_DISABLED: '1' });

rmSync('dist/web', { recursive: true, force: true });
const copy = (from, to) => cpSync(from, to, { recursive: true, dereference: true });
copy('.next/standalone', 'dist/web');
copy('.next/static', 'dist/web/.next/static');
if (existsSync('public')) copy('public', 'dist/web/public');
