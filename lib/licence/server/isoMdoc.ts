import {
  cborEncode,
  EncryptionInfo,
  EncryptionParameters,
  IsoMdocDcApi,
  ItemsRequest,
  ReaderAuth,
  RegisteredCwtHeaderClaimKey as Header,
  SessionTranscript,
} from '@owf/mdoc';
import { DataItem } from '@owf/cose';
import { base64url } from 'jose';
import { hexToBytes } from 'viem';
import { DOC_TYPE, ELEMENTS, NAMESPACE, type Transport } from './asked';
import type { Reader } from './attester';
import { coseKeyOf, ES256, mdocContext, publicJwkOf, signingKeyOf } from './mdocContext';
import type { Session } from './ticket';

const map = (fields: object): Map<string, unknown> => new Map(Object.entries(fields));

/** ISO 18013-7, annex C, as Apple's wallet speaks it. */
export const isoMdoc: Transport = {
  // The library writes only the first edition's request, and Apple wants the second's `readerAuthAll`.
  async ask(reader, session) {
    const encryptionInfo = encryptionInfoOf(session);
    const { encodedStructure: transcript } = await SessionTranscript.forIsoMdocDcApi(
      { encryptionInfoBase64Url: encryptionInfo, origin: session.origin },
      mdocContext,
    );
    const namespaces = { [NAMESPACE]: ELEMENTS };
    const itemsRequest = ItemsRequest.create({ docType: DOC_TYPE, namespaces }).asDataItem;
    const info = DataItem.fromData(
      map({ useCases: [map({ mandatory: true, documentSets: [[0]] })] }),
    );
    const readerAuth = await sign(reader, ['ReaderAuthentication', transcript, itemsRequest]);
    const all = await sign(reader, ['ReaderAuthenticationAll', transcript, [itemsRequest], info]);
    const deviceRequest = map({
      version: '1.1',
      docRequests: [map({ itemsRequest, readerAuth })],
      deviceRequestInfo: info,
      readerAuthAll: [all],
    });
    return { deviceRequest: base64url.encode(cborEncode(deviceRequest)), encryptionInfo };
  },

  open(response, session) {
    const recipientKey = coseKeyOf(session.key.export({ format: 'jwk' }));
    const encryptionInfo = encryptionInfoOf(session);
    return IsoMdocDcApi.decryptResponse(
      // A wallet may pad its base64url, which the library refuses.
      {
        response: response.replace(/={1,2}$/, ''),
        origin: session.origin,
        encryptionInfo,
        recipientKey,
      },
      mdocContext,
    );
  },
};

function encryptionInfoOf({ nonce, key }: Session): string {
  const encryptionParameters = EncryptionParameters.create({
    nonce: hexToBytes(nonce),
    recipientPublicKey: coseKeyOf(publicJwkOf(key)),
  });
  return EncryptionInfo.create({ encryptionParameters }).toBase64Url();
}

async function sign({ key, chain }: Reader, statement: unknown[]): Promise<unknown> {
  const signed = await ReaderAuth.create({
    protectedHeaders: new Map([[Header.Algorithm, ES256]]),
    // RFC 9360: one certificate stands alone, and several are a list.
    unprotectedHeaders: new Map([[Header.X5Chain, chain.length === 1 ? chain[0] : chain]]),
    payload: null,
  }).sign(
    { signingKey: signingKeyOf(key), detachedPayload: cborEncode(DataItem.fromData(statement)) },
    mdocContext.cose.sign1,
  );
  return signed.encodedStructure;
}
