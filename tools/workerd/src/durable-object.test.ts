import { describeWorker } from '../test/scenarios.ts';

describeWorker({ room: 'one', waitUntil: true, nodeCompat: true });
describeWorker({ room: 'one', waitUntil: false, nodeCompat: false });
