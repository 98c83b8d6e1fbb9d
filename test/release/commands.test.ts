import { expect, onTestFinished, test } from 'vitest';
import { startSandbox } from '@/sandbox/startSandbox';
import { SIGNET, signet } from '../signet';
import { askCommands, brokenPromises, releasedText, SUBCOMMANDS } from './surface';

test('no released exit status or JSON field has gone', async () => {
  const sandbox = await startSandbox({ samples: true });
  onTestFinished(sandbox.stop);
  expect(brokenPromises('commands.json', await askCommands(SIGNET, sandbox))).toEqual([]);
});

test.each(SUBCOMMANDS)('no released flag of %s has gone', async (name) => {
  const released: string[] = JSON.parse(releasedText('flags.json'))[name];
  const { text } = await signet([name, '--help']);
  expect(text.match(/--[a-z-]+/g)).toEqual(expect.arrayContaining(released));
});
