import * as cockatiel from 'cockatiel';
import * as keyv from 'keyv';
import * as onefold from 'onefold';
import checkDoubleCache from './double-cache.cjs';

await checkDoubleCache(onefold, cockatiel, keyv);
console.log('ok');
