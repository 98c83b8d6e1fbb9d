import { licenceReply } from '../licenceReply';

export function POST(request: Request): Promise<Response> {
  return licenceReply('requestReply', request);
}
