import { expose } from 'comlink';
import { failOnLostScript } from '@/components/key/failOnLostScript';
import { tools } from '@/lib/verify/tools';

expose(failOnLostScript(tools));
