import { createHash } from 'node:crypto';
import { DeviceResponse, SessionTranscript } from '@owf/mdoc';
import { base64url, calculateJwkThumbprint, compactDecrypt, SignJWT } from 'jose';
import { hexToBytes } from 'viem';
import * as z from 'zod/mini';
import { DOC_TYPE, ELEMENTS, NAMESPACE, type Transport } from './asked';
import { ES256, mdocContext, publicJwkOf } from './mdocContext';
import { Refused } from './Refused';
import type { Session } from './ticket';

const QUERY = {
  id: 'licence',
  format: 'mso_mdoc',
  meta: { doctype_value: DOC_TYPE },
  claims: Object.entries(ELEMENTS).map(([name, retained]) => ({
    path: [NAMESPACE, name],
    intent_to_retain: retained,
  })),
};

// Drafts of the standard had a lone text where 1.0 has a list.
const answerSchema = z.object({
  vp_token: z.record(z.string(), z.union([z.array(z.string()), z.string()])),
});

const nonceOf = ({ nonce }: Session): string => base64url.encode(hexToBytes(nonce));

/** OpenID4VP 1.0, appendix A, signed and encrypted as Google's wallet speaks it. */
export const openId4Vp: Transport = {
  async ask({ key, chain, googleMetadata }, session) {
    const certificateHash = createHash('sha256')
      .update(chain[0] ?? '')
      .digest('base64url');
    const x5c = chain.map((der) => Buffer.from(der).toString('base64'));
    const request = await new SignJWT({
      client_id: `x509_hash:${certificateHash}`,
      response_type: 'vp_token',
      response_mode: 'dc_api.jwt',
      expected_origins: [session.origin],
      nonce: nonceOf(session),
      dcql_query: { credentials: [QUERY] },
      client_metadata: {
        jwks: { keys: [{ ...publicJwkOf(session.key), use: 'enc', alg: 'ECDH-ES', kid: '1' }] },
        vp_formats_supported: {
          mso_mdoc: { issuerauth_alg_values: [ES256], deviceauth_alg_values: [ES256] },
        },
        gw_rp_metadata_bytes: googleMetadata,
      },
    })
      .setProtectedHeader({ alg: 'ES256', typ: 'oauth-authz-req+jwt', x5c })
      .sign(key);
    return { request };
  },

  async open(response, session) {
    const { plaintext } = await compactDecrypt(response, session.key, {
      keyManagementAlgorithms: ['ECDH-ES'],
      contentEncryptionAlgorithms: ['A128GCM', 'A256GCM'],
      // Compression would get round the cap on an answer's size.
      maxDecompressedLength: 0,
    });
    const answer = answerSchema.parse(JSON.parse(new TextDecoder().decode(plaintext)));
    const [only, ...others] = Object.values(answer.vp_token).flat();
    if (only === undefined || others.length > 0) throw new Refused('not-one-licence');
    const jwkThumbprint = base64url.decode(await calculateJwkThumbprint(publicJwkOf(session.key)));
    return {
      deviceResponse: DeviceResponse.decode(new Uint8Array(Buffer.from(only, 'base64url'))),
      sessionTranscript: await SessionTranscript.forOid4VpDcApi(
        { origin: session.origin, nonce: nonceOf(session), jwkThumbprint },
        mdocContext,
      ),
    };
  },
};
