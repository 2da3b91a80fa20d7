const checkDoubleCache = require('./double-cache.cjs');

checkDoubleCache(require('onefold'), require('cockatiel'), require('keyv')).then(() => console.log('ok'));
