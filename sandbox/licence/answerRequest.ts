import { createHash, X509Certificate } from 'node:crypto';
import {
  DeviceRequest,
  DeviceResponse,
  DocRequest,
  EncryptedResponse,
  EncryptedResponseData,
  HpkeSuiteId,
  IsoMdocDcApi,
  ItemsRequest,
  SessionTranscript,
} from '@owf/mdoc';
import {
  base64url,
  calculateJwkThumbprint,
  CompactEncrypt,
  decodeProtectedHeader,
  importJWK,
  jwtVerify,
} from 'jose';
import * as z from 'zod/mini';
import type { WalletAnswer, WalletRequest } from '@/lib/licence/exchange';
import { mdocContext, signingKeyOf } from '@/lib/licence/server/mdocContext';
import type { TestLicence } from './TestIssuer';

export type Presenting = {
  /** As the browser tells it to the wallet app. */
  origin: string;
  /** The root of the readers that this wallet answers. */
  readerRoot: Uint8Array;
  /** An honest wallet shares one. */
  licences: TestLicence[];
  /** For tests: the origin to sign for, and a change to the signed answer before it is encrypted. */
  signsFor?: string;
  edit?: (answer: Uint8Array) => Uint8Array;
};

type Namespaces = ItemsRequest['namespaces'];

const jwtSchema = z.object({
  client_id: z.string(),
  response_type: z.literal('vp_token'),
  response_mode: z.literal('dc_api.jwt'),
  expected_origins: z.array(z.string()),
  nonce: z.string(),
  dcql_query: z.object({
    credentials: z.tuple([
      z.object({
        id: z.string(),
        format: z.literal('mso_mdoc'),
        claims: z.array(z.object({ path: z.tuple([z.string(), z.string()]) })),
      }),
    ]),
  }),
  client_metadata: z.object({
    jwks: z.object({ keys: z.tuple([z.record(z.string(), z.string())]) }),
    gw_rp_metadata_bytes: z.string(),
  }),
});

/** What a wallet app does: it checks who asks, and shares the elements asked for, signed and encrypted. */
export async function answerRequest(
  { protocol, data }: WalletRequest,
  presenting: Presenting,
): Promise<WalletAnswer> {
  const answer = protocol === 'org-iso-mdoc' ? answerIsoMdoc : answerOpenId4Vp;
  return { protocol, data: { response: await answer(data, presenting) } };
}

async function answerIsoMdoc(data: WalletRequest['data'], presenting: Presenting): Promise<string> {
  const { origin, readerRoot, signsFor = origin } = presenting;
  const { deviceRequest = '', encryptionInfo = '' } = data;
  const parsed = await IsoMdocDcApi.parseRequest(
    { request: { deviceRequest, encryptionInfo }, origin, trustedReaderCertificates: [readerRoot] },
    mdocContext,
  );
  const [asked] = parsed.docRequests;
  if (!asked?.hasReaderAuth) throw new Error('The request is not signed.');
  const transcript = await SessionTranscript.forIsoMdocDcApi(
    { encryptionInfoBase64Url: encryptionInfo, origin: signsFor },
    mdocContext,
  );
  const sealed = await mdocContext.crypto.hpke?.seal({
    suite: HpkeSuiteId.DhkemP256HkdfSha256HkdfSha256Aes128Gcm,
    recipientPublicKey: parsed.encryptionInfo.recipientPublicKey,
    info: transcript.encode(),
    plaintext: await share(asked.namespaces, transcript, presenting),
  });
  if (!sealed) throw new Error('There is no HPKE.');
  const encryptedResponseData = EncryptedResponseData.create(sealed);
  return EncryptedResponse.create({ encryptedResponseData }).toBase64Url();
}

async function answerOpenId4Vp(
  data: WalletRequest['data'],
  presenting: Presenting,
): Promise<string> {
  const { origin, readerRoot, signsFor = origin } = presenting;
  const { request = '' } = data;
  const reader = Buffer.from(decodeProtectedHeader(request).x5c?.[0] ?? '', 'base64');
  await mdocContext.x509.verifyCertificateChain({
    trustedCertificates: [readerRoot],
    x5chain: [reader],
  });
  const { publicKey } = new X509Certificate(reader);
  const asked = jwtSchema.parse(
    (await jwtVerify(request, publicKey, { typ: 'oauth-authz-req+jwt' })).payload,
  );
  const clientId = `x509_hash:${createHash('sha256').update(reader).digest('base64url')}`;
  if (asked.client_id !== clientId || !asked.expected_origins.includes(origin)) {
    throw new Error('The request is for another reader or origin.');
  }

  const [{ id, claims }] = asked.dcql_query.credentials;
  const namespaces: Namespaces = new Map();
  for (const {
    path: [namespace, element],
  } of claims) {
    namespaces.set(namespace, new Map(namespaces.get(namespace)).set(element, false));
  }
  const [jwk] = asked.client_metadata.jwks.keys;
  const jwkThumbprint = base64url.decode(await calculateJwkThumbprint(jwk));
  const transcript = await SessionTranscript.forOid4VpDcApi(
    { origin: signsFor, nonce: asked.nonce, jwkThumbprint },
    mdocContext,
  );
  const shared = base64url.encode(await share(namespaces, transcript, presenting));
  return new CompactEncrypt(Buffer.from(JSON.stringify({ vp_token: { [id]: [shared] } })))
    .setProtectedHeader({ alg: 'ECDH-ES', enc: 'A128GCM', kid: jwk.kid })
    .encrypt(await importJWK(jwk));
}

async function share(
  namespaces: Namespaces,
  sessionTranscript: SessionTranscript,
  { licences, edit = (answer) => answer }: Presenting,
): Promise<Uint8Array> {
  const docRequests = licences.map(({ issuerSigned }) => {
    const { docType } = issuerSigned.issuerAuth.mobileSecurityObject;
    return DocRequest.create({ itemsRequest: ItemsRequest.create({ docType, namespaces }) });
  });
  const documents = licences.map(({ issuerSigned, deviceKey }, docRequestIndex) => ({
    docRequestIndex,
    issuerSigned,
    signature: { signingKey: signingKeyOf(deviceKey) },
  }));
  const response = await DeviceResponse.createWithDeviceRequest(
    { deviceRequest: DeviceRequest.create({ docRequests }), sessionTranscript, documents },
    mdocContext,
  );
  return edit(response.encode());
}
