import { createHash } from 'node:crypto';
import { expect, test } from 'vitest';
import { matchByName, statusOfFiles } from './checkSums';
import { readSums } from './readSums';
import { tools } from './tools';

const sum = (text: string, hash = 'sha256') => createHash(hash).update(text).digest('hex');
const A = sum('a');

test.each([
  [`${A}  app.zip`, 'app.zip'],
  [`${A} *app.zip\r`, 'app.zip'],
  [`${A} app.zip\0\r`, 'app.zip'],
  [`  ${A.toUpperCase()}  ./my app.zip`, 'my app.zip'],
  [`${A}  *starred`, '*starred'],
  [`${A}  back\\nslash`, 'back\\nslash'],
  [`\\${A}  new\\nline\\\\n`, 'new\nline\\n'],
  [`SHA256 (a) = b (1).zip) = ${A}`, 'a) = b (1).zip'],
  [`\\SHA256 (new\\nline) = ${A}`, 'new\nline'],
  [`SHA2-256(app.zip)= ${A}`, 'app.zip'],
])('reads %j', (line, name) => {
  expect(readSums(`# Release 1\n\n${line}\n`)).toEqual([{ name, digest: A, hashes: ['SHA256'] }]);
});

test('passes over prose, and takes a weak or unknown hash for none', () => {
  expect(readSums(`The sum is ${A}\n${A}\n`)).toEqual([]);
  const weak = `${sum('a', 'md5')}  a\n${sum('a', 'sha1')}  a\nSM3 (a) = ${A}`;
  expect(readSums(weak).map(({ hashes }) => hashes)).toEqual([[], [], []]);
});

test.each([
  [`${A}  app`, 'matches', 'good'],
  [`${sum('a', 'sha512')}  app`, 'matches', 'good'],
  [`${sum('a', 'blake2b512')}  app`, 'matches', 'good'],
  [`SHA3-256 (app) = ${sum('a', 'sha3-256')}`, 'matches', 'good'],
  [`${sum('b')}  mac/app\n${A}  linux/app`, 'matches', 'good'],
  [`${sum('b')}  app\n${A}  old/app`, 'changed', 'bad'],
  [`${A}  app\n${sum('b', 'sha512')}  app`, 'changed', 'bad'],
  [`${sum('a', 'sha1')}  app`, 'weak-hash', 'bad'],
  [`${A}  myapp`, 'not-listed', 'bad'],
])('a dropped file, against %j', async (list, outcome, status) => {
  const files = matchByName(readSums(list), [new File(['a'], 'app')]);
  const checked = await tools.checkSums(files, () => undefined);
  expect([checked, statusOfFiles(checked)]).toEqual([[{ name: 'app', outcome }], status]);
});
