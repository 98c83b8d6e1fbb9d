import { join } from 'node:path';

export default {
  serverExternalPackages: ['@base-org/account'],
  turbopack: { root: join(import.meta.dirname, '../..') },
};
