import type { DeviceResponse, SessionTranscript } from '@owf/mdoc';
import type { WalletRequest } from '../exchange';
import type { Reader } from './attester';
import type { Session } from './ticket';

export const DOC_TYPE = 'org.iso.18013.5.1.mDL';
export const NAMESPACE = 'org.iso.18013.5.1';

/** Each element, with the intent to retain it. The nullifier is made from the number, and is kept. */
export const ELEMENTS = { document_number: true, issuing_country: false, expiry_date: false };

/** A wallet's answer, decrypted but not yet checked, and what its device must have signed. */
export type Opened = { deviceResponse: DeviceResponse; sessionTranscript: SessionTranscript };

/** How one protocol asks for those elements, and opens the answer. */
export type Transport = {
  ask: (reader: Reader, session: Session) => Promise<WalletRequest['data']>;
  open: (response: string, session: Session) => Promise<Opened>;
};
