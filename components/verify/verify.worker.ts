import { expose } from 'comlink';
import { failOnLostScript } from '@/components/pgp/failOnLostScript';
import { tools } from '@/lib/verify/tools';

expose(failOnLostScript(tools));
