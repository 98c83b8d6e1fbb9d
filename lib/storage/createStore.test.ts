import { expect, test } from 'vitest';
import { memoryBacking } from '@/test/memoryBacking';
import { createStore } from './createStore';

test('a value that the first backing refuses shadows its older one, until there is room again', () => {
  const [local, session] = [memoryBacking(), memoryBacking()];
  const open = () => createStore([() => local, () => session]);
  open().set('draft', 'first');
  local.full = true;
  open().set('draft', 'second');
  expect(open().get('draft')).toBe('second');
  local.full = false;
  open().set('draft', 'third');
  expect(open().get('draft')).toBe('third');
  open().set('draft', null);
  expect(open().get('draft')).toBeNull();
});

test('with storage off, a value is kept in memory and said not to last', () => {
  const store = createStore([
    () => {
      throw new Error('SecurityError');
    },
  ]);
  store.set('draft', 'text');
  expect([store.get('draft'), store.lasts('draft')]).toEqual(['text', false]);
});
