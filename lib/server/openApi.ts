import * as z from 'zod/mini';
import { identityJsonSchema } from '@/lib/identity/identityJson';

const errorJsonSchema = z.object({
  error: z.string().check(z.describe('What happened and what to do, in words for people.')),
});

const TEXT = { type: 'string' };
const QUERY = {
  required: true,
  description: 'An Ethereum address, an ENS name, a fingerprint or a 16-digit key ID.',
  schema: TEXT,
};
const IN_PATH = [{ name: 'query', in: 'path', ...QUERY }];
const RETRY_AFTER = {
  'Retry-After': { description: 'Seconds to wait.', schema: { type: 'integer' } },
};

const json = (name: string): object => ({
  'application/json': { schema: { $ref: `#/components/schemas/${name}` } },
});
const text = (...types: string[]): object =>
  Object.fromEntries(types.map((type) => [type, { schema: TEXT }]));

const refusals = (content: object): object => ({
  400: { description: 'The query cannot be looked up.', content },
  422: { description: 'The ENS name is kept off chain. Scry can look it up.', content },
  503: { description: 'It could not be checked just now.', headers: RETRY_AFTER, content },
});

const PATHS = {
  '/api/identity/{query}': {
    get: {
      operationId: 'getIdentity',
      summary: 'Every claim that answers the query, each checked. Proofs are listed unchecked.',
      parameters: IN_PATH,
      responses: {
        200: { description: 'There are claims. Read `verified`.', content: json('Identity') },
        404: { description: 'There is no claim: `claims` is empty.', content: json('Identity') },
        ...refusals(json('Error')),
      },
    },
  },
  '/badge/{query}': {
    get: {
      operationId: 'getBadge',
      summary: 'A badge: green for a verified claim, grey when it could not be checked.',
      parameters: IN_PATH,
      responses: { 200: { description: 'Whatever the result.', content: text('image/svg+xml') } },
    },
  },
  '/pks/lookup': {
    get: {
      operationId: 'lookUpKeys',
      summary: 'Read-only HKP: the keys of verified claims, also once expired or revoked.',
      parameters: [
        { name: 'op', in: 'query', required: true, schema: { ...TEXT, enum: ['get', 'index'] } },
        { name: 'search', in: 'query', ...QUERY },
      ],
      responses: {
        200: {
          description: 'Armor for `get`; the machine-readable list for `index`.',
          content: text('application/pgp-keys', 'text/plain'),
        },
        404: {
          description: 'There is no key to serve, or the search is for an email address or a name.',
          content: text('text/plain'),
        },
        501: { description: 'Another operation was asked for.', content: text('text/plain') },
        ...refusals(text('text/plain')),
      },
    },
  },
  '/{route}/{query}.asc': {
    get: {
      operationId: 'getKeyFile',
      summary: 'The armored keys that HKP serves for the query.',
      parameters: [
        {
          name: 'route',
          in: 'path',
          required: true,
          schema: { ...TEXT, enum: ['eth', 'ens', 'pgp'] },
        },
        ...IN_PATH,
      ],
      responses: {
        200: { description: 'Armor.', content: text('application/pgp-keys') },
        404: { description: 'There is no key to serve.', content: text('text/plain') },
        ...refusals(text('text/plain')),
      },
    },
  },
};

export function openApi(version: string): object {
  // Read as input, an object stays open, so that clients accept the fields that are added later.
  const schemaOf = (schema: z.ZodMiniType): object => z.toJSONSchema(schema, { io: 'input' });
  return {
    openapi: '3.1.0',
    info: {
      title: 'Signet',
      version,
      description: 'Claims that tie a PGP key to an Ethereum address.',
      license: { name: 'MIT', identifier: 'MIT' },
    },
    servers: [{ url: '/' }],
    security: [],
    paths: PATHS,
    components: {
      schemas: { Identity: schemaOf(identityJsonSchema), Error: schemaOf(errorJsonSchema) },
    },
  };
}
