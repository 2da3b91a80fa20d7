import { parentPort } from 'node:worker_threads';
import { kit, undoPatches } from './kit.ts';

parentPort?.on('message', ({ source, input }) => {
  try {
    parentPort?.postMessage({ output: new Function(`return (${source})`)()(kit, input) });
  } catch (error) {
    parentPort?.postMessage({ error });
  } finally {
    undoPatches();
  }
});
parentPort?.postMessage('ready');
